# Tables of events: a row per edge that is added or deleted.

# Checks the columns and sorts the rows by time, stably. Returns a plain data frame with `op`
# (text), `from`, `to` and, if it was given, `time` in its own class.
check_events <- function(events, arg = caller_arg(events), call = caller_env()) {
  if (!is.data.frame(events) || !all(c("op", "from", "to") %in% names(events))) {
    signal_error("events", c(
      "{.arg {arg}} must be a data frame with the columns {.field op}, {.field from} and
       {.field to}.",
      x = if (is.data.frame(events)) {
        "It lacks {.field {setdiff(c('op', 'from', 'to'), names(events))}}."
      } else {
        "It is {describe_value(events)}."
      }
    ), call = call)
  }
  columns <- as.list(events)[intersect(c("op", "from", "to", "time"), names(events))]
  if (inherits(columns$time, "POSIXlt")) {
    columns$time <- as.POSIXct(columns$time)
  }
  for (name in names(columns)) {
    check_event_column(columns[[name]], paste0(arg, "$", name), call)
  }
  columns$op <- check_event_ops(as.character(columns$op), paste0(arg, "$op"), call)
  if (!is.null(columns$time)) {
    seconds <- as_seconds(columns$time, paste0(arg, "$time"), call)
    if (is.unsorted(seconds)) {
      columns <- lapply(columns, `[`, order(seconds, method = "radix"))
    }
  }
  list2DF(columns)
}

check_event_column <- function(x, arg, call) {
  if (!is.atomic(x) || !is.null(dim(x))) {
    signal_error("events", "{.arg {arg}} must be a plain vector, not {describe_value(x)}.",
      call = call
    )
  }
  if (anyNA(x)) {
    signal_error("events", c(
      "{.arg {arg}} is missing in row {which(is.na(x))[[1]]}.",
      i = "Fill in the value or drop the row."
    ), call = call)
  }
}

check_event_ops <- function(op, arg, call) {
  known <- c("add", "delete")
  if (anyNA(data.table::chmatch(op, known))) {
    op <- tolower(op)
    row <- match(FALSE, op %in% known)
    if (!is.na(row)) {
      signal_error("events",
        "{.arg {arg}} must be {.val add} or {.val delete}, not {.val {op[[row]]}} (row {row}).",
        call = call
      )
    }
  }
  op
}

# Times as plain numbers. Dates, date-times and durations count in seconds.
as_seconds <- function(time, arg, call) {
  seconds <- if (inherits(time, "Date")) {
    as.double(time) * 86400
  } else if (inherits(time, "difftime")) {
    as.double(time, units = "secs")
  } else if (inherits(time, "POSIXt") || is.numeric(time)) {
    as.double(time)
  }
  if (is.null(seconds) || !all(is.finite(seconds))) {
    signal_error("events", c(
      "{.arg {arg}} must hold finite numbers, dates or date-times.",
      i = if (is.null(seconds)) "Convert it with {.fn as.numeric} or {.fn as.POSIXct}."
    ), call = call)
  }
  seconds
}
