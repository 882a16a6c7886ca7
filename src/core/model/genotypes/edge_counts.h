// A whole number per edge, which a move raises or lowers by the edge's step. With the setting
// `max_step` above 1 the steps adapt: those of the mutated edges double, up to it, if the offspring
// is accepted, and else halve.
#ifndef DC_EDGE_COUNTS_H
#define DC_EDGE_COUNTS_H

#include "model/genotypes/on_edges.h"

// The edges whose step is above 1.
#define DC_LONG_STEP DC_MARKED

extern const dc_genotype dc_edge_counts;

dc_trial dc_try_edge_counts(dc_solution *solution, const dc_mutation *mutation);

#endif
