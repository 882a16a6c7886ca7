// Changes to the graph. Each kind is a part (part.h) in kinds/, listed in change.c.
#ifndef DC_CHANGE_H
#define DC_CHANGE_H

#include "base/question.h"
#include "model/population.h"

typedef enum { DC_OP_START, DC_OP_ADD, DC_OP_DELETE, DC_OP_NONE, DC_OP_MOVE } dc_op;

typedef struct {
  dc_op op;
  uint32_t from, to; // DC_NONE if there is no edge to name
  uint32_t edge;     // the id of an edge to delete
} dc_change;

typedef struct dc_change_kind dc_change_kind;

// What one thread needs to make changes.
typedef struct {
  const dc_change_kind *kind;
  void *state; // the kind's
  dc_population *population;
  dc_random random;
  uint32_t made;    // in this replicate
  dc_status status; // of the latest change
  dc_question question;
  uint32_t *by_vertex; // see dc_changer_scratch()
} dc_changer;

struct dc_change_kind {
  const char *name;
  bool adds;
  // Makes the next change through dc_play(), and describes it. It reports a failure or a question
  // in the changer.
  dc_change (*make)(dc_changer *changer);
  // Optional, for lookahead.h: the edge that `make` would delete, given this stream. Needs a
  // positive edge.
  uint32_t (*foresee)(const dc_solution *solution, dc_random *random);

  // Optional, for a kind with state. `open` sees the graph as it was built.
  size_t state_size;
  dc_status (*open)(dc_changer *changer, const dc_settings *settings);
  void (*release)(void *state);
};

extern const void *const dc_change_kinds[];

// Makes a zeroed `changer` ready but for its stream. Free it on failure too.
dc_status dc_changer_init(dc_changer *changer, const dc_change_kind *kind,
                          const dc_settings *settings, dc_population *population);
void dc_changer_free(dc_changer *changer);

// A number for each vertex, with any content, or NULL.
uint32_t *dc_changer_scratch(dc_changer *changer);

// A view of settings with the items `n`, `from` and `to`.
dc_edge_list dc_edges_in(const dc_settings *edges);

// The result counts only if the changer's status is then DC_OK.
static inline dc_change dc_make_change(dc_changer *const changer) {
  changer->status = DC_OK;
  const dc_change change = changer->kind->make(changer);
  changer->made += changer->status == DC_OK && changer->made < UINT32_MAX;
  return change;
}

// Does to the graph and its solutions what the change says, and returns it.
static inline dc_change dc_play(dc_changer *const changer, const dc_change change) {
  if (change.op == DC_OP_ADD) {
    changer->status = dc_add_edge(changer->population, change.from, change.to);
  } else if (change.op == DC_OP_DELETE) {
    dc_delete_edge(changer->population, change.edge);
  }
  return change;
}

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
