// One thread's search: a population, and a scheme and an engine that work on it.
#ifndef DC_SEARCH_H
#define DC_SEARCH_H

#include "model/population.h"
#include "search/scheme.h"

typedef struct {
  dc_law_spec law;
  const dc_engine *engine;
  const dc_scheme *scheme;
  const dc_settings *settings; // for the scheme
} dc_algorithm;

struct dc_search {
  dc_population population;
  const dc_encoding *encoding;
  dc_algorithm algorithm;
  void *engine_state, *scheme_state;
  dc_mutation mutation; // the latest one
  dc_random random;
  int64_t clock;    // evaluations so far
  int64_t pause_at; // a value of the graph's work
  dc_status status;
  dc_question question;
  dc_law_cache laws;
};

// Makes a zeroed `search`, which must then stay where it is, ready for its scheme to begin. Free it
// on failure too.
dc_status dc_search_init(dc_search *search, const dc_problem *problem,
                         const dc_algorithm *algorithm, dc_outlook outlook);
void dc_search_free(dc_search *search);

// A scheme's `begin` for `size` members, each with its own draw of the start.
void dc_search_populate(dc_search *search, uint32_t size, const dc_start *start);

static inline void dc_add_work(dc_search *const search, const int64_t steps) {
  search->population.graph.work += steps;
}

static inline int64_t dc_work_left(const dc_search *const search) {
  return search->pause_at - search->population.graph.work;
}

static inline bool dc_may_evaluate(const dc_search *const search, const int64_t until) {
  return search->clock < until && dc_work_left(search) > 0;
}

// The law for len > 0 positions. On NULL, the status says why.
static inline const dc_law *dc_search_law(dc_search *const search, const uint32_t len) {
  return dc_law_for(&search->laws, &search->algorithm.law, len, &search->status, &search->question);
}

// A member's score, as the engine has it.
static inline dc_score dc_search_score(dc_search *const search, const dc_solution *const member) {
  const dc_engine *const engine = search->algorithm.engine;
  return engine->rescore != NULL ? engine->rescore(search, member) : dc_score_of(member);
}

// Draws the rest of the latest mutation, given the moves that it has.
static inline bool dc_complete_mutation(dc_search *const search, const dc_law *const law) {
  const uint32_t size = dc_law_draw(law, search->mutation.size, &search->random);
  dc_add_work(search, size + 1);
  if (!dc_mutation_fill(&search->mutation, size, law->len, &search->random)) {
    search->status = DC_NO_MEMORY;
    return false;
  }
  return true;
}

// Lets the latest offspring replace its parent, or the parent learn from its rejection. Returns
// whether a value changed.
static inline bool dc_conclude(dc_search *const search, dc_solution *const parent,
                               const dc_verdict verdict) {
  if (verdict == DC_REJECTED && parent->adapts) {
    parent->genotype->reject(parent, &search->mutation);
  }
  return verdict == DC_ACCEPTED && parent->genotype->apply(parent, &search->mutation);
}

#endif
