// The graph's hash table, with linear probing. Only graph.c calls these.
#ifndef DC_EDGE_INDEX_H
#define DC_EDGE_INDEX_H

#include "graph/graph.h"

// Indexes all edges. Without memory the graph is left with no table, and it returns false.
bool dc_index_build(dc_graph *graph);

uint32_t dc_index_find(const dc_graph *graph, uint32_t u, uint32_t v);

// Call it once the graph has the edge.
void dc_index_insert(dc_graph *graph, uint32_t edge);

// Call it while the graph still has the edge. The last edge takes over its id.
void dc_index_delete(dc_graph *graph, uint32_t edge);

#endif
