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

// The same at the start of a replicate, when the graph is as it was built. A solution that can be
// undone must get the same start each time, and is back there in the time that it ran.
static inline void dc_solution_restart(dc_solution *const solution, const dc_start *const start,
                                       dc_random *const random) {
  if (!dc_solution_undo(solution)) {
    dc_solution_start(solution, start, random);
    dc_solution_save(solution);
  }
}

#endif
