#include "run/runner.h"

static const int64_t NEVER = DC_HORIZON + 1;

// Replicates that start alike can be undone. An empty start has so far to go that it cannot pay.
static bool has_fixed_start(const dc_plan *const plan) {
  return plan->start.kind == DC_START_MAXIMAL || plan->start.kind == DC_START_GIVEN;
}

static dc_status build(dc_runner *const runner) {
  const dc_plan *const plan = runner->plan;
  const dc_change_kind *const change = plan->schedule.change.kind;
  dc_search *const search = &runner->search;
  const bool repeats = plan->replicates > 1;
  runner->built = true;
  runner->changer.spec = &plan->schedule.change;
  runner->changer.solution = &search->solution;
  if (!dc_mutation_grow(&search->mutation, DC_SHORT_MUTATION)) {
    return DC_NO_MEMORY;
  }
  const dc_status status =
      dc_graph_init(&search->graph, &plan->graph, change != NULL && change->adds, repeats);
  return status != DC_OK ? status
                         : dc_solution_init(&search->solution, &search->graph, &plan->problem,
                                            repeats && has_fixed_start(plan));
}

void dc_runner_free(dc_runner *const runner) {
  dc_search_free(&runner->search);
  dc_changer_free(&runner->changer);
  dc_law_cache_free(&runner->laws);
  dc_trace_free(&runner->trace);
}

static bool is_solved(const dc_runner *const runner) {
  return runner->score.uncovered == 0 && runner->score.violations == 0 &&
         (double)runner->score.cover_weight <= runner->plan->target;
}

static double time_now(const dc_runner *const runner) {
  return runner->epoch + (double)runner->search.clock;
}

// Takes note of the state after the start, a move or a change.
static void observe(dc_runner *const runner, const dc_change *const change) {
  dc_search *const search = &runner->search;
  const dc_engine *const engine = runner->plan->engine;
  runner->score = engine->rescore ? engine->rescore(search) : dc_score_of(&search->solution);
  if (DC_UNLIKELY(runner->plan->traced) && search->status == DC_OK) {
    const dc_trace_step step = {time_now(runner), *change, search->graph.now.m, is_solved(runner),
                                runner->score};
    search->status = dc_trace_record(&runner->trace, &step, &search->solution, &search->mutation);
  }
}

// While a row is open, its runtime cell holds the exact clock at which it opened.
static int64_t opened_at(const dc_runner *const runner, const size_t row) {
  int64_t clock = 0;
  memcpy(&clock, &runner->plan->columns.runtime[row], sizeof clock);
  return clock;
}

static void open_row(dc_runner *const runner, const dc_change *const change) {
  const dc_columns *const columns = &runner->plan->columns;
  const size_t row = runner->next_row++;
  const bool has_edge = change->from != DC_NONE;
  memcpy(&columns->runtime[row], &runner->search.clock, sizeof runner->search.clock);
  columns->time[row] = time_now(runner);
  columns->op[row] = (uint8_t)change->op;
  columns->from[row] = has_edge ? (int32_t)change->from + 1 : columns->missing_integer;
  columns->to[row] = has_edge ? (int32_t)change->to + 1 : columns->missing_integer;
  columns->m[row] = (int32_t)runner->search.graph.now.m;
  columns->uncovered[row] = (int32_t)runner->score.uncovered;
}

static void close_row(dc_runner *const runner, const bool solved) {
  const dc_plan *const plan = runner->plan;
  const dc_columns *const columns = &plan->columns;
  const dc_score *const score = &runner->score;
  const size_t row = runner->first_open++;
  columns->runtime[row] =
      solved ? (double)(runner->search.clock - opened_at(runner, row)) : plan->budget;
  columns->solved[row] = solved;
  columns->cover_size[row] = solved ? (int32_t)score->cover_size : columns->missing_integer;
  columns->cover_weight[row] = solved ? (double)score->cover_weight : columns->missing_real;
  columns->value_sum[row] = solved ? (double)score->value_sum : columns->missing_real;
  runner->rows_closed++;
}

static void time_next_change(dc_runner *const runner) {
  const dc_schedule *const schedule = &runner->plan->schedule;
  const uint32_t drawn = runner->changer.drawn;
  int64_t due = NEVER;
  if (schedule->timing == DC_PERIODIC) {
    due = runner->search.clock + schedule->every;
  } else if (schedule->timing == DC_PROBABILISTIC && schedule->p > 0) {
    due = runner->search.clock + dc_random_wait(&runner->times, dc_wait_scale(schedule->p));
  } else if (schedule->timing == DC_AT_TIMES && drawn < schedule->changes) {
    due = (int64_t)schedule->times[drawn];
  }
  runner->next_change = due;
}

static void reset(dc_runner *const runner, const uint32_t number) {
  const dc_plan *const plan = runner->plan;
  dc_search *const search = &runner->search;
  dc_random_seed(&search->random, plan->seed, number, DC_STREAM_SEARCH);
  dc_random_seed(&runner->changer.random, plan->seed, number, DC_STREAM_CHANGES);
  if (plan->schedule.timing == DC_PROBABILISTIC) {
    dc_random_seed(&runner->times, plan->seed, number, DC_STREAM_TIMES);
  }
  if (runner->changer.drawn > 0) {
    dc_graph_reset(&search->graph);
  }
  if (!dc_solution_undo(&search->solution)) {
    dc_solution_start(&search->solution, &plan->start, &search->random);
    dc_solution_save(&search->solution);
  }
  dc_look_ahead(&runner->ahead, plan, &search->solution, number);
  runner->changer.drawn = 0;
  search->clock = 0;
  runner->epoch = 0;
}

void dc_runner_begin(dc_runner *const runner, const uint32_t replicate) {
  const dc_plan *const plan = runner->plan;
  if (!runner->built) {
    runner->search.status = build(runner);
  }
  if (runner->search.status != DC_OK) {
    return;
  }
  reset(runner, plan->first_replicate + replicate);
  runner->first_open = runner->next_row = (size_t)replicate * dc_rows_per_replicate(plan);
  runner->end_row = runner->next_row + dc_rows_per_replicate(plan);
  runner->running = true;
  const dc_change start = {DC_OP_START, DC_NONE, DC_NONE, DC_NONE};
  observe(runner, &start);
  if (plan->records_start) {
    open_row(runner, &start);
  }
  time_next_change(runner);
}

static void change_graph(dc_runner *const runner) {
  const dc_change change = dc_make_change(&runner->changer);
  runner->changes++;
  runner->search.status = runner->changer.status;
  if (runner->search.status != DC_OK) {
    return;
  }
  observe(runner, &change);
  if (runner->next_row < runner->end_row) {
    open_row(runner, &change);
  }
  time_next_change(runner);
}

static void search_until(dc_runner *const runner, const int64_t until) {
  static const dc_change move = {DC_OP_MOVE, DC_NONE, DC_NONE, DC_NONE};
  dc_search *const search = &runner->search;
  const uint32_t len = dc_positions(&search->solution);
  if (len == 0) {
    search->clock = until;
    return;
  }
  const dc_law *const law = dc_law_for(&runner->laws, &runner->plan->law, len, &search->status);
  if (law != NULL && runner->plan->engine->advance(search, law, until)) {
    runner->moves++;
    observe(runner, &move);
  }
}

// When the oldest open row runs out of budget, or else the horizon.
static int64_t deadline(const dc_runner *const runner) {
  const double budget = runner->plan->budget;
  if (runner->first_open == runner->next_row || isinf(budget)) {
    return DC_HORIZON;
  }
  return opened_at(runner, runner->first_open) + (int64_t)budget;
}

// Does the one thing that is next. A change that is due goes before a deadline at the same time,
// as it costs no evaluation and may solve the row.
static void take_turn(dc_runner *const runner) {
  dc_search *const search = &runner->search;
  const bool has_open_row = runner->first_open < runner->next_row;
  if (has_open_row && is_solved(runner)) {
    close_row(runner, true);
  } else if (!has_open_row && runner->plan->schedule.timing == DC_AFTER_REPAIR) {
    const bool never_ended = search->clock == DC_HORIZON;
    runner->epoch = never_ended ? HUGE_VAL : time_now(runner);
    search->clock = 0;
    change_graph(runner);
  } else if (search->clock == runner->next_change) {
    change_graph(runner);
  } else if (has_open_row && search->clock == deadline(runner)) {
    close_row(runner, false);
  } else if (search->clock == DC_HORIZON) {
    search->status = DC_CLOCK_RAN_OUT;
  } else {
    search_until(runner, dc_min(dc_min(deadline(runner), runner->next_change), DC_HORIZON));
  }
}

void dc_runner_advance(dc_runner *const runner) {
  dc_search *const search = &runner->search;
  while (runner->first_open < runner->end_row && search->status == DC_OK &&
         dc_search_may_go_on(search)) {
    take_turn(runner);
    search->graph.work++;
  }
  runner->running = runner->first_open < runner->end_row;
}
