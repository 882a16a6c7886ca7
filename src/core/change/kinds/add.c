// Additions: a uniform non-edge, among all vertices or among those outside the cover.
#include "change/kinds/add.h"

// A lucky guess is O(1) and counting is O(n). Both are uniform, so the mix is too.
enum { GUESSES = 64 };

// `barred` marks the vertices to leave out, or is NULL.
static bool is_eligible(const uint8_t *const barred, const uint32_t vertex) {
  return barred == NULL || !barred[vertex];
}

static uint32_t draw_vertex(dc_changer *const changer, const uint8_t *const barred) {
  for (;;) {
    const uint32_t vertex = dc_random_below(&changer->random, changer->population->graph.n);
    changer->population->graph.work++;
    if (is_eligible(barred, vertex)) {
      return vertex;
    }
  }
}

// The eligible vertex with this rank among those that `u` has no edge to.
static uint32_t stranger_of(const dc_graph *const graph, const uint8_t *const barred,
                            uint32_t *const known, const uint32_t u, int64_t rank) {
  memset(known, 0, graph->n * sizeof *known);
  known[u] = 1;
  for (uint32_t i = 0; i < dc_degree(graph, u); i++) {
    known[dc_arcs_of(graph, u)[i].neighbour] = 1;
  }
  uint32_t v = 0;
  while (known[v] || !is_eligible(barred, v) || rank-- > 0) {
    v++;
  }
  return v;
}

static dc_change add_by_counting(dc_changer *const changer, const uint8_t *const barred,
                                 const int64_t eligible, const int64_t non_edges) {
  dc_graph *const graph = &changer->population->graph;
  uint32_t *const known = dc_changer_scratch(changer);
  if (known == NULL) {
    return dc_no_change();
  }
  graph->work += graph->n;
  int64_t rank = (int64_t)dc_random_below_wide(&changer->random, 2 * (uint64_t)non_edges);
  for (uint32_t u = 0;; u++) {
    if (!is_eligible(barred, u)) {
      continue;
    }
    const int64_t strangers =
        eligible - 1 -
        (barred == NULL ? dc_degree(graph, u) : dc_free_neighbours(changer->population->best, u));
    if (rank < strangers) {
      return dc_play(changer, dc_addition(u, stranger_of(graph, barred, known, u, rank)));
    }
    rank -= strangers;
  }
}

static dc_change add_among(dc_changer *const changer, const uint8_t *const barred,
                           const int64_t eligible, const int64_t edges_among) {
  const int64_t non_edges = dc_pairs_among(eligible) - edges_among;
  if (non_edges == 0) {
    return dc_no_change();
  }
  for (int guess = 0; guess < GUESSES; guess++) {
    const uint32_t u = draw_vertex(changer, barred);
    const uint32_t v = draw_vertex(changer, barred);
    if (u != v && dc_graph_find(&changer->population->graph, u, v) == DC_NONE) {
      return dc_play(changer, dc_addition(u, v));
    }
  }
  return add_by_counting(changer, barred, eligible, non_edges);
}

dc_change dc_add_any(dc_changer *const changer) {
  const dc_graph *const graph = &changer->population->graph;
  return add_among(changer, NULL, graph->n, graph->now.m);
}

static dc_change add_uncovered(dc_changer *const changer) {
  const dc_solution *const solution = changer->population->best;
  const dc_score score = dc_score_of(solution);
  const dc_change change =
      add_among(changer, solution->cover, solution->graph->n - score.cover_size, score.uncovered);
  return change.op == DC_OP_NONE && changer->status == DC_OK ? dc_add_any(changer) : change;
}

const dc_change_kind dc_add_any_kind = {.name = "add_any", .adds = true, .make = dc_add_any};
const dc_change_kind dc_add_uncovered_kind = {
    .name = "add_uncovered", .adds = true, .make = add_uncovered};
