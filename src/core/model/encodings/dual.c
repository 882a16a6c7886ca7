// The paper's Equation 2: a whole number per edge, with the tight vertices as the cover. The parent
// is always feasible, so no surplus is above 0.
//
// An accepted mutation with unit steps that raises no uncovered edge must pay for each raise by a
// lowering at a tight end. It is strictly better, so it either covers an edge, which takes a
// "transfer", or has more raises than lowerings, which takes an "augmentation". Both are far rarer
// than a raise beside a lowering, so a solved solution costs almost nothing to wait on.
#include "model/genotypes/edge_counts.h"
#include "model/plain.h"
#include "model/witness.h"

static dc_score evaluate(const dc_plain_solution *const plain) {
  const int64_t sum = dc_plain_loads(plain);
  int64_t overloaded = 0;
  for (uint32_t v = 0; v < plain->graph->n; v++) {
    plain->in_cover[v] = plain->loads[v] == dc_plain_weight(plain, v);
    overloaded += plain->loads[v] > dc_plain_weight(plain, v);
  }
  dc_score score = dc_plain_cover_score(plain);
  score.violations = overloaded;
  score.value_sum = sum;
  return score;
}

static bool prefers(const dc_score *const offspring, const dc_score *const parent) {
  if (offspring->violations != parent->violations) {
    return offspring->violations < parent->violations;
  }
  if (offspring->uncovered != parent->uncovered) {
    return offspring->uncovered < parent->uncovered;
  }
  return offspring->value_sum > parent->value_sum;
}

static bool accepts(dc_solution *const solution, const dc_mutation *const mutation) {
  uint32_t raised = 0;
  uint32_t blocked = 0;
  uint32_t lowered = 0;
  unsigned seen = 0;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const dc_move move = mutation->moves[i];
    const unsigned flags = solution->sets.flags[move.position];
    raised += move.up;
    blocked += move.up & !(flags & DC_MEMBER(DC_UNCOVERED));
    lowered += !move.up & ((flags & DC_MEMBER(DC_POSITIVE)) != 0);
    seen |= flags;
  }
  const bool unit_steps = !(seen & DC_MEMBER(DC_LONG_STEP));
  if (raised == 0 || (blocked > 2 * lowered && (unit_steps || lowered == 0))) {
    return false;
  }
  if (raised == 1 && lowered == 0 && unit_steps) {
    return true; // one more on an uncovered edge
  }
  dc_trial trial = dc_try_edge_counts(solution, mutation);
  for (uint32_t i = 0; i < trial.size; i++) {
    if (trial.touches[i].surplus > 0) {
      return false;
    }
  }
  const int64_t more_uncovered = dc_trial_uncovered_change(&trial);
  return more_uncovered != 0 ? more_uncovered < 0 : trial.value_change > 0;
}

static bool draw_long_step(dc_solution *const solution, dc_random *const random,
                           dc_mutation *const mutation) {
  const uint32_t edge = dc_set_draw(&solution->sets, DC_LONG_STEP, random);
  dc_mutation_push(mutation, edge, dc_random_coin(random));
  return true;
}

// One of the vertex's arcs, each with the chance 1 / degree_bound, or NULL.
static const dc_arc *draw_arc(const dc_graph *const graph, const uint32_t vertex,
                              dc_random *const random) {
  const uint32_t slot = dc_random_below(random, graph->now.degree_bound);
  return slot < dc_degree(graph, vertex) ? &dc_arcs_of(graph, vertex)[slot] : NULL;
}

static uint32_t draw_end(const dc_graph *const graph, const uint32_t edge,
                         dc_random *const random) {
  return graph->edges[edge].end[dc_random_coin(random)];
}

// Transfers and augmentations are each drawn in the way that needs fewer slots: by walking along
// arcs where degrees are small, else by drawing their edges apart and checking that they meet.
static double arc_pairs(const dc_solution *const solution) {
  return (double)solution->graph->now.degree_bound * solution->graph->now.degree_bound;
}

static double positive_ends(const dc_solution *const solution) {
  return 2.0 * dc_set_count(&solution->sets, DC_POSITIVE);
}

static double augmentations_by_walk(const dc_solution *const solution) {
  return dc_set_count(&solution->sets, DC_POSITIVE) * arc_pairs(solution);
}

static double pairs_of_ends(const dc_solution *const solution) {
  return 4.0 * solution->graph->now.m * solution->graph->now.m;
}

// A transfer raises an edge from a tight vertex to an open one and lowers a positive edge at the
// tight one. It counts once for each uncovered edge at the open vertex.
static bool draw_transfer(dc_solution *const solution, dc_random *const random,
                          dc_mutation *const mutation) {
  dc_graph *const graph = solution->graph;
  const uint32_t open = draw_end(graph, dc_set_draw(&solution->sets, DC_UNCOVERED, random), random);
  uint32_t tight = 0;
  uint32_t raised = 0;
  uint32_t lowered = 0;
  if (arc_pairs(solution) < positive_ends(solution)) {
    const dc_arc *const first = draw_arc(graph, open, random);
    const dc_arc *const second = first == NULL ? NULL : draw_arc(graph, first->neighbour, random);
    if (second == NULL) {
      return false;
    }
    tight = first->neighbour;
    raised = first->edge;
    lowered = second->edge;
  } else {
    lowered = dc_set_draw(&solution->sets, DC_POSITIVE, random);
    tight = draw_end(graph, lowered, random);
    raised = dc_graph_find(graph, open, tight);
  }
  dc_mutation_push(mutation, raised, true);
  dc_mutation_push(mutation, lowered, false);
  return raised != DC_NONE && raised != lowered && dc_in_cover(solution, tight) &&
         dc_edge_in(solution, DC_POSITIVE, lowered);
}

static uint64_t count_moves_at(const dc_solution *const solution, const dc_mutation *const mutation,
                               const uint32_t vertex, const bool up) {
  uint64_t count = 0;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const dc_move move = mutation->moves[i];
    count += (up ? move.up : dc_is_lowering(solution, move)) &&
             dc_edge_touches(&solution->graph->edges[move.position], vertex);
  }
  return count;
}

static uint64_t held_transfers(const dc_solution *const solution,
                               const dc_mutation *const mutation) {
  uint64_t count = 0;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const uint32_t *const end = solution->graph->edges[mutation->moves[i].position].end;
    const bool first_is_tight = dc_in_cover(solution, end[0]);
    if (mutation->moves[i].up && first_is_tight != dc_in_cover(solution, end[1])) {
      count += count_moves_at(solution, mutation, end[!first_is_tight], false) *
               dc_free_neighbours(solution, end[first_is_tight]);
    }
  }
  return count;
}

static bool both_ends_tight(const dc_solution *const solution, const uint32_t edge) {
  const uint32_t *const end = solution->graph->edges[edge].end;
  return dc_in_cover(solution, end[0]) && dc_in_cover(solution, end[1]);
}

// An augmentation lowers a positive edge between two tight vertices and raises an edge at each.
static bool draw_augmentation(dc_solution *const solution, dc_random *const random,
                              dc_mutation *const mutation) {
  dc_graph *const graph = solution->graph;
  uint32_t lowered = DC_NONE;
  if (augmentations_by_walk(solution) < pairs_of_ends(solution)) {
    lowered = dc_set_draw(&solution->sets, DC_POSITIVE, random);
    for (int side = 0; side < 2; side++) {
      const dc_arc *const arc = draw_arc(graph, graph->edges[lowered].end[side], random);
      if (arc == NULL) {
        return false;
      }
      dc_mutation_push(mutation, arc->edge, true);
    }
  } else {
    uint32_t end[2];
    for (int side = 0; side < 2; side++) {
      dc_mutation_push(mutation, dc_random_below(random, graph->now.m), true);
      end[side] = draw_end(graph, mutation->moves[side].position, random);
    }
    lowered = end[0] < end[1] ? dc_graph_find(graph, end[0], end[1]) : DC_NONE;
  }
  if (lowered == DC_NONE || dc_mutation_has(mutation, lowered)) {
    return false;
  }
  dc_mutation_push(mutation, lowered, false);
  return dc_edge_in(solution, DC_POSITIVE, lowered) && both_ends_tight(solution, lowered);
}

static uint64_t held_augmentations(const dc_solution *const solution,
                                   const dc_mutation *const mutation) {
  uint64_t count = 0;
  for (uint32_t i = 0; i < mutation->size; i++) {
    const dc_move move = mutation->moves[i];
    if (dc_is_lowering(solution, move) && both_ends_tight(solution, move.position)) {
      const uint32_t *const end = solution->graph->edges[move.position].end;
      count += count_moves_at(solution, mutation, end[0], true) *
               count_moves_at(solution, mutation, end[1], true);
    }
  }
  return count;
}

enum { UNCOVERED, LONG_STEP, TRANSFER, AUGMENTATION, FAMILIES };

static const dc_witness_family families[FAMILIES] = {
    [UNCOVERED] = {1, 0, dc_draw_uncovered_raise, dc_held_uncovered_raises},
    [LONG_STEP] = {1, 0, draw_long_step, dc_held_marked},
    [TRANSFER] = {2, 1, draw_transfer, held_transfers},
    [AUGMENTATION] = {3, 1, draw_augmentation, held_augmentations}};

static double smaller(const double a, const double b) {
  return a < b ? a : b;
}

static void count_slots(const dc_solution *const solution, double slots[DC_MAX_FAMILIES]) {
  slots[UNCOVERED] = dc_set_count(&solution->sets, DC_UNCOVERED);
  slots[LONG_STEP] = 2.0 * dc_set_count(&solution->sets, DC_LONG_STEP);
  slots[TRANSFER] = 2 * slots[UNCOVERED] * smaller(arc_pairs(solution), positive_ends(solution));
  slots[AUGMENTATION] = smaller(augmentations_by_walk(solution), pairs_of_ends(solution));
}

const dc_encoding dc_dual_encoding = {.name = "dual",
                                      .genotype = &dc_edge_counts,
                                      .evaluate = evaluate,
                                      .prefers = prefers,
                                      .accepts = accepts,
                                      .family_count = FAMILIES,
                                      .families = families,
                                      .count_slots = count_slots,
                                      .raises_need_room = true};
