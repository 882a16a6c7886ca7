// What the genotypes with a value for each edge share. A value loads both ends of its edge.
#ifndef DC_ON_EDGES_H
#define DC_ON_EDGES_H

#include "model/trial.h"

// A genotype's `raise_all`: each edge is raised as far as both ends allow.
void dc_raise_edges(dc_solution *solution, const uint32_t *order);

// The part of a genotype's `shift` that the solution keeps. `before` is the edge's old value.
static inline void dc_shift_edge(dc_solution *const solution, const uint32_t edge,
                                 const int64_t before, const int64_t delta) {
  const bool crosses_zero = before == 0 || before + delta == 0;
  solution->score.value_sum += delta;
  if (crosses_zero) {
    dc_set_assign(&solution->sets, DC_POSITIVE, edge, before == 0);
  }
  for (int side = 0; side < 2; side++) {
    dc_add_load(solution, solution->graph->edges[edge].end[side], delta, crosses_zero ? edge : 0);
  }
}

// Call it after all of a mutation's shifts, so that a hub which swaps one edge for another never
// leaves the cover.
static inline void dc_settle_ends(dc_solution *const solution, const dc_mutation *const mutation) {
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t *const end = solution->graph->edges[mutation->moves[i].position].end;
    dc_settle(solution, end[0]);
    dc_settle(solution, end[1]);
  }
}

static inline void dc_trial_shift_edge(dc_trial *const trial, const uint32_t edge,
                                       const int64_t delta) {
  const uint32_t *const end = trial->solution->graph->edges[edge].end;
  dc_trial_add_value(trial, delta);
  dc_trial_add_load(trial, end[0], delta);
  dc_trial_add_load(trial, end[1], delta);
}

#endif
