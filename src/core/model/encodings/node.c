// A bit per vertex: the chosen vertices are the cover.
#include "model/genotypes/vertex_bits.h"
#include "model/plain.h"

static dc_score evaluate(const dc_plain_solution *const plain) {
  for (uint32_t v = 0; v < plain->graph->n; v++) {
    plain->in_cover[v] = plain->values[v] == 1;
  }
  dc_score score = dc_plain_cover_score(plain);
  score.value_sum = score.cover_size;
  return score;
}

// Whether a vertex that leaves the cover has a neighbour that stays outside it.
static bool uncovers_an_edge(const dc_solution *const solution, const dc_mutation *const mutation,
                             const uint32_t vertex) {
  const dc_arc *const arcs = dc_arcs_of(solution->graph, vertex);
  const uint32_t degree = dc_degree(solution->graph, vertex);
  uint32_t i = 0;
  while (i < degree && (dc_in_cover(solution, arcs[i].neighbour) ||
                        dc_mutation_has(mutation, arcs[i].neighbour))) {
    i++;
  }
  solution->graph->work += i;
  return i < degree;
}

// For a parent that is a cover: most offspring only add vertices, or are no cover.
static bool is_plainly_worse(const dc_solution *const solution, const dc_mutation *const mutation) {
  for (uint32_t i = 0; i < mutation->size; i++) {
    if (dc_in_cover(solution, mutation->moves[i].position)) {
      return uncovers_an_edge(solution, mutation, mutation->moves[i].position);
    }
  }
  return mutation->size > 0;
}

static bool accepts(dc_solution *const solution, const dc_mutation *const mutation) {
  // The shortcut searches the mutation for each neighbour, which a long one would make quadratic.
  if (mutation->size <= DC_SHORT_MUTATION && dc_set_count(&solution->sets, DC_UNCOVERED) == 0 &&
      is_plainly_worse(solution, mutation)) {
    return false;
  }
  dc_trial trial = dc_try_vertex_bits(solution, mutation);
  return dc_trial_cover_no_worse(&trial);
}

const dc_encoding dc_node_encoding = {.name = "node",
                                      .genotype = &dc_vertex_bits,
                                      .evaluate = evaluate,
                                      .prefers = dc_plain_not_worse,
                                      .accepts = accepts};
