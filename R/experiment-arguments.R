# Matches and checks the arguments of run_experiment().

# R takes `d = 3` for `design` and `f = 3` for `fun`, and moves the unnamed arguments along, the
# last of them into the dots. Where that has happened, this puts each back. `matched` holds `design`
# and `fun`, and `written` the names in the call.
undo_partial_matching <- function(matched, dots, written) {
  roles <- names(matched)
  names(dots) <- rlang::names2(dots)
  spare <- !nzchar(names(dots))
  labels <- vapply(roles, function(role) {
    c(intersect(role, written), written[nzchar(written) & startsWith(role, written)], "")[[1]]
  }, "")
  # With one spare argument for two short names, the value that fits its role keeps it.
  fits <- c(is.data.frame(matched$design), is.function(matched$fun))
  short <- which(nzchar(labels) & labels != roles)
  taken <- utils::head(short[order(fits[short])], sum(spare))
  if (length(taken) == 0) {
    return(c(matched, list(constants = dots)))
  }
  unnamed <- c(matched[!nzchar(labels)], dots[spare])
  open <- sort(c(taken, which(!nzchar(labels))))
  constants <- c(rlang::set_names(matched[taken], labels[taken]), dots[!spare])
  matched[open] <- unnamed[seq_along(open)]
  c(matched, list(constants = c(constants, unnamed[-seq_along(open)])))
}

check_design <- function(design, call = caller_env()) {
  if (!is.data.frame(design) || any(dim(design) == 0)) {
    signal_error("design", c(
      "{.arg design} must be a data frame with at least one row and one column.",
      i = "{.fn expand.grid} makes one from the values of each argument."
    ), call = call)
  }
  columns <- rlang::names2(design)
  unfit <- !nzchar(columns) | duplicated(columns) | lengths(lapply(design, dim)) > 0
  if (any(unfit)) {
    signal_error("design", c(
      "Column {which(unfit)[[1]]} of {.arg design} cannot be an argument.",
      i = "Each column must be a vector or a list, with a name of its own."
    ), call = call)
  }
  list2DF(as.list(design)[columns])
}

check_cell_function <- function(fun, columns, constants, call = caller_env()) {
  if (!is.function(fun)) {
    refuse_argument(fun, "a function", "fun", call)
  }
  given <- c(columns, constants)
  if (!all(nzchar(given)) || anyDuplicated(given)) {
    signal_error("dots", c(
      "Each argument in {.arg ...} needs a name of its own, unlike the columns of {.arg design}.",
      i = "Give {.arg seed} and {.arg store} by their full name."
    ), call = call)
  }
  accepted <- names(formals(args(fun) %||% function(...) NULL))
  unknown <- setdiff(given, accepted)
  if (length(unknown) > 0 && !"..." %in% accepted) {
    signal_error("design", c(
      "{.arg fun} has no argument{?s} {.arg {unknown}}.",
      i = "It must take every column of {.arg design} and all of {.arg ...}, or have {.arg ...}
           itself."
    ), call = call)
  }
  warn_of_abbreviations(unknown, setdiff(accepted[cumsum(accepted == "...") == 0], given))
}

# A name that is meant for the dots of `fun` goes to an argument before them if it begins its name.
warn_of_abbreviations <- function(given, formals) {
  full <- formals[pmatch(given, formals)]
  for (i in which(!is.na(full))) {
    signal_warning("design", c(
      "{.arg fun} takes {.arg {given[[i]]}} for its argument {.arg {full[[i]]}}.",
      i = "Write that name in full if you mean it, and otherwise choose another."
    ))
  }
}
