// Compares an offspring with its parent from the touched vertices alone.
#ifndef DC_TRIAL_H
#define DC_TRIAL_H

#include "model/solution.h"

typedef struct {
  dc_solution *solution;
  dc_touch *touches;
  uint32_t size;
  int64_t value_change;
  int64_t cover_weight_change; // known after dc_trial_uncovered_change()
} dc_trial;

// Works out the offspring's loads, in O(k). They are in `touches`; the solution is as it was.
dc_trial dc_trial_of(dc_solution *solution, const dc_mutation *mutation);

// A number with the sign of the change in uncovered edges. It stops counting once the sign is
// known, so that few rejections pay for a whole degree.
int64_t dc_trial_uncovered_change(dc_trial *trial);

// Whether the offspring is no worse in uncovered edges and then in cover weight.
bool dc_trial_cover_no_worse(dc_trial *trial);

#endif
