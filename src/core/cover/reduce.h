// Shrinks a graph by rules that keep a lightest cover, and by guesses where no rule applies. It
// works on the complement of the cover: the vertices that are spared, no two of them adjacent.
#ifndef DC_COVER_REDUCE_H
#define DC_COVER_REDUCE_H

#include "cover/dual.h"

// A pass over the vertices fetches the arcs into the cache this many vertices ahead.
enum { DC_COVER_LEAD = 8 };

typedef struct {
  const dc_graph *graph;
  dc_pace *pace;
  double *weights;   // what is left of each weight
  uint32_t *degrees; // among the live vertices
  bool *live;
  uint32_t *pending, pending_count;      // vertices to try the rules on
  uint32_t *deferred, deferred_count;    // vertices to spare later if no neighbour is spared
  uint32_t *bucket_heads, *bucket_links; // the order of the guesses, as vertices + 1
} dc_reducer;

// Builds a zeroed `reducer` and applies the rules. The vertices still live are the kernel. Free it
// on failure too. O(n + m), as is each function here.
dc_status dc_reduce(dc_reducer *reducer, const dc_dual *dual);
void dc_reducer_free(dc_reducer *reducer);

// Removes the kernel too, by putting the vertex with most edges for its weight into the cover
// whenever no rule applies.
void dc_reducer_guess(dc_reducer *reducer);

// Decides the deferred vertices, the latest first, until only `keep` of them are left.
void dc_reducer_unwind(dc_reducer *reducer, uint32_t keep, bool *spared);

// Spares v unless a neighbour is spared.
void dc_spare_if_free(const dc_graph *graph, uint32_t v, bool *spared, dc_pace *pace);

#endif
