// On a large graph a short repair is a chain of cache misses: the deleted edge, its ends, their
// arcs, and the edges behind those. Replicates that start alike know their first deletion from
// their seed, so each link is fetched a replicate earlier than the next. It changes no result.
#ifndef DC_LOOKAHEAD_H
#define DC_LOOKAHEAD_H

#include "run/plan.h"

enum { DC_LOOKAHEAD = 4 };

// The edges that the coming replicates will delete, the nearest first. A zeroed one is ready.
typedef struct {
  uint32_t edges[DC_LOOKAHEAD];
} dc_lookahead;

// Call it at the start of each replicate, with the number that seeds it.
void dc_look_ahead(dc_lookahead *ahead, const dc_plan *plan, const dc_solution *solution,
                   uint32_t number);

#endif
