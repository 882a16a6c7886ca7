// Finds the repeats in a list of unordered pairs of vertices.
#ifndef DC_PAIRS_H
#define DC_PAIRS_H

#include "graph/edge.h"

// Sets first[i] to the position, from 1, of the first pair with the same two ends. O(n + m).
dc_status dc_first_occurrences(const dc_edge_list *pairs, int32_t *first);

#endif
