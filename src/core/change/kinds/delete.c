// Deletions: of any edge, or of one with a positive value.
#include "change/kinds/delete.h"

static uint32_t any_edge(const dc_solution *const solution, dc_random *const random) {
  return dc_random_below(random, solution->graph->now.m);
}

static uint32_t selected_edge(const dc_solution *const solution, dc_random *const random) {
  return dc_set_draw(&solution->sets, DC_POSITIVE, random);
}

dc_change dc_delete_any(dc_changer *const changer) {
  const dc_solution *const solution = changer->population->best;
  if (solution->graph->now.m == 0) {
    return dc_no_change();
  }
  return dc_play(changer, dc_deletion(solution->graph, any_edge(solution, &changer->random)));
}

static dc_change delete_selected(dc_changer *const changer) {
  const dc_solution *const solution = changer->population->best;
  if (dc_set_count(&solution->sets, DC_POSITIVE) == 0) {
    return dc_delete_any(changer);
  }
  return dc_play(changer, dc_deletion(solution->graph, selected_edge(solution, &changer->random)));
}

const dc_change_kind dc_delete_any_kind = {
    .name = "delete_any", .make = dc_delete_any, .foresee = any_edge};
const dc_change_kind dc_delete_selected_kind = {
    .name = "delete_selected", .make = delete_selected, .foresee = selected_edge};
