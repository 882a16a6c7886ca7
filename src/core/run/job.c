#include "run/job.h"

#include <stdlib.h>

#include "base/allocate.h"
#include "base/openmp.h"

enum {
  WORK_BETWEEN_LOOKS = 1 << 15, // at the time
  LARGEST_CLAIM = 1024
};

// Claims shrink towards the end, so that the threads finish together.
static bool claim(dc_job *const job, dc_worker *const worker) {
  DC_OMP(omp critical(dyncover_claim)) {
    const uint32_t left = job->plan.replicates - job->claimed;
    const uint32_t share = 1 + left / (8 * DC_MAX_THREADS);
    worker->next = job->claimed;
    job->claimed += (uint32_t)dc_min(left, dc_min(share, LARGEST_CLAIM));
    worker->end = job->claimed;
  }
  return worker->next < worker->end;
}

static void work_until(dc_job *const job, dc_worker *const worker, const double end_of_slice) {
  dc_runner *const runner = &worker->runner;
  dc_search *const search = &runner->search;
  if (search->status == DC_NEEDS_LAW) {
    search->status = DC_OK;
  }
  search->pause_at = search->graph.work + WORK_BETWEEN_LOOKS;
  while (search->status == DC_OK) {
    if (runner->running) {
      dc_runner_advance(runner);
    } else if (worker->next < worker->end || claim(job, worker)) {
      dc_runner_begin(runner, worker->next++);
      search->graph.work++;
    } else {
      return;
    }
    if (!dc_search_may_go_on(search)) {
      if (dc_seconds() >= end_of_slice) {
        return;
      }
      search->pause_at = search->graph.work + WORK_BETWEEN_LOOKS;
    }
  }
}

static bool hire(dc_job *const job, const uint32_t threads) {
  const int64_t useful = (int64_t)job->worker_count + (job->plan.replicates - job->claimed);
  const int64_t wanted = dc_min(dc_min(threads, DC_MAX_THREADS), useful);
  while (job->worker_count < wanted) {
    dc_worker *const worker = dc_allocate(1, sizeof *worker);
    if (worker == NULL) {
      return false;
    }
    worker->runner.plan = &job->plan;
    job->workers[job->worker_count++] = worker;
  }
  return true;
}

static dc_progress take_stock(const dc_job *const job) {
  dc_progress progress = {.done = job->claimed == job->plan.replicates};
  for (uint32_t i = 0; i < job->worker_count; i++) {
    const dc_worker *const worker = job->workers[i];
    const dc_search *const search = &worker->runner.search;
    progress.done &= !worker->runner.running && worker->next == worker->end;
    progress.rows_closed += worker->runner.rows_closed;
    progress.moves += worker->runner.moves;
    progress.changes += worker->runner.changes;
    if (search->status != DC_OK && (progress.status == DC_OK || search->status != DC_NEEDS_LAW)) {
      progress.status = search->status;
      progress.wanted_len = search->status == DC_NEEDS_LAW ? dc_positions(&search->solution) : 0;
    }
  }
  return progress;
}

dc_progress dc_job_run_slice(dc_job *const job, const uint32_t threads, const double seconds) {
  if (!hire(job, threads)) {
    return (dc_progress){.status = DC_NO_MEMORY};
  }
  const double end_of_slice = dc_seconds() + seconds;
  const int team = (int)dc_min(threads, job->worker_count);
  (void)team;
  // A team of one starts no thread, which keeps a forked child clear of its parent's.
  DC_OMP(omp parallel for num_threads(team) schedule(static, 1) if (team > 1))
  for (uint32_t i = 0; i < job->worker_count; i++) {
    work_until(job, job->workers[i], end_of_slice);
  }
  return take_stock(job);
}

void dc_job_free(dc_job *const job) {
  for (uint32_t i = 0; i < job->worker_count; i++) {
    dc_runner_free(&job->workers[i]->runner);
    free(job->workers[i]);
  }
  dc_law_spec_free(&job->plan.law);
}
