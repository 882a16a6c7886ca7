// The pseudo-code as printed: copy, mutate, compute the whole fitness. The incremental solution
// follows along for the changes to work on, but decides nothing and scores nothing.
#include "base/allocate.h"
#include "search/engine.h"

static bool reserve(dc_literal_state *const state, const uint32_t len, const uint32_t n) {
  bool ok = true;
  if (state->parent == NULL || len > state->capacity) {
    const uint32_t capacity = len + len / 2;
    state->parent = dc_resize(state->parent, capacity, sizeof *state->parent, &ok);
    state->offspring = dc_resize(state->offspring, capacity, sizeof *state->offspring, &ok);
    state->loads = dc_resize(state->loads, n, sizeof *state->loads, &ok);
    state->in_cover = dc_resize(state->in_cover, n, sizeof *state->in_cover, &ok);
    state->capacity = ok ? capacity : 0;
  }
  return ok;
}

static dc_score evaluate(dc_search *const search, const int64_t *const values) {
  const dc_plain_solution plain = {&search->graph, search->solution.problem.weights, values,
                                   search->literal.loads, search->literal.in_cover};
  search->graph.work += search->graph.n + search->graph.now.m;
  return search->solution.problem.encoding->evaluate(&plain);
}

static dc_score rescore(dc_search *const search) {
  dc_literal_state *const state = &search->literal;
  const uint32_t len = dc_positions(&search->solution);
  if (!reserve(state, len, search->graph.n)) {
    search->status = DC_NO_MEMORY;
    return state->score;
  }
  for (uint32_t i = 0; i < len; i++) {
    state->parent[i] = dc_value(&search->solution, i);
  }
  state->score = evaluate(search, state->parent);
  return state->score;
}

static void mutate(const dc_search *const search, int64_t *const values) {
  for (uint32_t i = 0; i < search->mutation.size; i++) {
    const dc_move move = search->mutation.moves[i];
    int64_t *const value = &values[move.position];
    if (search->solution.counts) {
      const int64_t step = dc_step(&search->solution, move.position);
      *value = move.up ? *value + step : dc_max(*value - step, 0);
    } else {
      *value = !*value;
    }
  }
}

static bool advance(dc_search *const search, const dc_law *const law, const int64_t until) {
  dc_literal_state *const state = &search->literal;
  dc_outcome outcome = DC_UNCHANGED;
  while (outcome == DC_UNCHANGED && dc_may_evaluate(search, until)) {
    search->clock++;
    search->mutation.size = 0;
    if (!dc_complete_mutation(search, law)) {
      break;
    }
    memcpy(state->offspring, state->parent, law->len * sizeof *state->offspring);
    mutate(search, state->offspring);
    const dc_score score = evaluate(search, state->offspring);
    outcome =
        dc_conclude(search, search->solution.problem.encoding->prefers(&score, &state->score));
  }
  return outcome == DC_MOVED;
}

const dc_engine dc_literal_engine = {.name = "literal", .advance = advance, .rescore = rescore};
