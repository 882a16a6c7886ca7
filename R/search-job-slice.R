run_slice <- function(job, plan, threads, seconds, call) {
  progress <- .Call(C_job_run_slice, job, threads, seconds)
  status <- progress$status
  if (status == "asks") {
    status <- .Call(C_job_answer, job, answer_question(progress$question, plan, call))
  }
  check_status(status, call)
  progress
}

# The core never calls R. It pauses with a question (src/core/base/question.h), whose answer is a
# double vector.
answer_question <- function(question, plan, call) {
  switch(question$topic,
    law = supplied_probs(plan$law, as.integer(question$about), call)
  )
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
