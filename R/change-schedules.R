#' Schedules of changes
#'
#' When the graph changes.
#'
#' * `schedule_one_time()`: each change comes as soon as the row before it has ended. This is the
#'   paper's one-time setting, `n` times in a row.
#' * `schedule_periodic()`: a change after every `every` evaluations.
#' * `schedule_probabilistic()`: after each evaluation, a change with probability `p`. This is the
#'   paper's probabilistic setting.
#' * `schedule_events()`: the changes in a table, such as a real network's history.
#'
#' Periodic and probabilistic schedules record their first `n` changes, and further changes go on
#' arriving until every recorded row has ended. The algorithm never pauses: while it waits for a
#' timed change it goes on accepting swaps and improvements.
#'
#' @param change A [change][changes], such as `change_delete("selected")`.
#' @param n A whole number: how many changes get a row. With 0, the start alone gets one.
#' @param every A whole number of evaluations, at least 1.
#' @param p A number from 0 to 1. It may be 0 only if `n` is.
#' @param events A data frame with the columns `op` (`"add"` or `"delete"`), `from`, `to` and
#'   optionally `time` (numbers, dates or date-times), by which the rows are sorted, stably.
#'   Vertices are given by name if the graph has names, else by id; numbers are ids too where no
#'   name looks like a number. Adding a present edge or deleting an absent one gives a row with
#'   `op = "none"` and one message; a loop gives such a row and a warning.
#' @param pace `NULL`, for each event to wait for the repair of the one before. Or a number of
#'   evaluations for each unit of `time`: an event then comes after
#'   `floor(pace * (time - origin))` evaluations. Dates count in seconds.
#' @param origin `NULL` for the first event's time, or an earlier time of the same kind.
#' @return An object of class `dyncover_schedule`, for [run_search()].
#' @examples
#' ring <- igraph::make_ring(100)
#' run_search(ring, schedule_one_time(change_delete("selected"), n = 3), seed = 1)
#' run_search(ring, schedule_probabilistic(change_random(), p = 0.001, n = 3), seed = 1)
#'
#' events <- data.frame(op = c("delete", "add"), from = 1:2, to = c(2, 50), time = c(0, 2.5))
#' schedule_events(events, pace = 100)
#' @name schedules
NULL

#' @rdname schedules
#' @export
schedule_one_time <- function(change, n = 1) {
  new_schedule("after_repair", check_change(change), n, "each when the row before it has ended")
}

#' @rdname schedules
#' @export
schedule_periodic <- function(change, every, n = 1) {
  change <- check_change(change)
  check_given(every)
  every <- check_number(every, 1, limits$evaluations, whole = TRUE)
  when <- paste0("one after every ", format_amount(every), " evaluation", if (every > 1) "s")
  schedule <- new_schedule("periodic", change, n, when, every = every)
  check_last_time(schedule$n * every, "Lower `every` or `n`.")
  schedule
}

#' @rdname schedules
#' @export
schedule_probabilistic <- function(change, p, n = 1) {
  change <- check_change(change)
  check_given(p)
  p <- check_number(p, 0, 1)
  when <- paste("one with probability", format(p, digits = 4), "after each evaluation")
  schedule <- new_schedule("probabilistic", change, n, when, p = p)
  if (schedule$n > 0) {
    # The margin leaves room for the waits to be longer than expected.
    check_last_time(schedule$n / p, "Raise `p` or lower `n`.", limits$evaluations / 10)
  }
  schedule
}

#' @rdname schedules
#' @export
schedule_events <- function(events, pace = NULL, origin = NULL) {
  check_given(events)
  events <- check_events(events)
  adds <- sum(events$op == "add")
  title <- cli::pluralize("{adds} addition{?s} and {nrow(events) - adds} deletion{?s} from a table")
  change <- new_change("events", title, adds = adds > 0, blind = TRUE, events = events)
  if (is.null(pace)) {
    if (!is.null(origin)) {
      signal_error("argument", "{.arg origin} has no effect without {.arg pace}. Give both.")
    }
    when <- "each when the row before it has ended"
    return(new_schedule("after_repair", change, nrow(events), when))
  }
  times <- event_times(events$time, check_number(pace, 0), origin)
  when <- paste("over", format_amount(max(0, times)), "evaluations")
  new_schedule("at_times", change, nrow(events), when, times = times)
}

new_schedule <- function(timing, change, n, when, ..., call = caller_env()) {
  force(change)
  n <- check_number(n, 0, limits$rows, whole = TRUE, call = call)
  structure(
    list(timing = timing, change = change, n = n, when = when, ...),
    class = "dyncover_schedule"
  )
}

check_last_time <- function(time, remedy, limit = limits$evaluations, call = caller_env()) {
  check_limit(time, limit, "The time of the last recorded change", remedy, call)
}

event_times <- function(time, pace, origin, call = caller_env()) {
  if (is.null(time)) {
    signal_error("events", c(
      "{.arg pace} needs a column {.field time} in {.arg events}.",
      i = "Add one, such as the row numbers, or leave {.arg pace} out."
    ), call = call)
  }
  seconds <- as_seconds(time, "events$time", call)
  start <- if (is.null(origin)) seconds[1] else check_origin(origin, time, seconds, call)
  times <- floor(pace * (seconds - start))
  check_last_time(max(0, times), "Lower `pace`.", call = call)
  times
}

check_origin <- function(origin, time, seconds, call) {
  is_dated <- function(x) inherits(x, c("Date", "POSIXt"))
  if (length(origin) != 1 || is_dated(origin) != is_dated(time)) {
    expected <- if (is_dated(time)) "one date or date-time" else "one number"
    refuse_argument(origin, paste0(expected, ", like `events$time`"), "origin", call)
  }
  start <- as_seconds(origin, "origin", call)
  if (any(seconds < start)) {
    signal_error("events", c(
      "{.arg origin} is after the first event, which is at {format(time[1])}.",
      i = "Choose an earlier {.arg origin}, or drop the events before it."
    ), call = call)
  }
  start
}

# The schedule as the core takes it, for this graph.
resolve_schedule <- function(schedule, problem, call) {
  if (is.null(schedule)) {
    return(list(timing = "after_repair", n = 0))
  }
  events <- schedule$change[["events"]]
  if (is.null(events)) {
    schedule$change <- resolve_change(schedule$change, problem, call)
  } else {
    schedule$change$edges <- event_edges(events, problem$names, problem$edges$n, call)
    schedule$change$adds <- events$op == "add"
  }
  schedule
}

#' @export
format.dyncover_schedule <- function(x, ...) {
  count <- paste(format_count(x$n), if (x$n == 1) "recorded change" else "recorded changes")
  paste0(count, ", ", x$when, ": ", format(x$change))
}

#' @export
print.dyncover_schedule <- function(x, ...) {
  cat(strwrap(paste("<schedule>", format(x)), exdent = 2), sep = "\n")
  invisible(x)
}
