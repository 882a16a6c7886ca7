#include "graph/edge_index.h"

#include <stdlib.h>

#include "base/allocate.h"

static uint32_t home_cell(const dc_graph *const graph, const uint32_t end[2]) {
  uint64_t hash = (((uint64_t)end[0] << 32) | end[1]) * UINT64_C(0x9e3779b97f4a7c15);
  hash = (hash ^ (hash >> 32)) * UINT64_C(0xbf58476d1ce4e5b9);
  return (uint32_t)(((hash >> 32) * graph->index.size) >> 32);
}

static uint32_t next_cell(const dc_graph *const graph, const uint32_t cell) {
  return cell + 1 == graph->index.size ? 0 : cell + 1;
}

// The first cell on the edge's probe path that holds `content`.
static uint32_t probe(const dc_graph *const graph, const uint32_t edge, const uint32_t content) {
  uint32_t cell = home_cell(graph, graph->edges[edge].end);
  while (graph->index.cells[cell] != content) {
    cell = next_cell(graph, cell);
  }
  return cell;
}

static void write_cell(dc_graph *const graph, const uint32_t cell, const uint32_t content) {
  DC_REMEMBER(&graph->journal, graph->index.cells, cell);
  graph->index.cells[cell] = content;
}

bool dc_index_build(dc_graph *const graph) {
  dc_journal_break(&graph->journal);
  free(graph->index.cells);
  // The table never shrinks, so that replicates which add many edges outgrow it only once.
  graph->index.size = (uint32_t)dc_max(graph->index.size, 2 * graph->now.m + 16);
  graph->index.cells = dc_allocate(graph->index.size, sizeof *graph->index.cells);
  if (graph->index.cells == NULL) {
    return false;
  }
  for (uint32_t edge = 0; edge < graph->now.m; edge++) {
    graph->index.cells[probe(graph, edge, 0)] = edge + 1;
  }
  graph->work += graph->now.m;
  return true;
}

uint32_t dc_index_find(const dc_graph *const graph, const uint32_t u, const uint32_t v) {
  const uint32_t end[2] = {u < v ? u : v, u < v ? v : u};
  const uint32_t *const cells = graph->index.cells;
  for (uint32_t cell = home_cell(graph, end); cells[cell] != 0; cell = next_cell(graph, cell)) {
    const dc_edge *const edge = &graph->edges[cells[cell] - 1];
    if (edge->end[0] == end[0] && edge->end[1] == end[1]) {
      return cells[cell] - 1;
    }
  }
  return DC_NONE;
}

void dc_index_insert(dc_graph *const graph, const uint32_t edge) {
  if (graph->now.m > graph->index.size / 4 * 3) {
    dc_index_build(graph);
  } else {
    write_cell(graph, probe(graph, edge, 0), edge + 1);
  }
}

void dc_index_delete(dc_graph *const graph, const uint32_t edge) {
  const uint32_t *const cells = graph->index.cells;
  uint32_t gap = probe(graph, edge, edge + 1);
  // Entries whose probe path crosses the gap move back into it, so no tombstone is needed.
  for (uint32_t cell = next_cell(graph, gap); cells[cell] != 0; cell = next_cell(graph, cell)) {
    const uint32_t home = home_cell(graph, graph->edges[cells[cell] - 1].end);
    if (cell - home >= cell - gap) { // unsigned, so it orders cells round the end of the table too
      write_cell(graph, gap, cells[cell]);
      gap = cell;
    }
  }
  write_cell(graph, gap, 0);
  const uint32_t last = graph->now.m - 1;
  if (edge != last) {
    write_cell(graph, probe(graph, last, last + 1), edge + 1);
  }
}
