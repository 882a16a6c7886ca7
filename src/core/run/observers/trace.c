#include "run/observers/trace.h"

#include <stdlib.h>

#include "base/allocate.h"

// Makes room for one more row.
static void *extend(void *const rows, const uint32_t count, uint32_t *const capacity,
                    const size_t size, dc_status *const status) {
  if (count == DC_MAX_TRACE_ROWS) {
    *status = DC_TRACE_TOO_LONG;
  }
  if (count < *capacity || *status != DC_OK) {
    return rows;
  }
  bool ok = true;
  void *const grown = dc_resize(rows, 2 * (size_t)count + 64, size, &ok);
  *capacity = ok ? 2 * count + 64 : count;
  *status = ok ? DC_OK : DC_NO_MEMORY;
  return grown;
}

static dc_status record_value(dc_trace *const trace, const dc_solution *const solution,
                              const uint32_t position) {
  dc_status status = DC_OK;
  trace->values = extend(trace->values, trace->value_count, &trace->value_capacity,
                         sizeof *trace->values, &status);
  if (status == DC_OK) {
    dc_trace_value *const row = &trace->values[trace->value_count++];
    *row = (dc_trace_value){trace->step_count, {position, position}, dc_value(solution, position)};
    if (!solution->on_vertices) {
      memcpy(row->end, solution->graph->edges[position].end, sizeof row->end);
    }
  }
  return status;
}

dc_status dc_trace_record(dc_trace *const trace, const dc_trace_step *const step,
                          const dc_solution *const solution, const dc_mutation *const mutation) {
  dc_status status = DC_OK;
  trace->steps =
      extend(trace->steps, trace->step_count, &trace->step_capacity, sizeof *step, &status);
  if (status == DC_OK) {
    trace->steps[trace->step_count++] = *step;
  }
  const uint32_t start_size = step->change.op == DC_OP_START ? dc_positions(solution) : 0;
  for (uint32_t i = 0; i < start_size && status == DC_OK; i++) {
    status = dc_value(solution, i) > 0 ? record_value(trace, solution, i) : DC_OK;
  }
  const uint32_t move_size = step->change.op == DC_OP_MOVE ? mutation->size : 0;
  for (uint32_t i = 0; i < move_size && status == DC_OK; i++) {
    status = record_value(trace, solution, mutation->moves[i].position);
  }
  return status;
}

void dc_trace_free(dc_trace *const trace) {
  free(trace->steps);
  free(trace->values);
}
