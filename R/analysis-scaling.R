#' How the runtime grows
#'
#' Estimates the exponent `b` in `runtime = a * x^b`, and ranks candidate orders of growth.
#'
#' @param runs A data frame of runs on graphs of several sizes.
#' @param x A string: the numeric column that the runtime grows in. For `"m"`, all rows from graphs
#'   of one size (`m_start`) make one point, at their mean `m`.
#' @param ... These dots must be empty.
#' @param by A character vector: the columns whose groups get a fit each. `NULL` means `algorithm`
#'   and `encoding`. Starts and changes are always kept apart.
#' @param orders A named list of functions of `x`, the candidates. `NULL` means, for `x = "m"`: 1,
#'   log m, m, m log m, m^2, m^2 log m and m^3, where log m is to base 2 and at least 1.
#' @param level A number between 0 and 1: the confidence level.
#' @param resamples A whole number: how many bootstrap samples to draw for `support`.
#' @param seed A whole number, which leaves R's generator untouched, or `NULL` to draw from it.
#'
#' @return A list of class `dyncover_scaling`:
#'
#'   * `exponent`, `lower`, `upper`: the exponent and its interval. With several groups they are
#'     vectors, named by group.
#'   * `models`: a data frame of the candidates, each group's best first. `order` is the name,
#'     `constant` the best factor in front, `error` the root mean square of the log ratios between
#'     the points and that curve, and `support` the share of bootstrap samples in which it is best.
#'     `rank` and the group's columns follow.
#'   * `fits`: a data frame with a row per group: its columns, `exponent`, `lower`, `upper`, the
#'     best `order`, and the number of `instances`.
#'   * `points`: a data frame of what was fitted: the group's columns, `x`, `ert` with its `lower`
#'     and `upper`, `replicates`, `censored` and `instances`.
#'   * `x` and `level`, as given, and the `orders`.
#'   * `settings`: a row for each point, from which the plot works out a theorem's bound.
#'
#' @details
#' The exponent is the least-squares slope of log mean runtime on log `x`, with every size counting
#' equally. Its interval is the wider of two t intervals:
#'
#' * One comes from the scatter of the points about the line, with the standard error and degrees of
#'   freedom of Bell and McCaffrey. It takes in the differences between graphs, so one graph for
#'   each size is enough. It needs three sizes, and narrows a lot with five or more.
#' * The other comes from the points' own standard errors (see [dyncover-inference]), with Welch's
#'   degrees of freedom.
#'
#' Two sizes have only the second. It is then `NA` if a size has one replicate, and infinite if a
#' size rests on one graph that the other does not share, or on one unit with a runtime above 0.
#'
#' The interval is for the sizes that were run. Terms of lower order bend the curve, so m log m
#' shows as an exponent above 1: look at `models` too, and let the sizes span a factor of 30 or
#' more. The best order is only the best of the candidates: its `error` says how well it fits.
#' `support` comes from a parametric bootstrap, which moves each point by its standard error or by
#' the scatter about the best order, whichever is larger.
#'
#' Where runs stopped at the budget, the expected running time (see [summary.dyncover_runs()]) takes
#' the place of the mean, with a warning. Sizes without a positive, finite value are left out, also
#' with a warning.
#'
#' @references Robert M. Bell and Daniel F. McCaffrey. Bias reduction in standard errors for linear
#'   regression with multi-stage samples. *Survey Methodology* 28, 169–181, 2002.
#' @seealso [autoplot.dyncover_scaling()]
#' @examples
#' runs <- run_search(lapply(2^(4:9), instance_disjoint), NULL, "rls", reps = 50)
#' fit <- fit_scaling(runs)
#' fit
#' fit$models
#' @export
fit_scaling <- function(runs, x = "m", ..., by = NULL, orders = NULL, level = 0.95,
                        resamples = 2000, seed = NULL) {
  check_no_dots(...)
  columns <- check_runs(runs)
  check_has_rows(runs, "runs")
  x <- check_size_column(x, columns)
  by <- check_by(by, columns, setdiff(c("algorithm", "encoding"), x))
  orders <- check_orders(orders %||% default_orders(x))
  level <- check_level(level)
  resamples <- check_number(resamples, 100, 1e6, whole = TRUE)
  call <- rlang::current_env()
  seed <- resolve_seed(seed, call)
  sizes <- measure_sizes(columns, x, by, level)
  groups <- split_rows(sizes$keys)
  keys <- list2DF(take_rows(sizes$keys, vapply(groups, `[[`, integer(1), 1)))
  fits <- with_seed(seed, Map(function(rows, label) {
    points <- usable_points(sizes$points[rows], x, label, call)
    fit_points(points, orders, level, resamples, call)
  }, groups, label_groups(keys)))
  new_scaling(fits, keys, x, orders, level)
}

check_size_column <- function(x, columns, arg = caller_arg(x), call = caller_env()) {
  name <- check_string(x, arg, call)
  check_by(name, columns, arg = arg, call = call)
  if (!is_amounts(columns[[if (name == "m_start") "m" else name]])) {
    refuse_argument(name, "the name of a column of finite numbers of at least 0", arg, call)
  }
  name
}

default_orders <- function(x) {
  powers <- c(0, 0, 1, 1, 2, 2, 3)
  logs <- c(0, 1, 0, 1, 0, 1, 0)
  names <- c("1", "log x", "x", "x log x", "x^2", "x^2 log x", "x^3")
  rlang::set_names(Map(power_order, powers, logs), gsub("x", x, names, fixed = TRUE))
}

power_order <- function(power, logs) {
  force(power)
  force(logs)
  function(x) x^power * pmax(log2(x), 1)^logs
}

check_orders <- function(orders, arg = "orders", call = caller_env()) {
  named <- is.list(orders) && length(orders) > 0 && rlang::is_dictionaryish(orders)
  if (!named || !all(vapply(orders, is.function, logical(1)))) {
    refuse_argument(orders, "a list of functions with distinct names", arg, call)
  }
  orders
}

# A point per group and size, with the `keys` of its group.
measure_sizes <- function(columns, x, by, level) {
  size <- if (x == "m") "m_start" else x
  groups <- group_runs(columns, union(by, size))
  report_pooled(columns, groups, by)
  points <- Map(function(sample, rows, value) {
    point <- measure_point(sample, if (x == "m") mean(sample[["m"]]) else as.double(value), level)
    c(point, list(setting = describe_setting(columns, rows, sample)))
  }, groups$samples, groups$rows, groups$keys[[size]])
  if (!all(columns$solved)) {
    signal_warning("censored", c(
      "{format_count(sum(!columns$solved))} of the runs stopped at the budget.",
      i = "The points are expected running times, not means. Raise {.arg budget} to be sure."
    ))
  }
  list(keys = groups$keys[union(setdiff(by, "phase"), "phase")], points = points)
}

# `error` is that of log(ert). One unit with a runtime above 0 says nothing of their spread.
measure_point <- function(sample, x, level) {
  spent <- unit_sums(sample$runtime, sample)
  ert <- estimate_ratio(spent, unit_sums(sample$solved, sample), tailed = TRUE)
  interval <- ratio_interval(ert, level)
  list(
    x = x, ert = ert$estimate, lower = interval[[1]], upper = interval[[2]],
    replicates = count_replicates(sample), censored = !all(sample$solved),
    instances = count_instances(sample), graphs = sample$instances, freedom = ert$freedom,
    error = ert$error / ert$estimate + if (sum(spent > 0) > 1) 0 else Inf
  )
}

point_table <- function(points) {
  shown <- c("x", "ert", "lower", "upper", "replicates", "censored", "instances")
  bind_rows(lapply(points, `[`, shown))
}

usable_points <- function(points, x, label, call) {
  sizes <- pluck_numbers(points, "x")
  usable <- is.finite(log(sizes)) & is.finite(log(pluck_numbers(points, "ert")))
  if (length(unique(sizes[usable])) < 2) {
    signal_error("scaling", c(
      "{.arg runs} has fewer than two usable values of {.field {x}}.",
      x = if (nzchar(label)) "The group is: {label}.",
      i = "Bind the runs of graphs of several sizes, each with a finished run longer than 0."
    ), call = call)
  }
  if (!all(usable)) {
    signal_warning("scaling", c(
      "The fit leaves out {.field {x}} = {format_estimate(sizes[!usable])}.",
      x = if (nzchar(label)) "The group is: {label}.",
      i = "A size must be above 0, and have a finished run and a mean runtime above 0."
    ))
  }
  points[usable]
}

pluck_numbers <- function(items, name) {
  vapply(items, function(item) as.double(item[[name]]), numeric(1))
}

fit_points <- function(points, orders, level, resamples, call) {
  x <- pluck_numbers(points, "x")
  y <- log(pluck_numbers(points, "ert"))
  errors <- pluck_numbers(points, "error")
  graphs <- unique(unlist(lapply(points, `[[`, "graphs")))
  if (length(unique(x)) == 2 && length(graphs) > 1) {
    # Only the scatter could tell how much a point owes to its one graph.
    errors <- errors + ifelse(pluck_numbers(points, "instances") %in% 1, Inf, 0)
  }
  fit <- fit_slope(log(x), y, errors, pluck_numbers(points, "freedom"), level)
  curves <- order_curves(orders, x, "orders", call)
  models <- rank_orders(curves, y, errors, if (is.finite(fit$margin)) resamples else 0)
  list(
    fit = list(
      exponent = fit$slope, lower = fit$slope - fit$margin, upper = fit$slope + fit$margin,
      order = models$order[[1]], instances = if (anyNA(graphs)) NA_integer_ else length(graphs)
    ),
    models = models, points = point_table(points),
    settings = bind_rows(lapply(points, `[[`, "setting"))
  )
}

new_scaling <- function(fits, keys, x, orders, level) {
  stack <- function(part) {
    tables <- lapply(fits, `[[`, part)
    rows <- rep(seq_along(fits), vapply(tables, function(table) length(table[[1]]), integer(1)))
    bind_keys(take_rows(keys, rows), bind_rows(tables))
  }
  table <- stack("fit")
  labels <- if (nrow(keys) > 1) label_groups(keys)
  models <- stack("models")
  structure(c(
    lapply(table[c("exponent", "lower", "upper")], stats::setNames, labels),
    list(
      models = models[union(names(fits[[1]]$models), names(models))], fits = table,
      points = stack("points"), x = x, orders = orders, level = level,
      settings = bind_rows(lapply(fits, `[[`, "settings"))
    )
  ), class = "dyncover_scaling")
}

#' @export
print.dyncover_scaling <- function(x, ...) {
  cat_note("Growth of the runtime in {x$x}, with {100 * x$level}% intervals")
  table <- x$fits
  estimates <- c("exponent", "lower", "upper")
  table[estimates] <- lapply(table[estimates], round, 3)
  table$support <- round(x$models$support[x$models$rank == 1], 2)
  print_narrow(table, names_before(table, "exponent"), "instances", ...)
  if (anyNA(x$lower)) {
    cat_note("An interval needs three sizes, or more than one replicate at each of two.")
  }
  if (any(is.infinite(x$lower))) {
    cat_note("Two sizes need several graphs each, with runtimes above 0. Or run more sizes.")
  }
  note_one_instance(table[["instances"]] == 1)
  invisible(x)
}
