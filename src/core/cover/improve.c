#include "cover/improve.h"

#include <stdlib.h>

#include "base/allocate.h"

// The search gets steps in proportion to the graph's vertices and arcs, and at least the floor.
// A small kernel cannot use that many, and too few for a kernel do not repay its copy.
static const double STEPS_PER_ELEMENT = 5;
static const double FLOOR_STEPS = 2e7;
static const double MOST_STEPS_PER_KERNEL_ELEMENT = 10000;
static const double LEAST_STEPS_PER_KERNEL_ELEMENT = 3;

// 0 for no search.
static double search_budget(const dc_reducer *const reducer, const double effort) {
  const dc_graph *const graph = reducer->graph;
  double kernel = 0;
  for (uint32_t v = 0; v < graph->n; v++) {
    kernel += reducer->live[v] ? 1.0 + reducer->degrees[v] : 0;
  }
  const double steps = fmax(FLOOR_STEPS, STEPS_PER_ELEMENT * (graph->n + 2.0 * graph->now.m));
  const double budget = effort * fmin(steps, MOST_STEPS_PER_KERNEL_ELEMENT * kernel);
  return budget >= LEAST_STEPS_PER_KERNEL_ELEMENT * kernel ? budget : 0;
}

// Drops the redundant vertices, and gives the exact weight of the rest.
static void prune(dc_cover *const cover, const dc_dual *const dual, uint64_t *const total) {
  uint64_t weight[DC_MAX_WORDS] = {0};
  dc_amount_clear(dual->scale.words, total);
  for (uint32_t v = 0; v < dual->graph.n; v++) {
    if (v + DC_COVER_LEAD < dual->graph.n) {
      DC_PREFETCH(dc_arcs_of(&dual->graph, v + DC_COVER_LEAD));
    }
    if (!cover->spared[v] && !dual->looped[v]) {
      dc_spare_if_free(&dual->graph, v, cover->spared, dual->pace);
    }
    if (!cover->spared[v]) {
      dc_amount_set(&dual->scale, weight, dual->weights[v]);
      dc_amount_add(dual->scale.words, total, weight);
    }
  }
}

// The guarantee rests on this exact comparison alone, whatever the search has rounded.
static void certify(dc_cover *const cover, const dc_dual *const dual) {
  uint64_t total[DC_MAX_WORDS] = {0};
  prune(cover, dual, total);
  if (dc_amount_is_less(dual->scale.words, dual->tight_weight, total)) {
    for (uint32_t v = 0; v < dual->graph.n; v++) {
      cover->spared[v] = !dual->tight[v];
    }
    prune(cover, dual, total);
  }
  cover->lower_bound = dc_dual_bound(dual);
  cover->weight = dc_dual_round_weight(dual, total, cover->lower_bound);
  const bool meets_bound = !dc_amount_is_less(dual->scale.words, dual->total, total);
  cover->ratio = meets_bound ? 1 : cover->weight / cover->lower_bound;
}

dc_status dc_cover_improve(dc_cover *const cover, const dc_dual *const dual, const double effort) {
  dc_reducer *const reducer = &cover->reducer;
  cover->spared = dc_allocate(dual->graph.n, sizeof *cover->spared);
  if (cover->spared == NULL || dc_reduce(reducer, dual) != DC_OK) {
    return DC_NO_MEMORY;
  }
  const double budget = search_budget(reducer, effort);
  if (budget > 0 && dc_annealer_init(&cover->annealer, reducer) != DC_OK) {
    return DC_NO_MEMORY;
  }
  const uint32_t outside_kernel = reducer->deferred_count;
  dc_reducer_guess(reducer);
  dc_reducer_unwind(reducer, outside_kernel, cover->spared);
  if (budget > 0) {
    dc_anneal(&cover->annealer, budget, cover->spared);
  }
  dc_reducer_unwind(reducer, 0, cover->spared);
  certify(cover, dual);
  return DC_OK;
}

void dc_cover_free(dc_cover *const cover) {
  dc_reducer_free(&cover->reducer);
  dc_annealer_free(&cover->annealer);
  free(cover->spared);
}
