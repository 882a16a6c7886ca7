# Runs a plan in the core, in slices. Between them R answers interrupts and time limits.

slice_seconds <- 0.05

# Returns the result's `columns`, the counts of accepted `moves` and `changes`, and any `trace`.
run_plan <- function(plan, threads, call) {
  job <- with_memory_error(.Call(C_job_new, plan), call)
  on.exit(.Call(C_job_free, job))
  # Small calls end before threads, or even counting the cores, could pay.
  is_small <- length(plan$edges$from) < 1e5
  progress <- if (is_small) run_slice(job, plan, 1L, slice_seconds / 10, call)
  if (!isTRUE(progress$done)) {
    progress <- finish_job(job, plan, count_threads(threads, plan$reps), call)
  }
  with_memory_error(list(
    columns = .Call(C_job_columns, job),
    trace = if (isTRUE(plan$traced)) .Call(C_job_trace, job),
    moves = progress$moves,
    changes = progress$changes
  ), call)
}

finish_job <- function(job, plan, threads, call) {
  shows_progress <- rlang::is_interactive()
  if (shows_progress) {
    cli::cli_progress_bar(
      total = plan$reps * rows_per_rep(plan),
      format = paste(
        "{cli::pb_spin} Searching {cli::pb_bar} {cli::pb_percent} of the rows |",
        "{format_count(progress$moves)} moves | ETA {cli::pb_eta}"
      )
    )
  }
  repeat {
    progress <- run_slice(job, plan, threads, slice_seconds, call)
    if (progress$done) {
      return(progress)
    }
    if (shows_progress) {
      cli::cli_progress_update(set = progress$rows)
    }
  }
}

rows_per_rep <- function(plan) {
  plan$schedule$n + plan$records_start
}
