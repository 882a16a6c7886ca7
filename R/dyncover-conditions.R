#' Errors, warnings and messages
#'
#' Every condition that dyncover signals has two classes: `dyncover_error`, `dyncover_warning` or
#' `dyncover_message`, and that name followed by its kind, such as `dyncover_error_weights`.
#'
#' | kind of error | cause |
#' |---|---|
#' | `argument`, `dots` | a value of the wrong type or range; a misspelt or unnamed argument |
#' | `graph`, `weights`, `start`, `events`, `vertex` | that input, or a vertex that it names |
#' | `encoding` | an option that does not fit the encoding |
#' | `limit`, `memory` | see [dyncover-limits] |
#' | `runs`, `design`, `cells`, `store` | the input of an analysis, or an experiment |
#'
#' An error about a file has the fields `path` and, where one line is at fault, `line`. The warning
#' `dyncover_warning_budget` says that rows ended unsolved.
#'
#' @examples
#' tryCatch(run_search("not a graph"), dyncover_error = function(error) class(error)[1:2])
#' @name dyncover-conditions
NULL

condition_classes <- function(type, kind) {
  paste0("dyncover_", type, c(paste0("_", kind), ""))
}

# `message` is a cli template. Users' text goes in through `{}`, so that it is never evaluated.
signal_error <- function(kind, message, ..., call = caller_env(), env = parent.frame()) {
  cli::cli_abort(message, ..., class = condition_classes("error", kind), call = call, .envir = env)
}

signal_warning <- function(kind, message, ..., env = parent.frame()) {
  cli::cli_warn(message, ..., class = condition_classes("warning", kind), .envir = env)
}

signal_message <- function(kind, message, ..., env = parent.frame()) {
  cli::cli_inform(message, ..., class = condition_classes("message", kind), .envir = env)
}

# How an error message shows the value that it refuses.
describe_value <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.atomic(x) && length(x) == 1 && !is.object(x)) {
    if (is.character(x)) encodeString(x, quote = "\"") else format(x, digits = 15)
  } else if (is.atomic(x) && !is.object(x)) {
    paste0("a ", mode(x), " vector of length ", length(x))
  } else {
    paste0("an object of class <", class(x)[[1]], ">")
  }
}

format_count <- function(x) {
  format(x, big.mark = ",", scientific = FALSE, trim = TRUE)
}

# For one number that may be too long to read in full.
format_amount <- function(x) {
  if (abs(x) < 1e15) format_count(x) else format(x, digits = 4, scientific = TRUE)
}
