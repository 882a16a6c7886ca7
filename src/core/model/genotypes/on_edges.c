#include "model/genotypes/on_edges.h"

static void raise_fully(dc_solution *const solution, const uint32_t edge) {
  const uint32_t *const end = solution->graph->edges[edge].end;
  if (solution->cover[end[0]] | solution->cover[end[1]]) {
    return;
  }
  const dc_load *const loads = solution->loads;
  solution->genotype->shift(solution, edge, -dc_max(loads[end[0]].surplus, loads[end[1]].surplus));
  for (int side = 0; side < 2; side++) {
    solution->cover[end[side]] = loads[end[side]].surplus == 0;
  }
}

void dc_raise_edges(dc_solution *const solution, const uint32_t *const order) {
  for (uint32_t i = 0, m = solution->graph->now.m; i < m; i++) {
    raise_fully(solution, order != NULL ? order[i] : i);
  }
}
