// Changes to the graph. Each kind is listed in change.c.
#ifndef DC_CHANGE_H
#define DC_CHANGE_H

#include "model/solution.h"

typedef enum { DC_OP_START, DC_OP_ADD, DC_OP_DELETE, DC_OP_NONE, DC_OP_MOVE } dc_op;

typedef struct {
  dc_op op;
  uint32_t from, to; // DC_NONE if there is no edge to name
  uint32_t edge;     // the id of an edge to delete
} dc_change;

typedef struct dc_change_kind dc_change_kind;

typedef struct {
  const dc_change_kind *kind;
  double p_add;
  uint32_t max_edges;
  dc_edge_list edges;  // the events, or the pool's edges that the graph lacks at first
  const int32_t *adds; // by event: whether it is an addition
} dc_change_spec;

typedef struct {
  uint32_t end[2];
} dc_pair;

// What one thread needs to draw changes.
typedef struct {
  const dc_change_spec *spec;
  dc_solution *solution;
  dc_random random;
  uint32_t drawn; // in this replicate
  dc_status status;
  uint32_t *by_vertex; // scratch, see dc_changer_scratch()
  dc_pair *absent;     // the pool's edges that the graph lacks now
  uint32_t absent_count, absent_of_build;
  uint32_t *worst; // the worst deletions, kept while every replicate asks for them at its start
  uint32_t worst_count, worst_capacity;
  bool worst_of_start;
} dc_changer;

struct dc_change_kind {
  const char *name;
  bool adds;
  // Chooses the next change and leaves the graph as it is. A failure goes into `status`.
  dc_change (*draw)(dc_changer *changer);
  // Optional, for lookahead.h: the edge that `draw` would delete, given this stream. Needs a
  // positive edge.
  uint32_t (*foresee)(const dc_solution *solution, dc_random *random);
};

// NULL for an unknown name.
const dc_change_kind *dc_find_change(const char *name);

// Draws the next change and makes it.
dc_change dc_make_change(dc_changer *changer);
void dc_changer_free(dc_changer *changer);

// A number for each vertex, with any content, or NULL.
uint32_t *dc_changer_scratch(dc_changer *changer);

// The uniform changes, on which the others fall back.
dc_change dc_delete_any(dc_changer *changer);
dc_change dc_add_any(dc_changer *changer);

static inline dc_change dc_no_change(void) {
  return (dc_change){DC_OP_NONE, DC_NONE, DC_NONE, DC_NONE};
}

static inline dc_change dc_addition(const uint32_t u, const uint32_t v) {
  return (dc_change){DC_OP_ADD, u < v ? u : v, u < v ? v : u, DC_NONE};
}

static inline dc_change dc_deletion(const dc_graph *const graph, const uint32_t edge) {
  return (dc_change){DC_OP_DELETE, graph->edges[edge].end[0], graph->edges[edge].end[1], edge};
}

// The number of edges of a complete graph.
static inline int64_t dc_pairs_among(const int64_t vertices) {
  return vertices * (vertices - 1) / 2;
}

#endif
