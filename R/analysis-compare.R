#' Is one algorithm faster than another?
#'
#' Compares the runtimes of every pair of algorithms, or of the values of other columns, within each
#' group. Runs that stopped at the budget count only as far as they are known.
#'
#' @param runs A data frame of runs.
#' @param between A character vector: the columns whose values are compared.
#' @param ... These dots must be empty.
#' @param by A character vector: the columns that must agree within a pair. `NULL` means those of
#'   `algorithm`, `encoding`, `n` and `m_start` that are not in `between`. Starts and changes are
#'   always kept apart.
#' @param level A number between 0 and 1: the confidence level.
#'
#' @return A data frame of class `dyncover_comparison` with a row per pair: the `by` columns,
#'   `phase`, and
#'
#'   | column | meaning |
#'   |---|---|
#'   | `a`, `b` | what is compared, as text |
#'   | `effect` | the chance that a run of `a` is faster than one of `b`; 0.5 is no difference |
#'   | `lower`, `upper` | its confidence interval, unadjusted; `NA` if the runs show no spread |
#'   | `ert_ratio` | the expected running time of `a` divided by that of `b` |
#'   | `p_value` | two-sided, for the hypothesis that both have the same distribution |
#'   | `p_adjusted` | after Holm's correction over all rows |
#'   | `graphs` | what the comparison rests on; see below |
#'   | `instances` | how many different graphs it uses |
#'
#' @section What a comparison rests on:
#' | `graphs` | the sides have | the result is about |
#' |---|---|---|
#' | `"paired"` | the same graphs | their family; `effect` is the mean of each graph's |
#' | `"independent"` | several graphs each, but not the same | their families |
#' | `"same"` | one graph, the same | that graph |
#' | `"different"` | different graphs, and one side has just one | those graphs, with a warning |
#' | `NA` | no `instance` | the graphs that were run |
#'
#' Pairing tells most, and [run_search()] with several algorithms gives it. If the sides share only
#' some graphs, but at least half of those of the smaller side, the others are left out, with a
#' message. See [dyncover-inference] for groups and units of chance.
#'
#' @section The test:
#' It is Gehan's generalisation of the Wilcoxon rank-sum test to censored data, with a variance that
#' comes from the totals of the units. On shared graphs it ranks within each graph. With several
#' graphs, `p_value` is the larger of its p-value and that of a t test of `effect` across the
#' graphs, paired or Welch's. The t test allows for the graphs' differences, and the rank test keeps
#' a few graphs that happen to agree from looking certain. The interval is a t interval on the logit
#' scale. There is no test if a side has one replicate.
#'
#' Replicates count as independent of those of the other side, which is on the safe side when a
#' common seed makes them alike.
#'
#' `effect` is Vargha and Delaney's A. A tie counts half, and so does a pair of runs whose order the
#' budget hides. Many runtimes of 0, or a low budget, therefore pull it towards 0.5. To compare the
#' repairs alone, keep the rows with `runtime > 0`.
#'
#' @references
#' Edmund A. Gehan. A generalized Wilcoxon test for comparing arbitrarily singly-censored samples.
#' *Biometrika* 52, 203–223, 1965.
#'
#' András Vargha and Harold D. Delaney. A critique and improvement of the CL common language effect
#' size statistics of McGraw and Wong. *Journal of Educational and Behavioral Statistics* 25,
#' 101–132, 2000.
#' @seealso [autoplot.dyncover_comparison()][autoplot.dyncover_summary]
#' @examples
#' family <- function() igraph::sample_gnm(100, 300)
#' compare_runtimes(run_search(family, NULL, c("ea", "rls"), instances = 10, reps = 5))
#' @export
compare_runtimes <- function(runs, between = "algorithm", ..., by = NULL, level = 0.95) {
  check_no_dots(...)
  columns <- check_runs(runs)
  if (length(between) == 0) {
    refuse_argument(between, "names of columns", "between", rlang::current_env())
  }
  between <- check_by(between, columns)
  # A graph of another size has another `n` and `m_start` at once.
  sizes <- if (any(between %in% c("n", "m", "m_start"))) c("n", "m_start")
  by <- setdiff(check_by(by, columns, setdiff(default_groups, sizes)), between)
  level <- check_level(level)
  groups <- group_runs(columns, c(by, between))
  shared <- groups$keys[setdiff(names(groups$keys), between)]
  pairs <- find_pairs(shared, between)
  report_pooled(columns, groups, by)
  labels <- do.call(paste, c(unname(lapply(groups$keys[between], as_labels)), sep = ", "))
  tests <- bind_rows(Map(function(a, b) {
    comparison <- compare_samples(groups$samples[[a]], groups$samples[[b]], level)
    c(list(a = labels[[a]], b = labels[[b]]), comparison)
  }, pairs[1, ], pairs[2, ]))
  tests$p_adjusted <- stats::p.adjust(tests$p_value, "holm")
  report_comparisons(tests, between)
  tests$left_out <- NULL
  structure(
    bind_keys(take_rows(shared, pairs[1, ]), tests),
    class = c("dyncover_comparison", "data.frame")
  )
}

report_comparisons <- function(tests, between) {
  if (anyNA(tests$p_value)) {
    signal_warning("replicates", c(
      "Some pairs have no test, because one side has a single replicate.",
      i = "Raise {.arg reps}."
    ))
  }
  confounded <- sum(tests$graphs %in% "different")
  if (confounded > 0 && !any(c("instance", "run_instance") %in% between)) {
    signal_warning("instances", c(
      "{confounded} comparison{?s} cannot tell the effect of {.field {between}} from that of the
       graphs.",
      x = "The sides ran on different graphs, and a side has only one.",
      i = "Run both on the same graphs, as {.code run_search(graph, schedule, c(\"ea\", \"rls\"))}
           does, or each on ten or more {.arg instances}."
    ))
  }
  if (any(tests$left_out > 0)) {
    signal_message("instances", c(
      "A comparison leaves out up to {max(tests$left_out)} graph{?s} that only one side ran on.",
      i = "The column {.field instances} says how many it uses."
    ))
  }
}

# A matrix with a column for each pair of rows that agree in `keys`.
find_pairs <- function(keys, between, call = caller_env()) {
  sets <- split_rows(keys, nrow(keys))
  sets <- sets[lengths(sets) > 1]
  if (length(sets) == 0) {
    signal_error("compare", c(
      "{.arg runs} has nothing to compare.",
      x = "No two values of {.field {between}} share their {.field {names(keys)}}.",
      i = "Bind the runs of several algorithms, or change {.arg between} or {.arg by}."
    ), call = call)
  }
  do.call(cbind, lapply(sets, utils::combn, 2))
}

#' @export
print.dyncover_comparison <- function(x, ...) {
  table <- as.data.frame(x)
  for (name in intersect(names(Filter(is.numeric, table)), comparison_numbers)) {
    table[[name]] <- vapply(table[[name]], format, "", digits = 2 + !startsWith(name, "p_"))
  }
  spare <- c("ert_ratio", "instances", "n", "graphs", "p_value")
  print_narrow(table, names_before(table, c("a", "effect")), spare, ...)
  if (any(x[["graphs"]] %in% "different")) {
    cat_note("On different graphs, one a side, a difference may be that of the graphs.")
  }
  note_one_instance(x[["graphs"]] == "same")
  invisible(x)
}

comparison_numbers <- c("effect", "lower", "upper", "ert_ratio", "p_value", "p_adjusted")
