#include "run/lookahead.h"

enum {
  FEWEST_EDGES = 1 << 16, // smaller graphs stay in the cache
  MOST_ARCS = 24,
  ARCS_IN_A_LINE = 8
};

static void fetch_edge(const dc_solution *const solution, const uint32_t edge) {
  DC_PREFETCH(&solution->graph->edges[edge]);
  DC_PREFETCH(&solution->sets.flags[edge]);
  if (solution->genotype->prefetch_edge != NULL) {
    solution->genotype->prefetch_edge(solution, edge);
  }
}

static void fetch_vertex(const dc_solution *const solution, const uint32_t vertex) {
  DC_PREFETCH(&solution->graph->vertices[vertex]);
  DC_PREFETCH(&solution->loads[vertex]);
}

static void fetch_arcs(const dc_graph *const graph, const uint32_t vertex) {
  const dc_arc *const arcs = dc_arcs_of(graph, vertex);
  const uint32_t degree = dc_degree(graph, vertex);
  for (uint32_t i = 0; i < degree && i < MOST_ARCS; i += ARCS_IN_A_LINE) {
    DC_PREFETCH(&arcs[i]);
  }
  DC_PREFETCH(&arcs[degree - 1]);
}

// The deletion moves the vertex's last arc, and uncovers its edges to open neighbours.
static void fetch_beyond_arcs(const dc_solution *const solution, const uint32_t vertex) {
  const dc_arc *const arcs = dc_arcs_of(solution->graph, vertex);
  const uint32_t degree = dc_degree(solution->graph, vertex);
  DC_PREFETCH(&solution->graph->edges[arcs[degree - 1].edge]);
  for (uint32_t i = 0; i < degree && i < MOST_ARCS; i++) {
    if (!dc_in_cover(solution, arcs[i].neighbour)) {
      fetch_edge(solution, arcs[i].edge);
      fetch_vertex(solution, arcs[i].neighbour);
    }
  }
}

void dc_look_ahead(dc_lookahead *const ahead, const dc_plan *const plan,
                   const dc_solution *const solution, const uint32_t number) {
  const dc_change_kind *const kind = plan->schedule.kind;
  const dc_graph *const graph = solution->graph;
  if (graph->now.m < FEWEST_EDGES || kind == NULL || kind->foresee == NULL ||
      dc_set_count(&solution->sets, DC_POSITIVE) == 0) {
    return;
  }
  uint32_t *const edges = ahead->edges;
  memmove(edges, edges + 1, (DC_LOOKAHEAD - 1) * sizeof *edges);
  dc_random random;
  dc_random_seed(&random, plan->seed, number + DC_LOOKAHEAD, DC_STREAM_CHANGES);
  edges[3] = kind->foresee(solution, &random);
  fetch_edge(solution, edges[3]);
  for (int side = 0; side < 2; side++) {
    fetch_vertex(solution, graph->edges[edges[2]].end[side]);
    fetch_arcs(graph, graph->edges[edges[1]].end[side]);
    fetch_beyond_arcs(solution, graph->edges[edges[0]].end[side]);
  }
}
