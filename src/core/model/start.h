// The solutions that a replicate can start from.
#ifndef DC_START_H
#define DC_START_H

#include "model/solution.h"

typedef enum {
  DC_START_MAXIMAL,
  DC_START_RANDOM_MAXIMAL,
  DC_START_EMPTY,
  DC_START_RANDOM,
  DC_START_GIVEN
} dc_start_kind;

typedef struct {
  dc_start_kind kind;
  const double *values; // DC_START_GIVEN: one a position, and no vertex overloaded
} dc_start;

// Overwrites the solution, in O(n + m). `random` may be NULL for the kinds that draw nothing.
void dc_solution_start(dc_solution *solution, const dc_start *start, dc_random *random);

#endif
