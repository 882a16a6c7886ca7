// The engines: three ways to run one algorithm, with one law.
#ifndef DC_ENGINE_H
#define DC_ENGINE_H

#include "search/engines/sieve.h"

// The literal engine's copies of parent and offspring.
typedef struct {
  int64_t *parent, *offspring, *loads;
  bool *in_cover;
  uint32_t capacity;
  dc_score score;
} dc_literal_state;

typedef struct {
  dc_graph graph;
  dc_solution solution;
  dc_mutation mutation; // the latest one
  dc_random random;
  int64_t clock;    // evaluations so far
  int64_t pause_at; // a value of graph.work
  dc_status status;
  dc_literal_state literal;
  dc_sieve sieve;
} dc_search;

// Each engine is one file, listed in engine.c.
typedef struct {
  const char *name;
  // Runs evaluations until the state changes, the clock reads `until`, it is time to pause or the
  // status turns bad, whichever is first. Returns whether the solution moved. A pause draws
  // nothing, so it changes no result.
  bool (*advance)(dc_search *search, const dc_law *law, int64_t until);
  // Optional: the engine's own score, worked out anew after the start, each move and each change.
  dc_score (*rescore)(dc_search *search);
} dc_engine;

extern const dc_engine dc_literal_engine, dc_step_engine, dc_skip_engine;

// NULL for an unknown name.
const dc_engine *dc_find_engine(const char *name);

void dc_search_free(dc_search *search);

// What an evaluation did to the state. DC_ADAPTED: it changed only step sizes.
typedef enum { DC_UNCHANGED, DC_ADAPTED, DC_MOVED } dc_outcome;

// Acts on the verdict on the latest mutation.
static inline dc_outcome dc_conclude(dc_search *const search, const bool accepted) {
  const bool moved = accepted && dc_apply(&search->solution, &search->mutation);
  const bool adapted = search->solution.steps != NULL &&
                       dc_adapt_steps(&search->solution, &search->mutation, accepted);
  return moved ? DC_MOVED : adapted ? DC_ADAPTED : DC_UNCHANGED;
}

// Draws the rest of the latest mutation, given the moves that it has.
static inline bool dc_complete_mutation(dc_search *const search, const dc_law *const law) {
  const uint32_t size = dc_law_draw(law, search->mutation.size, &search->random);
  search->graph.work += size + 1;
  if (!dc_mutation_fill(&search->mutation, size, law->len, &search->random)) {
    search->status = DC_NO_MEMORY;
    return false;
  }
  return true;
}

static inline bool dc_search_may_go_on(const dc_search *const search) {
  return search->graph.work < search->pause_at;
}

static inline bool dc_may_evaluate(const dc_search *const search, const int64_t until) {
  return search->clock < until && dc_search_may_go_on(search);
}

#endif
