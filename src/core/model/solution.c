#include "model/solution.h"

#include <stdlib.h>

#include "base/allocate.h"
#include "model/encoding.h"

static bool reserve_edges(dc_solution *const solution) {
  const uint32_t capacity = solution->graph->edge_capacity;
  dc_journal_break(&solution->journal);
  bool ok = dc_sets_reserve(&solution->sets, solution->edge_capacity, capacity);
  if (solution->counts) {
    solution->values = dc_resize(solution->values, capacity, sizeof(int64_t), &ok);
  }
  if (solution->problem.max_step > 1) {
    solution->steps = dc_resize(solution->steps, capacity, sizeof(int64_t), &ok);
  }
  if (ok) {
    solution->edge_capacity = capacity;
  }
  return ok;
}

dc_status dc_solution_init(dc_solution *const solution, dc_graph *const graph,
                           const dc_problem *const problem, const bool undoable) {
  solution->problem = *problem;
  solution->on_vertices = problem->encoding->on_vertices;
  solution->counts = problem->encoding->counts;
  solution->graph = graph;
  solution->sets.journal = &solution->journal;
  solution->loads = dc_allocate(graph->n, sizeof *solution->loads);
  solution->cover = dc_allocate(graph->n, sizeof *solution->cover);
  const bool ok = solution->loads != NULL && solution->cover != NULL && reserve_edges(solution) &&
                  (!undoable || dc_journal_reserve(&solution->journal, graph->now.m));
  return ok ? DC_OK : DC_NO_MEMORY;
}

void dc_solution_free(dc_solution *const solution) {
  free(solution->loads);
  free(solution->cover);
  free(solution->values);
  free(solution->steps);
  dc_sets_free(&solution->sets);
  dc_journal_free(&solution->journal);
}

void dc_solution_save(dc_solution *const solution) {
  solution->saved_score = solution->score;
  memcpy(solution->saved_sizes, solution->sets.size, sizeof solution->saved_sizes);
  dc_journal_open(&solution->journal);
}

bool dc_solution_undo(dc_solution *const solution) {
  if (!dc_journal_undo(&solution->journal)) {
    return false;
  }
  solution->score = solution->saved_score;
  memcpy(solution->sets.size, solution->saved_sizes, sizeof solution->saved_sizes);
  return true;
}

static void add_load(dc_solution *const solution, const uint32_t vertex, const int64_t delta,
                     const uint32_t edge_xor) {
  DC_REMEMBER(&solution->journal, solution->loads, vertex);
  solution->loads[vertex].surplus += delta;
  solution->loads[vertex].edge_xor ^= edge_xor;
}

static void write_number(dc_solution *const solution, int64_t *const numbers, const uint32_t edge,
                         const int64_t number) {
  DC_REMEMBER(&solution->journal, numbers, edge);
  numbers[edge] = number;
}

void dc_shift(dc_solution *const solution, const uint32_t position, const int64_t delta) {
  solution->score.value_sum += delta;
  if (solution->on_vertices) {
    add_load(solution, position, delta, 0);
    return;
  }
  const int64_t before = dc_edge_value(solution, position);
  const bool crosses_zero = before == 0 || before + delta == 0;
  if (solution->counts) {
    write_number(solution, solution->values, position, before + delta);
  }
  if (crosses_zero) {
    dc_set_assign(&solution->sets, DC_POSITIVE, position, before == 0);
  }
  for (int side = 0; side < 2; side++) {
    add_load(solution, solution->graph->edges[position].end[side], delta,
             crosses_zero ? position : 0);
  }
  if (solution->problem.encoding->note_shift != NULL) {
    solution->problem.encoding->note_shift(solution, position, delta);
  }
}

static void cover_listed_edges(dc_solution *const solution, const uint32_t vertex) {
  dc_edge_sets *const sets = &solution->sets;
  const uint32_t listed = sets->size[DC_UNCOVERED].listed;
  for (uint32_t i = 0; i < listed; i++) {
    const uint32_t edge = sets->list[DC_UNCOVERED][i];
    if (dc_set_has(sets, DC_UNCOVERED, edge) &&
        dc_edge_touches(&solution->graph->edges[edge], vertex)) {
      dc_set_strike(sets, DC_UNCOVERED, edge);
    }
  }
  solution->graph->work += listed;
  dc_set_tidy(sets, DC_UNCOVERED);
}

// The edges to neighbours outside the cover are the ones that this vertex decides.
static void assign_open_edges(dc_solution *const solution, const uint32_t vertex,
                              const bool uncovered) {
  const dc_arc *const arcs = dc_arcs_of(solution->graph, vertex);
  const uint32_t degree = dc_degree(solution->graph, vertex);
  const uint8_t *const cover = solution->cover;
  for (uint32_t i = 0; i < degree; i++) {
    if (!cover[arcs[i].neighbour]) {
      dc_set_assign(&solution->sets, DC_UNCOVERED, arcs[i].edge, uncovered);
    }
  }
  solution->graph->work += degree;
}

void dc_settle(dc_solution *const solution, const uint32_t vertex) {
  const bool enters = solution->loads[vertex].surplus >= 0;
  if (enters == dc_in_cover(solution, vertex)) {
    return;
  }
  DC_REMEMBER(&solution->journal, solution->cover, vertex);
  solution->cover[vertex] = enters;
  const int64_t sign = enters ? 1 : -1;
  solution->score.cover_size += sign;
  solution->score.cover_weight += sign * dc_weight(solution, vertex);
  if (enters && dc_uncovered_list_is_shorter(solution, vertex)) {
    cover_listed_edges(solution, vertex);
  } else {
    assign_open_edges(solution, vertex, !enters);
  }
}

bool dc_apply(dc_solution *const solution, const dc_mutation *const mutation) {
  bool differs = false;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const int64_t delta = dc_move_delta(solution, mutation->moves[i]);
    if (delta != 0) {
      dc_shift(solution, mutation->moves[i].position, delta);
      differs = true;
    }
  }
  // Only now, so that a hub which swaps one edge for another never leaves the cover.
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t position = mutation->moves[i].position;
    if (solution->on_vertices) {
      dc_settle(solution, position);
    } else {
      dc_settle(solution, solution->graph->edges[position].end[0]);
      dc_settle(solution, solution->graph->edges[position].end[1]);
    }
  }
  return differs;
}

static void set_step(dc_solution *const solution, const uint32_t edge, const int64_t step) {
  if (step > 1) {
    write_number(solution, solution->steps, edge, step);
  }
  dc_set_assign(&solution->sets, DC_LONG_STEP, edge, step > 1);
}

bool dc_adapt_steps(dc_solution *const solution, const dc_mutation *const mutation,
                    const bool accepted) {
  bool changed = false;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t edge = mutation->moves[i].position;
    const int64_t step = dc_step(solution, edge);
    const int64_t next =
        accepted ? dc_min(2 * step, solution->problem.max_step) : dc_max(step / 2, 1);
    if (next != step) {
      set_step(solution, edge, next);
      changed = true;
    }
  }
  return changed;
}

dc_status dc_add_edge(dc_solution *const solution, const uint32_t u, const uint32_t v) {
  const dc_status status = dc_graph_add(solution->graph, u, v);
  if (status != DC_OK) {
    return status;
  }
  if (solution->edge_capacity < solution->graph->edge_capacity && !reserve_edges(solution)) {
    return DC_NO_MEMORY;
  }
  if (!dc_in_cover(solution, u) && !dc_in_cover(solution, v)) {
    dc_set_insert(&solution->sets, DC_UNCOVERED, solution->graph->now.m - 1);
  }
  return DC_OK;
}

// Hands all that is known of the edge `from` to the vacant id `to`.
static void rename_edge(dc_solution *const solution, const uint32_t from, const uint32_t to) {
  if (dc_edge_in(solution, DC_POSITIVE, from)) {
    add_load(solution, solution->graph->edges[to].end[0], 0, from ^ to);
    add_load(solution, solution->graph->edges[to].end[1], 0, from ^ to);
    if (solution->counts) {
      write_number(solution, solution->values, to, solution->values[from]);
    }
  }
  if (dc_edge_in(solution, DC_LONG_STEP, from)) {
    write_number(solution, solution->steps, to, solution->steps[from]);
  }
  for (dc_set set = 0; set < DC_SETS; set++) {
    if (dc_edge_in(solution, set, from)) {
      dc_set_insert(&solution->sets, set, to);
      dc_set_remove(&solution->sets, set, from);
    }
  }
}

void dc_delete_edge(dc_solution *const solution, const uint32_t edge) {
  const dc_edge deleted = solution->graph->edges[edge];
  const int64_t value = dc_edge_value(solution, edge);
  if (value > 0) {
    dc_shift(solution, edge, -value);
  }
  dc_set_assign(&solution->sets, DC_UNCOVERED, edge, false);
  dc_set_assign(&solution->sets, DC_LONG_STEP, edge, false);
  dc_graph_delete(solution->graph, edge);
  if (edge != solution->graph->now.m) {
    rename_edge(solution, solution->graph->now.m, edge);
  }
  if (value > 0) {
    dc_settle(solution, deleted.end[0]);
    dc_settle(solution, deleted.end[1]);
  }
}

uint32_t dc_free_neighbours(const dc_solution *const solution, const uint32_t vertex) {
  const dc_arc *const arcs = dc_arcs_of(solution->graph, vertex);
  const uint32_t degree = dc_degree(solution->graph, vertex);
  uint32_t count = 0;
  for (uint32_t i = 0; i < degree; i++) {
    count += !dc_in_cover(solution, arcs[i].neighbour);
  }
  solution->graph->work += degree;
  return count;
}
