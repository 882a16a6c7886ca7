// From a maximal dual solution to a light cover with no redundant vertex.
#ifndef DC_COVER_IMPROVE_H
#define DC_COVER_IMPROVE_H

#include "cover/anneal.h"

typedef struct {
  dc_reducer reducer;
  dc_annealer annealer;
  bool *spared; // the vertices outside the cover
  double weight, lower_bound, ratio;
} dc_cover;

// Fills a zeroed `cover`, which never weighs more than the dual's tight vertices. `effort` >= 0
// multiplies the steps of the local search. O((1 + effort)(n + m)). Free it on failure too.
dc_status dc_cover_improve(dc_cover *cover, const dc_dual *dual, double effort);
void dc_cover_free(dc_cover *cover);

#endif
