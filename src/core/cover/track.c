#include "cover/track.h"

#include <stdlib.h>

#include "base/allocate.h"

// How many events ahead the vertices, their arcs, and an edge to delete are fetched into the cache.
enum { VERTEX_LEAD = 24, ARC_LEAD = 14, EDGE_LEAD = 6 };

// The edge to delete is looked for in advance only among this many arcs.
enum { PEEK_DEGREE = 32 };

enum { STEPS_PER_EVENT = 16 };

enum { TILES_ACROSS = 32, TILES = TILES_ACROSS * TILES_ACROSS };
enum { LEAST_TILE_SHIFT = 12, SINGLE_TILE_SHIFT = 31 };

dc_status dc_tracker_init(dc_tracker *const tracker, const dc_cover_problem *const problem,
                          const uint32_t events, dc_pace *const pace) {
  const uint32_t m = problem->edges.m;
  tracker->origins = dc_allocate((size_t)m + events, sizeof *tracker->origins);
  tracker->loop_origins = dc_allocate(problem->edges.n, sizeof *tracker->loop_origins);
  if (tracker->origins == NULL || tracker->loop_origins == NULL) {
    return DC_NO_MEMORY;
  }
  for (uint32_t edge = 0; edge < m; edge++) {
    tracker->origins[edge] = edge + 1;
  }
  for (uint32_t i = 0; i < problem->loop_count; i++) {
    tracker->loop_origins[problem->loops[i] - 1] = m + i + 1;
  }
  tracker->next_origin = m + problem->loop_count + 1;
  return dc_dual_init(&tracker->dual, problem, events > 0, pace);
}

void dc_tracker_free(dc_tracker *const tracker) {
  dc_dual_free(&tracker->dual);
  free(tracker->origins);
  free(tracker->loop_origins);
}

static void play_loop(dc_tracker *const tracker, const uint32_t v, const bool adds) {
  if (adds == tracker->dual.looped[v]) {
    ++*(adds ? &tracker->repeated_additions : &tracker->absent_deletions);
  } else if (adds) {
    tracker->loop_origins[v] = tracker->next_origin;
    dc_dual_add_loop(&tracker->dual, v);
  } else {
    dc_dual_delete_loop(&tracker->dual, v);
  }
}

static dc_status play_edge(dc_tracker *const tracker, const uint32_t u, const uint32_t v,
                           const bool adds) {
  dc_graph *const graph = &tracker->dual.graph;
  const uint32_t edge = dc_graph_find(graph, u, v);
  if (adds == (edge != DC_NONE)) {
    ++*(adds ? &tracker->repeated_additions : &tracker->absent_deletions);
  } else if (adds) {
    tracker->origins[graph->now.m] = tracker->next_origin;
    return dc_dual_add_edge(&tracker->dual, u, v);
  } else {
    tracker->origins[edge] = tracker->origins[graph->now.m - 1];
    dc_dual_delete_edge(&tracker->dual, edge);
  }
  return DC_OK;
}

static void record(const dc_tracker *const tracker, const dc_history *const history,
                   const uint32_t row, const uint32_t size_before, const int32_t left) {
  const dc_dual *const dual = &tracker->dual;
  const double bound = dc_dual_bound(dual);
  history->m[row] = (int32_t)dc_tracker_size(tracker);
  history->cover_size[row] = (int32_t)dual->cover_size;
  history->cover_weight[row] = dc_dual_round_weight(dual, dual->tight_weight, bound);
  history->lower_bound[row] = bound;
  history->entered[row] = (int32_t)dual->cover_size - (int32_t)size_before + left;
  history->left[row] = left;
}

// The edge that this row would delete if it came now, where that is quick to tell. Else DC_NONE.
static uint32_t peek_at_deletion(const dc_graph *const graph, const dc_stream_events *const events,
                                 const uint32_t row) {
  if (row >= events->count || events->adds[row]) {
    return DC_NONE;
  }
  const uint32_t u = (uint32_t)events->from[row] - 1;
  const dc_arc *const arcs = dc_arcs_of(graph, u);
  uint32_t edge = DC_NONE;
  for (int64_t i = dc_min(dc_degree(graph, u), PEEK_DEGREE) - 1; i >= 0; i--) {
    edge = arcs[i].neighbour + 1 == (uint32_t)events->to[row] ? arcs[i].edge : edge;
  }
  return edge;
}

// A deletion moves the last arc of each end. The end counts from 1, and must have an edge.
static const dc_edge *last_edge_at(const dc_graph *const graph, const int32_t end) {
  const uint32_t v = (uint32_t)end - 1;
  return &graph->edges[dc_arcs_of(graph, v)[dc_degree(graph, v) - 1].edge];
}

static void fetch_ahead(const dc_tracker *const tracker, const dc_stream_events *const events,
                        const uint32_t row) {
  const dc_dual *const dual = &tracker->dual;
  const dc_graph *const graph = &dual->graph;
  for (int side = 0; side < 2 && row + VERTEX_LEAD < events->count; side++) {
    const int32_t *const ends = (side == 0 ? events->from : events->to) + row;
    const uint32_t soon = (uint32_t)ends[ARC_LEAD] - 1;
    DC_PREFETCH(&graph->vertices[ends[VERTEX_LEAD] - 1]);
    DC_PREFETCH(dc_arcs_of(graph, soon));
    DC_PREFETCH(dc_arcs_of(graph, soon) + dc_degree(graph, soon));
  }
  const uint32_t doomed = peek_at_deletion(graph, events, row + EDGE_LEAD);
  if (doomed != DC_NONE) {
    DC_PREFETCH(&graph->edges[doomed]);
    DC_PREFETCH(&tracker->origins[doomed]);
    DC_PREFETCH(dc_dual_amount(dual, dual->values, doomed));
    DC_PREFETCH(last_edge_at(graph, events->from[row + EDGE_LEAD]));
    DC_PREFETCH(last_edge_at(graph, events->to[row + EDGE_LEAD]));
  }
}

// Arcs that never move stay in vertex order, which also serves the passes of the final search.
static dc_status reserve_for(dc_graph *const graph, const dc_stream_events *const events) {
  uint32_t *const at = dc_allocate(graph->n, sizeof *at);
  if (at == NULL) {
    return DC_NO_MEMORY;
  }
  uint32_t additions = 0;
  for (uint32_t row = 0; row < events->count; row++) {
    const uint32_t adds = events->adds[row] != 0;
    at[events->from[row] - 1] += adds;
    at[events->to[row] - 1] += adds;
    additions += adds;
  }
  // A few additions do not repay a copy of the graph.
  const dc_status status =
      additions > graph->now.m / 8 ? dc_graph_reserve(graph, additions, at) : DC_OK;
  free(at);
  return status;
}

dc_status dc_tracker_play(dc_tracker *const tracker, const dc_stream_events *const events,
                          const dc_history *const history) {
  const dc_dual *const dual = &tracker->dual;
  const dc_status reserved = reserve_for(&tracker->dual.graph, events);
  if (reserved != DC_OK) {
    return reserved;
  }
  for (uint32_t row = 0; row < events->count; row++, tracker->next_origin++) {
    fetch_ahead(tracker, events, row);
    const uint32_t u = (uint32_t)events->from[row] - 1;
    const uint32_t v = (uint32_t)events->to[row] - 1;
    const uint32_t size_before = dual->cover_size;
    // Only the event's own ends can leave the cover.
    const bool had_u = dc_dual_covers(dual, u);
    const bool had_v = u != v && dc_dual_covers(dual, v);
    if (u == v) {
      play_loop(tracker, u, events->adds[row]);
    } else {
      const dc_status status = play_edge(tracker, u, v, events->adds[row]);
      if (status != DC_OK) {
        return status;
      }
    }
    record(tracker, history, row, size_before,
           (had_u && !dc_dual_covers(dual, u)) + (had_v && !dc_dual_covers(dual, v)));
    dc_pace_add(dual->pace, STEPS_PER_EVENT);
  }
  return DC_OK;
}

// A tile holds the edges between two ranges of vertices, each 2^shift long.
static uint32_t tile_of(const dc_edge *const edge, const int shift) {
  return (edge->end[0] >> shift) * TILES_ACROSS + (edge->end[1] >> shift);
}

static void export_edge(const dc_dual *const dual, const dc_edge_export *const out, const size_t at,
                        const uint32_t *const ends, const uint32_t origin,
                        const uint64_t *const value) {
  out->origins[at] = (int32_t)origin;
  out->values[at] = dc_amount_round(&dual->scale, value, DC_ROUND_DOWN);
  if (out->ends != NULL) {
    out->ends[2 * at] = ends[0] + 1;
    out->ends[2 * at + 1] = ends[1] + 1;
  }
  dc_pace_add(dual->pace, 1);
}

// igraph indexes edges that come tile by tile twice as fast, because it stays within the cache.
void dc_tracker_export(const dc_tracker *const tracker, const dc_edge_export *const out) {
  const dc_dual *const dual = &tracker->dual;
  const dc_graph *const graph = &dual->graph;
  int shift = out->ends != NULL ? LEAST_TILE_SHIFT : SINGLE_TILE_SHIFT;
  while (graph->n >> shift >= TILES_ACROSS) {
    shift++;
  }
  uint32_t places[TILES + 1] = {0};
  for (uint32_t edge = 0; edge < graph->now.m; edge++) {
    places[tile_of(&graph->edges[edge], shift) + 1]++;
  }
  for (int tile = 0; tile < TILES; tile++) {
    places[tile + 1] += places[tile];
  }
  for (uint32_t edge = 0; edge < graph->now.m; edge++) {
    export_edge(dual, out, places[tile_of(&graph->edges[edge], shift)]++, graph->edges[edge].end,
                tracker->origins[edge], dc_dual_amount(dual, dual->values, edge));
  }
  for (uint32_t v = 0; v < graph->n; v++) {
    if (dual->looped[v]) {
      export_edge(dual, out, places[TILES]++, (uint32_t[]){v, v}, tracker->loop_origins[v],
                  dc_dual_amount(dual, dual->loop_values, v));
    }
  }
}
