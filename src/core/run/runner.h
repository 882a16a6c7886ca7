// Runs replicates, one at a time, and writes their rows. It can pause between any two evaluations.
#ifndef DC_RUNNER_H
#define DC_RUNNER_H

#include "run/lookahead.h"
#include "run/observers/trace.h"

// A zeroed runner with its `plan` set is ready. It must then stay where it is.
typedef struct {
  const dc_plan *plan;
  bool built, running;
  dc_search search;
  dc_changer changer;
  dc_law_cache laws;
  dc_lookahead ahead;
  dc_random times;
  dc_score score;
  // Rows open in order and close in order, so the open ones are first_open .. next_row - 1.
  size_t first_open, next_row, end_row;
  int64_t next_change;                 // when the next timed change is due
  double epoch;                        // the evaluations before the clock was last set back to 0
  int64_t rows_closed, moves, changes; // over all its replicates
  dc_trace trace;
} dc_runner;

// Starts a replicate, counted from 0 within the plan. The first builds the graph. A failure goes
// into search.status.
void dc_runner_begin(dc_runner *runner, uint32_t replicate);

// Goes on until the replicate ends, the work reaches search.pause_at, or the status turns bad.
void dc_runner_advance(dc_runner *runner);

void dc_runner_free(dc_runner *runner);

#endif
