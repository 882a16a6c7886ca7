#include "cover/reduce.h"

#include <stdlib.h>
#include <string.h>

#include "base/allocate.h"

// A vertex is tried again each time its degree falls to this or less.
enum { LOW_DEGREE = 2 };

// The search for the third edge of a triangle gives up between vertices with more arcs.
enum { SCAN_DEGREE = 64 };

// A bucket holds the ratios that share their exponent and their first four binary digits.
enum { BUCKET_SHIFT = 48, BUCKETS = 1 << (63 - BUCKET_SHIFT) };

static void remove_vertex(dc_reducer *const reducer, const uint32_t v) {
  const dc_arc *const arcs = dc_arcs_of(reducer->graph, v);
  const uint32_t degree = dc_degree(reducer->graph, v);
  uint32_t count = reducer->pending_count;
  reducer->live[v] = false;
  for (uint32_t i = 0; i < degree; i++) {
    reducer->pending[count] = arcs[i].neighbour;
    count += --reducer->degrees[arcs[i].neighbour] <= LOW_DEGREE;
  }
  reducer->pending_count = count;
  dc_pace_add(reducer->pace, 1 + degree);
}

static void defer(dc_reducer *const reducer, const uint32_t v) {
  reducer->deferred[reducer->deferred_count++] = v;
  remove_vertex(reducer, v);
}

static bool are_seen_adjacent(const dc_graph *const graph, const uint32_t u, const uint32_t v) {
  const uint32_t small = dc_degree(graph, u) <= dc_degree(graph, v) ? u : v;
  const uint32_t degree = dc_degree(graph, small);
  const dc_arc *const arcs = dc_arcs_of(graph, small);
  for (uint32_t i = 0; i < degree && degree <= SCAN_DEGREE; i++) {
    if (arcs[i].neighbour == (u ^ v ^ small)) {
      return true;
    }
  }
  return false;
}

// True if v outweighs its neighbours together, is a leaf, or is the tip of a triangle.
static bool can_fold(const dc_reducer *const reducer, const uint32_t v) {
  const uint32_t degree = reducer->degrees[v];
  if (degree <= 1) {
    return true;
  }
  const dc_arc *arc = dc_arcs_of(reducer->graph, v);
  uint32_t last[2] = {0, 0};
  double around = 0;
  for (uint32_t seen = 0; seen < degree; arc++) {
    if (reducer->live[arc->neighbour]) {
      last[seen++ % 2] = arc->neighbour;
      around += reducer->weights[arc->neighbour];
      if (degree > 2 && around > reducer->weights[v]) {
        return false;
      }
    }
  }
  return around <= reducer->weights[v] || are_seen_adjacent(reducer->graph, last[0], last[1]);
}

// To spare a neighbour is to lose v, so each is worth that much less. Those left with nothing go
// into the cover.
static void fold(dc_reducer *const reducer, const uint32_t v) {
  const dc_arc *const arcs = dc_arcs_of(reducer->graph, v);
  defer(reducer, v);
  for (uint32_t i = 0; i < dc_degree(reducer->graph, v); i++) {
    const uint32_t u = arcs[i].neighbour;
    if (reducer->live[u]) {
      reducer->weights[u] -= reducer->weights[v];
      if (reducer->weights[u] <= 0) {
        remove_vertex(reducer, u);
      }
    }
  }
}

static void try_rules(dc_reducer *const reducer, const uint32_t v) {
  if (reducer->live[v] && can_fold(reducer, v)) {
    fold(reducer, v);
  }
  dc_pace_add(reducer->pace, 1);
}

static void try_pending(dc_reducer *const reducer) {
  while (reducer->pending_count > 0) {
    try_rules(reducer, reducer->pending[--reducer->pending_count]);
  }
}

static bool allocate_arrays(dc_reducer *const reducer, const size_t n) {
  reducer->weights = dc_allocate(n, sizeof *reducer->weights);
  reducer->degrees = dc_allocate(n, sizeof *reducer->degrees);
  reducer->live = dc_allocate(n, sizeof *reducer->live);
  reducer->pending = dc_allocate((LOW_DEGREE + 1) * n + 1, sizeof *reducer->pending);
  reducer->deferred = dc_allocate(n, sizeof *reducer->deferred);
  reducer->bucket_heads = dc_allocate(BUCKETS, sizeof *reducer->bucket_heads);
  reducer->bucket_links = dc_allocate(n, sizeof *reducer->bucket_links);
  return reducer->weights != NULL && reducer->degrees != NULL && reducer->live != NULL &&
         reducer->pending != NULL && reducer->deferred != NULL && reducer->bucket_heads != NULL &&
         reducer->bucket_links != NULL;
}

dc_status dc_reduce(dc_reducer *const reducer, const dc_dual *const dual) {
  const uint32_t n = dual->graph.n;
  reducer->graph = &dual->graph;
  reducer->pace = dual->pace;
  if (!allocate_arrays(reducer, n)) {
    return DC_NO_MEMORY;
  }
  for (uint32_t v = 0; v < n; v++) {
    reducer->weights[v] = dual->weights[v];
    reducer->degrees[v] = dc_degree(&dual->graph, v);
    reducer->live[v] = true;
  }
  for (uint32_t v = 0; v < n; v++) {
    if (dual->looped[v] || dual->weights[v] == 0) {
      remove_vertex(reducer, v);
    }
  }
  for (uint32_t v = 0; v < n; v++) {
    if (v + DC_COVER_LEAD < n) {
      DC_PREFETCH(dc_arcs_of(&dual->graph, v + DC_COVER_LEAD));
    }
    try_rules(reducer, v);
    try_pending(reducer);
  }
  return DC_OK;
}

void dc_reducer_free(dc_reducer *const reducer) {
  free(reducer->weights);
  free(reducer->degrees);
  free(reducer->live);
  free(reducer->pending);
  free(reducer->deferred);
  free(reducer->bucket_heads);
  free(reducer->bucket_links);
}

// The bits of a double that is not negative are in the order of its value.
static uint32_t bucket_of(const dc_reducer *const reducer, const uint32_t v) {
  const double ratio = reducer->degrees[v] / reducer->weights[v];
  uint64_t bits = 0;
  memcpy(&bits, &ratio, sizeof bits);
  return (uint32_t)(bits >> BUCKET_SHIFT);
}

static void file_vertex(dc_reducer *const reducer, const uint32_t v, const uint32_t bucket) {
  reducer->bucket_links[v] = reducer->bucket_heads[bucket];
  reducer->bucket_heads[bucket] = v + 1;
}

// A vertex moves to a lower bucket only when its turn comes, so a falling degree costs nothing.
void dc_reducer_guess(dc_reducer *const reducer) {
  uint32_t top = 0;
  uint32_t filed = 0;
  for (uint32_t v = 0; v < reducer->graph->n; v++) {
    if (reducer->live[v]) {
      const uint32_t bucket = bucket_of(reducer, v);
      file_vertex(reducer, v, bucket);
      top = (uint32_t)dc_max(top, bucket);
      filed++;
    }
  }
  while (filed > 0) {
    while (reducer->bucket_heads[top] == 0) {
      top--;
    }
    const uint32_t v = reducer->bucket_heads[top] - 1;
    reducer->bucket_heads[top] = reducer->bucket_links[v];
    if (reducer->bucket_links[v] != 0) {
      DC_PREFETCH(dc_arcs_of(reducer->graph, reducer->bucket_links[v] - 1));
    }
    dc_pace_add(reducer->pace, 1);
    if (reducer->live[v] && bucket_of(reducer, v) < top) {
      file_vertex(reducer, v, bucket_of(reducer, v));
      continue;
    }
    filed--;
    if (reducer->live[v]) {
      defer(reducer, v);
      try_pending(reducer);
    }
  }
}

void dc_spare_if_free(const dc_graph *const graph, const uint32_t v, bool *const spared,
                      dc_pace *const pace) {
  const dc_arc *const arcs = dc_arcs_of(graph, v);
  const uint32_t degree = dc_degree(graph, v);
  uint32_t i = 0;
  while (i < degree && !spared[arcs[i].neighbour]) {
    i++;
  }
  spared[v] = i == degree;
  dc_pace_add(pace, 1 + i);
}

void dc_reducer_unwind(dc_reducer *const reducer, const uint32_t keep, bool *const spared) {
  while (reducer->deferred_count > keep) {
    if (reducer->deferred_count > DC_COVER_LEAD) {
      const uint32_t soon = reducer->deferred[reducer->deferred_count - DC_COVER_LEAD];
      DC_PREFETCH(dc_arcs_of(reducer->graph, soon));
    }
    dc_spare_if_free(reducer->graph, reducer->deferred[--reducer->deferred_count], spared,
                     reducer->pace);
  }
}
