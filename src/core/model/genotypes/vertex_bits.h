// A bit per vertex. The chosen vertices are the cover, so it needs no state.
#ifndef DC_VERTEX_BITS_H
#define DC_VERTEX_BITS_H

#include "model/trial.h"

extern const dc_genotype dc_vertex_bits;

dc_trial dc_try_vertex_bits(dc_solution *solution, const dc_mutation *mutation);

#endif
