// Deletions: of any edge, of one with a positive value, or of one that uncovers most.
#include "base/allocate.h"
#include "change/change.h"

static uint32_t any_edge(const dc_solution *const solution, dc_random *const random) {
  return dc_random_below(random, solution->graph->now.m);
}

static uint32_t selected_edge(const dc_solution *const solution, dc_random *const random) {
  return dc_set_draw(&solution->sets, DC_POSITIVE, random);
}

dc_change dc_delete_any(dc_changer *const changer) {
  const dc_solution *const solution = changer->solution;
  if (solution->graph->now.m == 0) {
    return dc_no_change();
  }
  return dc_deletion(solution->graph, any_edge(solution, &changer->random));
}

static dc_change delete_selected(dc_changer *const changer) {
  const dc_solution *const solution = changer->solution;
  if (dc_set_count(&solution->sets, DC_POSITIVE) == 0) {
    return dc_delete_any(changer);
  }
  return dc_deletion(solution->graph, selected_edge(solution, &changer->random));
}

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

static bool reserve_worst(dc_changer *const changer) {
  const uint32_t needed = changer->solution->edge_capacity;
  bool ok = true;
  if (changer->worst == NULL || changer->worst_capacity < needed) {
    changer->worst = dc_resize(changer->worst, needed, sizeof *changer->worst, &ok);
    changer->worst_capacity = ok ? needed : 0;
  }
  changer->status = ok ? changer->status : DC_NO_MEMORY;
  return ok;
}

// Lists the edges that tie for the most damage, if any does damage. O(n + m).
static void list_worst(dc_changer *const changer) {
  const dc_solution *const solution = changer->solution;
  uint32_t *const free_neighbours = dc_changer_scratch(changer);
  changer->worst_count = 0;
  if (free_neighbours == NULL || !reserve_worst(changer)) {
    return;
  }
  for (uint32_t v = 0; v < solution->graph->n; v++) {
    free_neighbours[v] = dc_in_cover(solution, v) ? dc_free_neighbours(solution, v) : 0;
  }
  int64_t most = 1;
  for (uint32_t edge = 0; edge < solution->graph->now.m; edge++) {
    const int64_t uncovered =
        dc_edge_in(solution, DC_POSITIVE, edge) ? damage(solution, free_neighbours, edge) : 0;
    if (uncovered > most) {
      most = uncovered;
      changer->worst_count = 0;
    }
    if (uncovered == most) {
      changer->worst[changer->worst_count++] = edge;
    }
  }
  solution->graph->work += solution->graph->n + solution->graph->now.m;
}

static dc_change delete_worst(dc_changer *const changer) {
  const dc_solution *const solution = changer->solution;
  const bool at_fixed_start = changer->drawn == 0 && dc_journal_is_clean(&solution->journal);
  if (!(at_fixed_start && changer->worst_of_start)) {
    list_worst(changer);
    changer->worst_of_start = at_fixed_start;
  }
  if (changer->worst_count == 0) {
    return dc_delete_any(changer);
  }
  return dc_deletion(solution->graph,
                     changer->worst[dc_random_below(&changer->random, changer->worst_count)]);
}

const dc_change_kind dc_delete_any_kind = {
    .name = "delete_any", .draw = dc_delete_any, .foresee = any_edge};
const dc_change_kind dc_delete_selected_kind = {
    .name = "delete_selected", .draw = delete_selected, .foresee = selected_edge};
const dc_change_kind dc_delete_worst_kind = {.name = "delete_worst", .draw = delete_worst};
