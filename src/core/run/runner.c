#include "run/runner.h"

// Replicates that start alike can be undone. An empty start has so far to go that it cannot pay.
static bool has_fixed_start(const dc_plan *const plan) {
  return plan->start.kind == DC_START_MAXIMAL || plan->start.kind == DC_START_GIVEN;
}

static dc_status build(dc_runner *const runner) {
  const dc_plan *const plan = runner->plan;
  const dc_change_kind *const kind = plan->schedule.kind;
  dc_search *const search = &runner->search;
  const dc_outlook outlook = {kind != NULL && kind->adds, plan->replicates > 1,
                              has_fixed_start(plan)};
  runner->built = true;
  runner->now.mutation = &search->mutation;
  dc_status status = dc_search_init(search, &plan->problem, &plan->algorithm, outlook);
  if (status == DC_OK && kind != NULL) {
    status = dc_changer_init(&runner->changer, kind, plan->schedule.settings, &search->population);
  }
  return status == DC_OK ? dc_audience_init(&runner->audience, plan) : status;
}

void dc_runner_free(dc_runner *const runner) {
  dc_audience_free(&runner->audience);
  dc_changer_free(&runner->changer);
  dc_search_free(&runner->search);
}

static void read_clock(dc_runner *const runner) {
  runner->now.clock = runner->search.clock;
  runner->now.time = runner->epoch + (double)runner->search.clock;
}

// Shows the observers the state after the start, a move or a change.
static inline void observe(dc_runner *const runner, const dc_change event) {
  dc_search *const search = &runner->search;
  dc_moment *const now = &runner->now;
  if (search->algorithm.scheme->review != NULL) {
    search->algorithm.scheme->review(search);
  }
  read_clock(runner);
  now->event = event;
  now->solution = search->population.best;
  now->score = dc_search_score(search, now->solution);
  now->solved = now->score.uncovered == 0 && now->score.violations == 0 &&
                (double)now->score.cover_weight <= runner->plan->target;
  if (search->status == DC_OK) {
    search->status = dc_audience_notice(&runner->audience, now);
  }
}

static void time_next_change(dc_runner *const runner) {
  runner->next_change = dc_next_change(&runner->plan->schedule, runner->search.clock,
                                       runner->changer.made, &runner->times);
}

static void reset(dc_runner *const runner, const uint32_t number) {
  const dc_plan *const plan = runner->plan;
  dc_search *const search = &runner->search;
  dc_random_seed(&search->random, plan->seed, number, DC_STREAM_SEARCH);
  dc_random_seed(&runner->changer.random, plan->seed, number, DC_STREAM_CHANGES);
  if (plan->schedule.timing == DC_PROBABILISTIC) {
    dc_random_seed(&runner->times, plan->seed, number, DC_STREAM_TIMES);
  }
  if (runner->changer.made > 0) {
    dc_graph_reset(&search->population.graph);
  }
  runner->changer.made = 0;
  search->clock = 0;
  runner->epoch = 0;
  search->algorithm.scheme->begin(search, &plan->start);
}

void dc_runner_begin(dc_runner *const runner, const uint32_t replicate) {
  dc_search *const search = &runner->search;
  const uint32_t number = runner->plan->first_replicate + replicate;
  if (!runner->built) {
    search->status = build(runner);
  }
  if (search->status == DC_OK) {
    reset(runner, number);
  }
  if (search->status != DC_OK) {
    return;
  }
  runner->running = true;
  runner->now.replicate = replicate;
  observe(runner, (dc_change){DC_OP_START, DC_NONE, DC_NONE, DC_NONE});
  dc_look_ahead(&runner->ahead, runner->plan, search->population.best, number);
  time_next_change(runner);
}

static void change_graph(dc_runner *const runner) {
  const dc_change change = dc_make_change(&runner->changer);
  if (DC_UNLIKELY(runner->changer.status != DC_OK)) {
    runner->search.status = runner->changer.status;
    runner->search.question = runner->changer.question;
    return;
  }
  runner->changes++;
  observe(runner, change);
  time_next_change(runner);
}

// A repair that ran to the horizon leaves the clock no room, so it starts again for each.
static void rewind_clock(dc_runner *const runner) {
  const int64_t clock = runner->search.clock;
  runner->epoch = clock == DC_HORIZON ? HUGE_VAL : runner->epoch + (double)clock;
  runner->search.clock = 0;
}

// Does the one thing that is next. A change that is due goes before an alarm at the same time, as
// it costs no evaluation and may solve a row.
static void take_turn(dc_runner *const runner, dc_watch *const leader) {
  dc_search *const search = &runner->search;
  if (!leader->awaits_repair && runner->plan->schedule.timing == DC_AFTER_REPAIR) {
    rewind_clock(runner);
    change_graph(runner);
  } else if (search->clock == runner->next_change) {
    change_graph(runner);
  } else if (search->clock == leader->alarm) {
    read_clock(runner);
    leader->observer->wake(leader, &runner->now);
  } else if (search->clock == DC_HORIZON) {
    search->status = DC_CLOCK_RAN_OUT;
  } else if (search->algorithm.scheme->advance(
                 search, dc_min(dc_min(leader->alarm, runner->next_change), DC_HORIZON))) {
    runner->moves++;
    observe(runner, (dc_change){DC_OP_MOVE, DC_NONE, DC_NONE, DC_NONE});
  }
}

void dc_runner_advance(dc_runner *const runner) {
  dc_search *const search = &runner->search;
  dc_watch *const leader = &runner->audience.watches[0];
  while (!leader->done && search->status == DC_OK && dc_work_left(search) > 0) {
    take_turn(runner, leader);
    dc_add_work(search, 1);
  }
  runner->running = !leader->done;
}
