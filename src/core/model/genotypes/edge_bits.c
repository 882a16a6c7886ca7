#include "model/genotypes/edge_bits.h"

int64_t dc_edge_bit(const dc_solution *const solution, const uint32_t edge) {
  return dc_edge_in(solution, DC_POSITIVE, edge);
}

static int64_t delta_of(const dc_solution *const solution, const uint32_t edge) {
  return dc_edge_in(solution, DC_POSITIVE, edge) ? -1 : 1;
}

bool dc_flip_edge_bits(dc_solution *const solution, const dc_mutation *const mutation) {
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t edge = mutation->moves[i].position;
    solution->genotype->shift(solution, edge, delta_of(solution, edge));
  }
  dc_settle_ends(solution, mutation);
  return mutation->size > 0;
}

dc_trial dc_try_edge_bits(dc_solution *const solution, const dc_mutation *const mutation) {
  dc_trial trial = dc_trial_begin(solution, mutation);
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t edge = mutation->moves[i].position;
    dc_trial_shift_edge(&trial, edge, delta_of(solution, edge));
  }
  dc_trial_end(&trial);
  return trial;
}

const dc_genotype dc_edge_bits = {.value = dc_edge_bit,
                                  .moved = dc_flipped,
                                  .shift = dc_shift_edge_bit,
                                  .apply = dc_flip_edge_bits,
                                  .raise_all = dc_raise_edges};
