// Edges, as callers pass them and as the graph keeps them.
#ifndef DC_EDGE_H
#define DC_EDGE_H

#include "base/base.h"

// Edges as the caller holds them. Here alone vertices count from 1, as in igraph.
typedef struct {
  uint32_t n, m;
  const int32_t *from, *to;
} dc_edge_list;

typedef struct {
  uint32_t end[2];  // the smaller vertex first
  uint32_t slot[2]; // where each end keeps its arc of this edge
} dc_edge;

#endif
