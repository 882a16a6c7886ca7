// A solution on a changing graph, with its cover and its fitness kept up to date. The encodings
// share this state: positions have values, values load vertices, and a vertex is in the cover once
// its load reaches its need, which is its weight for the dual and 1 for bits.
#ifndef DC_SOLUTION_H
#define DC_SOLUTION_H

#include "base/edge_sets.h"
#include "graph/graph.h"
#include "model/mutation.h"

typedef struct dc_encoding dc_encoding;

typedef struct {
  const dc_encoding *encoding;
  const double *weights; // by vertex: whole numbers with a total below 2^53; NULL for all 1
  int64_t max_step;      // 1, or the largest weight for adaptive steps
} dc_problem;

typedef struct {
  int64_t surplus;   // load minus need
  uint32_t edge_xor; // of its positive edges' ids, so the id of the edge if there is just one
  uint32_t touch;    // scratch for judging, 0 between calls
} dc_load;

typedef struct {
  int64_t violations; // ordered pairs of adjacent chosen edges, or overloaded vertices
  int64_t uncovered;
  int64_t cover_size, cover_weight;
  int64_t value_sum;
} dc_score;

typedef struct {
  dc_problem problem;
  bool on_vertices, counts; // the encoding's own, copied for speed
  dc_graph *graph;
  dc_load *loads;
  uint8_t *cover; // 1 for a vertex in the cover; judging borrows the second bit
  dc_edge_sets sets;
  int64_t *values; // of the edges in DC_POSITIVE; NULL for bits
  int64_t *steps;  // of the edges in DC_LONG_STEP; NULL for unit steps
  uint32_t edge_capacity;
  dc_score score; // dc_score_of() fills in `uncovered`
  dc_journal journal;
  dc_score saved_score;
  dc_set_size saved_sizes[DC_SETS];
} dc_solution;

// Allocates a zeroed `solution`, which must then stay where it is; start.h gives it values. Free
// it on failure too.
dc_status dc_solution_init(dc_solution *solution, dc_graph *graph, const dc_problem *problem,
                           bool undoable);
void dc_solution_free(dc_solution *solution);

// Marks the state that dc_solution_undo() returns to. That fails after too much work.
void dc_solution_save(dc_solution *solution);
bool dc_solution_undo(dc_solution *solution);

// Adds `delta`, which is not 0, to a position's value. The cover lags until dc_settle().
void dc_shift(dc_solution *solution, uint32_t position, int64_t delta);

// Moves a vertex into or out of the cover as its load says. O(1) if it stays, else O(degree).
void dc_settle(dc_solution *solution, uint32_t vertex);

// Makes the offspring the parent. Returns whether they differ; moves without effect are kept.
bool dc_apply(dc_solution *solution, const dc_mutation *mutation);

// Doubles or halves the steps of the mutated edges. Returns whether one changed.
bool dc_adapt_steps(dc_solution *solution, const dc_mutation *mutation, bool accepted);

// Change the graph and the solution together. The edge to add must be absent.
dc_status dc_add_edge(dc_solution *solution, uint32_t u, uint32_t v);
void dc_delete_edge(dc_solution *solution, uint32_t edge);

static inline uint32_t dc_positions(const dc_solution *const solution) {
  return solution->on_vertices ? solution->graph->n : solution->graph->now.m;
}

static inline int64_t dc_weight(const dc_solution *const solution, const uint32_t vertex) {
  return solution->problem.weights == NULL ? 1 : (int64_t)solution->problem.weights[vertex];
}

static inline bool dc_in_cover(const dc_solution *const solution, const uint32_t vertex) {
  return solution->cover[vertex] & 1;
}

static inline bool dc_edge_in(const dc_solution *const solution, const dc_set set,
                              const uint32_t edge) {
  return dc_set_has(&solution->sets, set, edge);
}

static inline int64_t dc_edge_value(const dc_solution *const solution, const uint32_t edge) {
  const bool positive = dc_edge_in(solution, DC_POSITIVE, edge);
  return positive && solution->counts ? solution->values[edge] : positive;
}

static inline int64_t dc_value(const dc_solution *const solution, const uint32_t position) {
  return solution->on_vertices ? dc_in_cover(solution, position)
                               : dc_edge_value(solution, position);
}

static inline int64_t dc_step(const dc_solution *const solution, const uint32_t edge) {
  return dc_edge_in(solution, DC_LONG_STEP, edge) ? solution->steps[edge] : 1;
}

// What a move adds to the value at its position.
static inline int64_t dc_move_delta(const dc_solution *const solution, const dc_move move) {
  const int64_t value = dc_value(solution, move.position);
  if (!solution->counts) {
    return 1 - 2 * value;
  }
  const int64_t step = dc_step(solution, move.position);
  return move.up ? step : -dc_min(step, value);
}

static inline bool dc_is_lowering(const dc_solution *const solution, const dc_move move) {
  return !move.up && dc_edge_in(solution, DC_POSITIVE, move.position);
}

static inline dc_score dc_score_of(const dc_solution *const solution) {
  dc_score score = solution->score;
  score.uncovered = dc_set_count(&solution->sets, DC_UNCOVERED);
  return score;
}

// Whether a vertex's uncovered edges are found sooner in the list of all than among its arcs.
static inline bool dc_uncovered_list_is_shorter(const dc_solution *const solution,
                                                const uint32_t vertex) {
  const uint32_t listed = solution->sets.size[DC_UNCOVERED].listed;
  return listed <= 8 || listed <= dc_degree(solution->graph, vertex) / 2;
}

// The number of neighbours outside the cover. O(degree).
uint32_t dc_free_neighbours(const dc_solution *solution, uint32_t vertex);

#endif
