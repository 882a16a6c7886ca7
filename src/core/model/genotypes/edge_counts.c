#include "model/genotypes/edge_counts.h"

#include <stdlib.h>

#include "base/allocate.h"

// The sets say which cells count, so a start or a new edge need not write any.
typedef struct {
  int64_t *values; // of the edges in DC_POSITIVE
  int64_t *steps;  // of the edges in DC_LONG_STEP; NULL for unit steps
  int64_t max_step;
} counts;

static counts *counts_of(const dc_solution *const solution) {
  return solution->state;
}

static void open_counts(dc_solution *const solution, const dc_settings *const settings) {
  counts_of(solution)->max_step = (int64_t)dc_number(settings, "max_step");
  solution->adapts = counts_of(solution)->max_step > 1;
}

static void release(void *const state) {
  const counts *const own = state;
  free(own->values);
  free(own->steps);
}

static bool reserve(dc_solution *const solution, const uint32_t edges) {
  counts *const own = counts_of(solution);
  bool ok = true;
  own->values = dc_resize(own->values, edges, sizeof *own->values, &ok);
  if (solution->adapts) {
    own->steps = dc_resize(own->steps, edges, sizeof *own->steps, &ok);
  }
  return ok;
}

static int64_t value_of(const dc_solution *const solution, const uint32_t edge) {
  return dc_edge_in(solution, DC_POSITIVE, edge) ? counts_of(solution)->values[edge] : 0;
}

static int64_t step_of(const dc_solution *const solution, const uint32_t edge) {
  return dc_edge_in(solution, DC_LONG_STEP, edge) ? counts_of(solution)->steps[edge] : 1;
}

static int64_t moved(const dc_solution *const solution, const dc_move move, const int64_t value) {
  const int64_t step = step_of(solution, move.position);
  return move.up ? value + step : dc_max(value - step, 0);
}

static inline int64_t delta_of(const dc_solution *const solution, const dc_move move) {
  const int64_t step = step_of(solution, move.position);
  return move.up ? step : -dc_min(step, value_of(solution, move.position));
}

static void write_cell(dc_solution *const solution, int64_t *const cells, const uint32_t edge,
                       const int64_t number) {
  DC_REMEMBER(&solution->journal, cells, edge);
  cells[edge] = number;
}

static void shift(dc_solution *const solution, const uint32_t edge, const int64_t delta) {
  const int64_t before = value_of(solution, edge);
  write_cell(solution, counts_of(solution)->values, edge, before + delta);
  dc_shift_edge(solution, edge, before, delta);
}

static void adapt_steps(dc_solution *const solution, const dc_mutation *const mutation,
                        const bool accepted) {
  const counts *const own = counts_of(solution);
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t edge = mutation->moves[i].position;
    const int64_t step = step_of(solution, edge);
    const int64_t next = accepted ? dc_min(2 * step, own->max_step) : step / 2;
    if (next > 1) {
      write_cell(solution, own->steps, edge, next);
    }
    dc_set_assign(&solution->sets, DC_LONG_STEP, edge, next > 1);
  }
}

static bool apply(dc_solution *const solution, const dc_mutation *const mutation) {
  bool differs = false;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const int64_t delta = delta_of(solution, mutation->moves[i]);
    if (delta != 0) {
      shift(solution, mutation->moves[i].position, delta);
      differs = true;
    }
  }
  dc_settle_ends(solution, mutation);
  if (solution->adapts) {
    adapt_steps(solution, mutation, true);
  }
  return differs;
}

static void reject(dc_solution *const solution, const dc_mutation *const mutation) {
  adapt_steps(solution, mutation, false);
}

static void rename_edge(dc_solution *const solution, const uint32_t from, const uint32_t to) {
  const counts *const own = counts_of(solution);
  if (dc_edge_in(solution, DC_POSITIVE, from)) {
    write_cell(solution, own->values, to, own->values[from]);
  }
  if (dc_edge_in(solution, DC_LONG_STEP, from)) {
    write_cell(solution, own->steps, to, own->steps[from]);
  }
}

static void prefetch_edge(const dc_solution *const solution, const uint32_t edge) {
  DC_PREFETCH(&counts_of(solution)->values[edge]);
}

dc_trial dc_try_edge_counts(dc_solution *const solution, const dc_mutation *const mutation) {
  dc_trial trial = dc_trial_begin(solution, mutation);
  for (uint32_t i = 0; i < mutation->size; i++) {
    const int64_t delta = delta_of(solution, mutation->moves[i]);
    if (delta != 0) {
      dc_trial_shift_edge(&trial, mutation->moves[i].position, delta);
    }
  }
  dc_trial_end(&trial);
  return trial;
}

const dc_genotype dc_edge_counts = {.two_way = true,
                                    .needs_weight = true,
                                    .value = value_of,
                                    .moved = moved,
                                    .shift = shift,
                                    .apply = apply,
                                    .raise_all = dc_raise_edges,
                                    .reject = reject,
                                    .state_size = sizeof(counts),
                                    .open = open_counts,
                                    .release = release,
                                    .reserve = reserve,
                                    .rename_edge = rename_edge,
                                    .prefetch_edge = prefetch_edge};
