// A hash table, with linear probing, of the ids in an array of edges.
#ifndef DC_EDGE_INDEX_H
#define DC_EDGE_INDEX_H

#include "base/journal.h"
#include "graph/edge.h"

typedef struct {
  uint32_t *cells; // id + 1, or 0
  uint32_t size;
  dc_journal *journal;
} dc_edge_index;

// Indexes all m edges. Without memory it is left with no cells, and returns false.
bool dc_index_build(dc_edge_index *index, const dc_edge *edges, uint32_t m);

// The id of the edge between u and v, or DC_NONE.
uint32_t dc_index_find(const dc_edge_index *index, const dc_edge *edges, uint32_t u, uint32_t v);

// Adds the last of the m edges. Returns false, and does nothing, if it is time for a new build.
bool dc_index_insert(dc_edge_index *index, const dc_edge *edges, uint32_t m);

// Call it while the edge is still one of the m. The last edge takes over its id.
void dc_index_delete(dc_edge_index *index, const dc_edge *edges, uint32_t m, uint32_t edge);

#endif
