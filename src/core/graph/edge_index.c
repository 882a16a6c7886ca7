#include "graph/edge_index.h"

#include <stdlib.h>

#include "base/allocate.h"

static uint32_t home_cell(const dc_edge_index *const index, const uint32_t end[2]) {
  uint64_t hash = (((uint64_t)end[0] << 32) | end[1]) * UINT64_C(0x9e3779b97f4a7c15);
  hash = (hash ^ (hash >> 32)) * UINT64_C(0xbf58476d1ce4e5b9);
  return (uint32_t)(((hash >> 32) * index->size) >> 32);
}

static uint32_t next_cell(const dc_edge_index *const index, const uint32_t cell) {
  return cell + 1 == index->size ? 0 : cell + 1;
}

// The first cell on the edge's probe path that holds `content`.
static uint32_t probe(const dc_edge_index *const index, const dc_edge *const edge,
                      const uint32_t content) {
  uint32_t cell = home_cell(index, edge->end);
  while (index->cells[cell] != content) {
    cell = next_cell(index, cell);
  }
  return cell;
}

static void write_cell(dc_edge_index *const index, const uint32_t cell, const uint32_t content) {
  DC_REMEMBER(index->journal, index->cells, cell);
  index->cells[cell] = content;
}

bool dc_index_build(dc_edge_index *const index, const dc_edge *const edges, const uint32_t m) {
  dc_journal_break(index->journal);
  free(index->cells);
  // The table never shrinks, so that replicates which add many edges outgrow it only once.
  index->size = (uint32_t)dc_max(index->size, 2 * m + 16);
  index->cells = dc_allocate(index->size, sizeof *index->cells);
  if (index->cells == NULL) {
    return false;
  }
  for (uint32_t edge = 0; edge < m; edge++) {
    index->cells[probe(index, &edges[edge], 0)] = edge + 1;
  }
  return true;
}

uint32_t dc_index_find(const dc_edge_index *const index, const dc_edge *const edges,
                       const uint32_t u, const uint32_t v) {
  const uint32_t end[2] = {u < v ? u : v, u < v ? v : u};
  const uint32_t *const cells = index->cells;
  for (uint32_t cell = home_cell(index, end); cells[cell] != 0; cell = next_cell(index, cell)) {
    const dc_edge *const edge = &edges[cells[cell] - 1];
    if (edge->end[0] == end[0] && edge->end[1] == end[1]) {
      return cells[cell] - 1;
    }
  }
  return DC_NONE;
}

bool dc_index_insert(dc_edge_index *const index, const dc_edge *const edges, const uint32_t m) {
  const bool has_room = m <= index->size / 4 * 3;
  if (has_room) {
    write_cell(index, probe(index, &edges[m - 1], 0), m);
  }
  return has_room;
}

void dc_index_delete(dc_edge_index *const index, const dc_edge *const edges, const uint32_t m,
                     const uint32_t edge) {
  const uint32_t *const cells = index->cells;
  uint32_t gap = probe(index, &edges[edge], edge + 1);
  // Entries whose probe path crosses the gap move back into it, so no tombstone is needed.
  for (uint32_t cell = next_cell(index, gap); cells[cell] != 0; cell = next_cell(index, cell)) {
    const uint32_t home = home_cell(index, edges[cells[cell] - 1].end);
    if (cell - home >= cell - gap) { // unsigned, so it orders cells round the end of the table too
      write_cell(index, gap, cells[cell]);
      gap = cell;
    }
  }
  write_cell(index, gap, 0);
  const uint32_t last = m - 1;
  if (edge != last) {
    write_cell(index, probe(index, &edges[last], last + 1), edge + 1);
  }
}
