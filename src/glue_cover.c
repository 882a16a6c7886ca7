// One call serves vertex_cover() and track_cover(): a graph is a stream with no events. The core's
// memory is freed on every way out, so R may jump on an interrupt or when it cannot allocate.
#include "cover/improve.h"
#include "cover/track.h"
#include "glue.h"

// A few hundredths of a second, even when every step misses the cache.
enum { STEPS_PER_POLL = 1 << 18 };

typedef struct {
  SEXP spec;
  dc_cover_problem problem;
  dc_pace pace;
  dc_tracker tracker;
  dc_cover cover;
} cover_call;

static dc_cover_problem read_problem(SEXP spec) {
  SEXP loops = glue_element(spec, "loops");
  return (dc_cover_problem){glue_edge_list(glue_element(spec, "edges")),
                            (uint32_t)Rf_xlength(loops), INTEGER(loops),
                            glue_numbers(spec, "weights")};
}

static dc_stream_events read_events(SEXP events) {
  const dc_edge_list ends = glue_edge_list(events);
  return (dc_stream_events){ends.m, ends.from, ends.to, LOGICAL(glue_element(events, "adds"))};
}

static dc_history new_history(SEXP list, const R_xlen_t rows) {
  dc_history history;
  history.m = INTEGER(glue_new_column(list, "m", INTSXP, rows));
  history.cover_size = INTEGER(glue_new_column(list, "cover_size", INTSXP, rows));
  history.cover_weight = REAL(glue_new_column(list, "cover_weight", REALSXP, rows));
  history.lower_bound = REAL(glue_new_column(list, "lower_bound", REALSXP, rows));
  history.entered = INTEGER(glue_new_column(list, "entered", INTSXP, rows));
  history.left = INTEGER(glue_new_column(list, "left", INTSXP, rows));
  return history;
}

static dc_status solve(cover_call *const call, SEXP columns) {
  const dc_stream_events events = read_events(glue_element(call->spec, "events"));
  const dc_history history = new_history(columns, events.count);
  dc_status status = dc_tracker_init(&call->tracker, &call->problem, events.count, &call->pace);
  if (status == DC_OK) {
    status = dc_tracker_play(&call->tracker, &events, &history);
  }
  if (status == DC_OK) {
    status = dc_cover_improve(&call->cover, &call->tracker.dual, glue_number(call->spec, "effort"));
  }
  return status;
}

static void write_result(const cover_call *const call, SEXP result) {
  const dc_tracker *const tracker = &call->tracker;
  int *const in_cover = LOGICAL(glue_new_column(result, "in_cover", LGLSXP, call->problem.edges.n));
  for (uint32_t v = 0; v < call->problem.edges.n; v++) {
    in_cover[v] = !call->cover.spared[v];
  }
  REAL(glue_new_column(result, "weight", REALSXP, 1))[0] = call->cover.weight;
  REAL(glue_new_column(result, "lower_bound", REALSXP, 1))[0] = call->cover.lower_bound;
  REAL(glue_new_column(result, "ratio", REALSXP, 1))[0] = call->cover.ratio;
  int *const ignored = INTEGER(glue_new_column(result, "ignored", INTSXP, 2));
  ignored[0] = (int)tracker->repeated_additions;
  ignored[1] = (int)tracker->absent_deletions;
  const R_xlen_t m = dc_tracker_size(tracker);
  dc_edge_export edges = {0};
  edges.origins = INTEGER(glue_new_column(result, "origins", INTSXP, m));
  edges.values = REAL(glue_new_column(result, "dual", REALSXP, m));
  if (glue_number(call->spec, "wants_ends") != 0) {
    edges.ends = REAL(glue_new_column(result, "ends", REALSXP, 2 * m));
  }
  dc_tracker_export(tracker, &edges);
}

static SEXP run(void *const data) {
  const char *names[] = {"status",      "history", "in_cover", "weight",
                         "lower_bound", "ratio",   "ignored",  "origins",
                         "dual",        "ends",    ""};
  const char *columns[] = {"m", "cover_size", "cover_weight", "lower_bound", "entered", "left", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  const dc_status status = solve(data, SET_VECTOR_ELT(result, 1, Rf_mkNamed(VECSXP, columns)));
  SET_VECTOR_ELT(result, 0, Rf_mkString(glue_status_name(status)));
  if (status == DC_OK) {
    write_result(data, result);
  }
  UNPROTECT(1);
  return result;
}

static void release(void *const data) {
  cover_call *const call = data;
  dc_cover_free(&call->cover);
  dc_tracker_free(&call->tracker);
}

SEXP dyncover_cover(SEXP spec) {
  cover_call call = {.spec = spec,
                     .problem = read_problem(spec),
                     .pace = {R_CheckUserInterrupt, STEPS_PER_POLL, 0}};
  return R_ExecWithCleanup(run, &call, release, &call);
}
