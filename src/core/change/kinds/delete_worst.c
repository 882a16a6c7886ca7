// The deletion of an edge that uncovers most.
#include <stdlib.h>

#include "base/allocate.h"
#include "change/kinds/delete.h"

// The edges that tie for the most damage. They are kept while every replicate asks at its start.
typedef struct {
  uint32_t *edges;
  uint32_t count, capacity;
  bool of_start;
} worst_list;

// How many other edges are uncovered when this positive one goes.
static int64_t damage(const dc_solution *const solution, const uint32_t *const free_neighbours,
                      const uint32_t edge) {
  const uint32_t *const end = solution->graph->edges[edge].end;
  int64_t uncovered = 0;
  for (int side = 0; side < 2; side++) {
    const int64_t surplus = solution->loads[end[side]].surplus;
    if (surplus >= 0 && surplus < dc_edge_value(solution, edge)) {
      uncovered += free_neighbours[end[side]] - !dc_in_cover(solution, end[!side]);
    }
  }
  return uncovered;
}

static bool reserve(worst_list *const worst, const uint32_t needed) {
  bool ok = true;
  if (worst->edges == NULL || worst->capacity < needed) {
    worst->edges = dc_resize(worst->edges, needed, sizeof *worst->edges, &ok);
    worst->capacity = ok ? needed : 0;
  }
  return ok;
}

// Lists nothing if no edge does damage. O(n + m).
static void list_worst(worst_list *const worst, const dc_solution *const solution,
                       uint32_t *const free_neighbours) {
  for (uint32_t v = 0; v < solution->graph->n; v++) {
    free_neighbours[v] = dc_in_cover(solution, v) ? dc_free_neighbours(solution, v) : 0;
  }
  worst->count = 0;
  int64_t most = 1;
  for (uint32_t edge = 0; edge < solution->graph->now.m; edge++) {
    const int64_t uncovered =
        dc_edge_in(solution, DC_POSITIVE, edge) ? damage(solution, free_neighbours, edge) : 0;
    if (uncovered > most) {
      most = uncovered;
      worst->count = 0;
    }
    if (uncovered == most) {
      worst->edges[worst->count++] = edge;
    }
  }
  solution->graph->work += solution->graph->n + solution->graph->now.m;
}

static dc_change make(dc_changer *const changer) {
  worst_list *const worst = changer->state;
  const dc_solution *const solution = changer->population->best;
  const bool at_fixed_start = changer->made == 0 && dc_journal_is_clean(&solution->journal);
  if (!(at_fixed_start && worst->of_start)) {
    uint32_t *const free_neighbours = dc_changer_scratch(changer);
    if (free_neighbours == NULL || !reserve(worst, solution->edge_capacity)) {
      changer->status = DC_NO_MEMORY;
      return dc_no_change();
    }
    list_worst(worst, solution, free_neighbours);
    worst->of_start = at_fixed_start;
  }
  if (worst->count == 0) {
    return dc_delete_any(changer);
  }
  const uint32_t edge = worst->edges[dc_random_below(&changer->random, worst->count)];
  return dc_play(changer, dc_deletion(solution->graph, edge));
}

static void release(void *const state) {
  free(((worst_list *)state)->edges);
}

const dc_change_kind dc_delete_worst_kind = {
    .name = "delete_worst", .make = make, .state_size = sizeof(worst_list), .release = release};
