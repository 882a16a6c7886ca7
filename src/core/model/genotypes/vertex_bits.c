#include "model/genotypes/vertex_bits.h"

static int64_t value(const dc_solution *const solution, const uint32_t vertex) {
  return dc_in_cover(solution, vertex);
}

static int64_t delta_of(const dc_solution *const solution, const uint32_t vertex) {
  return 1 - 2 * value(solution, vertex);
}

static void shift(dc_solution *const solution, const uint32_t vertex, const int64_t delta) {
  solution->score.value_sum += delta;
  dc_add_load(solution, vertex, delta, 0);
}

static bool apply(dc_solution *const solution, const dc_mutation *const mutation) {
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t vertex = mutation->moves[i].position;
    shift(solution, vertex, delta_of(solution, vertex));
    dc_settle(solution, vertex);
  }
  return mutation->size > 0;
}

// Chooses the vertices that a maximal dual solution would make tight.
static void raise_all(dc_solution *const solution, const uint32_t *const order) {
  const dc_graph *const graph = solution->graph;
  dc_load *const loads = solution->loads;
  for (uint32_t v = 0; v < graph->n; v++) {
    loads[v].surplus = -dc_weight(solution, v);
  }
  for (uint32_t i = 0; i < graph->now.m; i++) {
    const uint32_t *const end = graph->edges[order != NULL ? order[i] : i].end;
    if (solution->cover[end[0]] | solution->cover[end[1]]) {
      continue;
    }
    const int64_t room = -dc_max(loads[end[0]].surplus, loads[end[1]].surplus);
    for (int side = 0; side < 2; side++) {
      loads[end[side]].surplus += room;
      solution->cover[end[side]] = loads[end[side]].surplus == 0;
    }
  }
  for (uint32_t v = 0; v < graph->n; v++) {
    loads[v].surplus = solution->cover[v] - 1;
    solution->score.value_sum += solution->cover[v];
  }
}

dc_trial dc_try_vertex_bits(dc_solution *const solution, const dc_mutation *const mutation) {
  dc_trial trial = dc_trial_begin(solution, mutation);
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t vertex = mutation->moves[i].position;
    dc_trial_add_value(&trial, delta_of(solution, vertex));
    dc_trial_add_load(&trial, vertex, delta_of(solution, vertex));
  }
  dc_trial_end(&trial);
  return trial;
}

const dc_genotype dc_vertex_bits = {.on_vertices = true,
                                    .value = value,
                                    .moved = dc_flipped,
                                    .shift = shift,
                                    .apply = apply,
                                    .raise_all = raise_all};
