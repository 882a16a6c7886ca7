run_slice <- function(job, plan, threads, seconds, call) {
  progress <- .Call(C_job_run_slice, job, threads, seconds)
  status <- progress$status
  if (status == "needs_law") {
    probs <- supplied_probs(plan$law, progress$wanted_len, call)
    status <- .Call(C_job_supply_law, job, progress$wanted_len, probs)
  }
  check_status(status, call)
  progress
}

check_status <- function(status, call) {
  if (status == "no_memory") {
    refuse_memory(call)
  }
  problem <- switch(status,
    too_many_edges = c("The graph grew past the limit on edges.", i = "Set {.arg max_edges}."),
    trace_too_long = c(
      "The trace grew past 50 million rows.",
      i = "Trace fewer changes, lower {.arg budget}, or use {.fn run_search}."
    ),
    clock_ran_out = c(
      "A replicate ran past 2^62 evaluations before its last change.",
      i = "Let the changes come sooner."
    )
  )
  if (!is.null(problem)) {
    signal_error("limit", problem, call = call)
  }
}
