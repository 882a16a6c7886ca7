// Local search on the kernel, by simulated annealing from a fixed seed. A move spares a vertex and
// puts its spared neighbours into the cover.
#ifndef DC_COVER_ANNEAL_H
#define DC_COVER_ANNEAL_H

#include "base/random.h"
#include "cover/reduce.h"

typedef struct {
  uint32_t n;
  uint32_t *vertices;            // the graph's id of each vertex of the kernel
  uint32_t *firsts, *neighbours; // the neighbours of v lie from firsts[v] up to firsts[v + 1]
  int64_t *weights;              // rounded, so that the losses do not drift
  int64_t *losses;               // the weight of each vertex's spared neighbours, less its own
  bool *spared, *best;
  uint32_t *scratch; // a number for each vertex of the graph, and one more
  dc_random random;
  dc_pace *pace;
} dc_annealer;

// Copies the reducer's kernel into a zeroed `annealer`. O(n + m). Free it on failure too.
dc_status dc_annealer_init(dc_annealer *annealer, const dc_reducer *reducer);
void dc_annealer_free(dc_annealer *annealer);

// Improves `spared`, which is indexed as the graph is, in about `budget` elementary steps.
// Call it once, on a kernel that is not empty, with a budget above 0.
void dc_anneal(dc_annealer *annealer, double budget, bool *spared);

#endif
