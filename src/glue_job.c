// A job lives behind an external pointer, and R runs it slice by slice. So interrupts, time limits
// and progress bars are R's own, and no jump out of C can leak.
#include <stdlib.h>

#include "base/allocate.h"
#include "base/openmp.h"
#include "glue.h"

enum { SPEC, COLUMNS, KEPT };

dc_job *glue_job(SEXP handle) {
  dc_job *const job = R_ExternalPtrAddr(handle);
  if (job == NULL) {
    Rf_error("Internal error: the job is gone.");
  }
  return job;
}

static void release(SEXP handle) {
  dc_job *const job = R_ExternalPtrAddr(handle);
  if (job != NULL) {
    dc_job_free(job);
    free(job);
  }
  R_ClearExternalPtr(handle);
  R_SetExternalPtrProtected(handle, R_NilValue);
}

SEXP dyncover_job_free(SEXP handle) {
  release(handle);
  return R_NilValue;
}

// The threads write straight into these, so the result is never copied.
static void allocate_columns(SEXP kept, dc_plan *const plan) {
  const char *names[] = {"time",       "op",           "from",      "to",
                         "m",          "uncovered",    "runtime",   "solved",
                         "cover_size", "cover_weight", "value_sum", ""};
  SEXP list = SET_VECTOR_ELT(kept, COLUMNS, Rf_mkNamed(VECSXP, names));
  const R_xlen_t rows = (R_xlen_t)plan->replicates * dc_rows_per_replicate(plan);
  dc_columns *const columns = &plan->columns;
  columns->time = REAL(glue_new_column(list, "time", REALSXP, rows));
  columns->op = RAW(glue_new_column(list, "op", RAWSXP, rows));
  columns->from = INTEGER(glue_new_column(list, "from", INTSXP, rows));
  columns->to = INTEGER(glue_new_column(list, "to", INTSXP, rows));
  columns->m = INTEGER(glue_new_column(list, "m", INTSXP, rows));
  columns->uncovered = INTEGER(glue_new_column(list, "uncovered", INTSXP, rows));
  columns->runtime = REAL(glue_new_column(list, "runtime", REALSXP, rows));
  columns->solved = LOGICAL(glue_new_column(list, "solved", LGLSXP, rows));
  columns->cover_size = INTEGER(glue_new_column(list, "cover_size", INTSXP, rows));
  columns->cover_weight = REAL(glue_new_column(list, "cover_weight", REALSXP, rows));
  columns->value_sum = REAL(glue_new_column(list, "value_sum", REALSXP, rows));
  columns->missing_integer = NA_INTEGER;
  columns->missing_real = NA_REAL;
}

SEXP dyncover_job_new(SEXP spec) {
  SEXP kept = PROTECT(Rf_allocVector(VECSXP, KEPT));
  SET_VECTOR_ELT(kept, SPEC, spec);
  SEXP handle = PROTECT(R_MakeExternalPtr(NULL, R_NilValue, kept));
  R_RegisterCFinalizerEx(handle, release, TRUE);
  dc_job *const job = dc_allocate(1, sizeof *job);
  if (job == NULL) {
    Rf_error("cannot allocate a job");
  }
  R_SetExternalPtrAddr(handle, job);
  glue_read_plan(spec, &job->plan);
  allocate_columns(kept, &job->plan);
  UNPROTECT(2);
  return handle;
}

SEXP dyncover_job_run_slice(SEXP handle, SEXP threads, SEXP seconds) {
  R_CheckUserInterrupt();
  const dc_progress progress =
      dc_job_run_slice(glue_job(handle), (uint32_t)Rf_asInteger(threads), Rf_asReal(seconds));
  const char *names[] = {"status", "done", "wanted_len", "rows", "moves", "changes", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(result, 0, Rf_mkString(glue_status_name(progress.status)));
  SET_VECTOR_ELT(result, 1, Rf_ScalarLogical(progress.done));
  SET_VECTOR_ELT(result, 2, Rf_ScalarInteger((int)progress.wanted_len));
  SET_VECTOR_ELT(result, 3, Rf_ScalarReal((double)progress.rows_closed));
  SET_VECTOR_ELT(result, 4, Rf_ScalarReal((double)progress.moves));
  SET_VECTOR_ELT(result, 5, Rf_ScalarReal((double)progress.changes));
  UNPROTECT(1);
  return result;
}

SEXP dyncover_job_supply_law(SEXP handle, SEXP len, SEXP probabilities) {
  return Rf_mkString(
      glue_status_name(dc_law_supply(&glue_job(handle)->plan.law, (uint32_t)Rf_asInteger(len),
                                     REAL(probabilities), (uint32_t)Rf_xlength(probabilities))));
}

// For a job that is done. Call it once: it replaces the codes in `op` by their names.
SEXP dyncover_job_columns(SEXP handle) {
  const uint8_t *const codes = glue_job(handle)->plan.columns.op;
  SEXP list = VECTOR_ELT(R_ExternalPtrProtected(handle), COLUMNS);
  const R_xlen_t rows = Rf_xlength(PROTECT(glue_element(list, "op")));
  SEXP names = PROTECT(glue_op_names());
  SEXP op = glue_new_column(list, "op", STRSXP, rows);
  const SEXP *const name = STRING_PTR_RO(names);
  for (R_xlen_t i = 0; i < rows; i++) {
    SET_STRING_ELT(op, i, name[codes[i]]);
  }
  UNPROTECT(2);
  return list;
}

SEXP dyncover_thread_limit(void) {
  return Rf_ScalarInteger((int)dc_min(dc_thread_limit(), DC_MAX_THREADS));
}
