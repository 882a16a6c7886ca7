// The record of one replicate in full, for a plan with the setting `traced`.
#ifndef DC_TRACE_H
#define DC_TRACE_H

#include "run/observer.h"

#define DC_MAX_TRACE_ROWS UINT32_C(50000000)

// The state after the start, a move or a change.
typedef struct {
  double time;
  dc_change change;
  uint32_t m;
  bool solved;
  dc_score score;
} dc_trace_step;

// A value that a step set. For the node encoding both ends are the vertex.
typedef struct {
  uint32_t step;
  uint32_t end[2];
  int64_t value;
} dc_trace_value;

typedef struct {
  dc_trace_step *steps;
  dc_trace_value *values;
  uint32_t step_count, step_capacity, value_count, value_capacity;
} dc_trace;

// Its state is a dc_trace.
extern const dc_observer dc_trace_observer;

#endif
