// A bit per edge. The chosen edges are the set DC_POSITIVE, so it needs no state.
#ifndef DC_EDGE_BITS_H
#define DC_EDGE_BITS_H

#include "model/genotypes/on_edges.h"

extern const dc_genotype dc_edge_bits;

dc_trial dc_try_edge_bits(dc_solution *solution, const dc_mutation *mutation);

// Its callbacks, for a genotype that adds to it. Every flip goes through that one's `shift`.
int64_t dc_edge_bit(const dc_solution *solution, uint32_t edge);
bool dc_flip_edge_bits(dc_solution *solution, const dc_mutation *mutation);

static inline void dc_shift_edge_bit(dc_solution *const solution, const uint32_t edge,
                                     const int64_t delta) {
  dc_shift_edge(solution, edge, delta < 0, delta < 0 ? -1 : 1);
}

#endif
