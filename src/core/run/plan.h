// All that a call asks for. Threads share it and only read it; each writes its own result rows.
#ifndef DC_PLAN_H
#define DC_PLAN_H

#include "change/change.h"
#include "model/start.h"
#include "search/engine.h"

typedef enum {
  DC_AFTER_REPAIR, // each change comes when the row before it has ended
  DC_PERIODIC,
  DC_PROBABILISTIC,
  DC_AT_TIMES
} dc_timing;

typedef struct {
  dc_timing timing;
  uint32_t changes; // how many are recorded
  int64_t every;
  double p;
  const double *times; // one a change, ascending, before the horizon
  dc_change_spec change;
} dc_schedule;

// A row for each replicate and recorded change. Vertices count from 1, as in igraph.
typedef struct {
  uint8_t *op;
  int32_t *from, *to, *m, *uncovered, *solved, *cover_size;
  double *time, *runtime, *cover_weight, *value_sum;
  int32_t missing_integer; // what the caller wants in a cell that has no value
  double missing_real;
} dc_columns;

typedef struct {
  dc_edge_list graph;
  dc_problem problem;
  dc_law_spec law;
  const dc_engine *engine;
  dc_start start;
  dc_schedule schedule;
  bool records_start;
  double target; // infinite for none
  double budget; // below the horizon, or infinite
  uint64_t seed;
  uint32_t first_replicate, replicates;
  bool traced; // needs replicates == 1
  dc_columns columns;
} dc_plan;

static inline uint32_t dc_rows_per_replicate(const dc_plan *const plan) {
  return plan->schedule.changes + plan->records_start;
}

#endif
