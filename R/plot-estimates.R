#' Plot a summary or a comparison
#'
#' Draws each row's estimate with its interval: the mean runtime of a
#' [summary][summary.dyncover_runs], or the `effect` of a [comparison][compare_runtimes].
#'
#' @param object,x A result of `summary()` on runs, or of [compare_runtimes()].
#' @param ... These dots must be empty.
#'
#' @return `autoplot()` returns a ggplot. `plot()` draws it, and returns it invisibly.
#' @family plots
#' @examplesIf rlang::is_installed("ggplot2")
#' family <- function() igraph::sample_gnm(100, 300)
#' algorithms <- list("rls", "ea", algo_ea(zero = "shift"))
#' runs <- run_search(family, NULL, algorithms, instances = 10, reps = 5)
#' plot(summary(runs))
#' plot(compare_runtimes(runs))
#' @exportS3Method ggplot2::autoplot
autoplot.dyncover_summary <- function(object, ...) { # nolint: object_name_linter.
  check_no_dots(...)
  table <- check_estimates(object, "mean")
  keys <- table[names_before(table, c("phase", "runs", "mean"))]
  labels <- label_groups(cbind(keys, table[intersect("phase", names(table))]))
  labels <- paste0(labels, ifelse(table$upper %in% Inf, " (at least)", ""))
  is_wide <- all(table$mean > 0) && max(table$mean) > 30 * min(table$mean)
  scale <- if (is_wide) ggplot2::scale_x_log10 else ggplot2::scale_x_continuous
  plot_estimates(table, table$mean, labels, table[["instances"]]) +
    scale("Mean runtime (evaluations)", labels = axis_counts)
}

#' @rdname autoplot.dyncover_summary
#' @exportS3Method ggplot2::autoplot
autoplot.dyncover_comparison <- function(object, ...) { # nolint: object_name_linter.
  check_no_dots(...)
  table <- check_estimates(object, c("effect", "a", "b"))
  groups <- label_groups(table[names_before(table, "a")])
  labels <- paste0(table$a, " against ", table$b, ifelse(nzchar(groups), ", ", ""), groups)
  instances <- ifelse(table[["graphs"]] %in% "different", 1, table[["instances"]])
  plot_estimates(table, table$effect, labels, instances) +
    ggplot2::geom_vline(ggplot2::aes(xintercept = 0.5, linetype = "No difference")) +
    bound_scale("No difference") +
    ggplot2::scale_x_continuous("Chance that the first is faster", limits = c(0, 1))
}

check_estimates <- function(object, needed, call = caller_env()) {
  lost <- setdiff(c(needed, "lower", "upper"), names(object))
  if (length(lost) > 0) {
    signal_error("column", c(
      "{.arg object} has lost the column{?s} {.field {lost}}.",
      i = "Select rows only, or make your own plot of {.code as.data.frame(object)}."
    ), call = call)
  }
  check_has_rows(as.data.frame(object), "object", call)
}

plot_estimates <- function(table, estimates, labels, instances) {
  labels <- make.unique(labels, " ")
  data <- data.frame(table[c("lower", "upper")], estimate = estimates)
  data$row <- factor(labels, rev(labels))
  ggplot2::ggplot(data, ggplot2::aes(.data$estimate, .data$row)) +
    ggplot2::geom_linerange(
      ggplot2::aes(xmin = .data$lower, xmax = .data$upper), data[!is.na(data$lower), ],
      colour = series_colours(1)[[1]], orientation = "y"
    ) +
    ggplot2::geom_point(colour = series_colours(1)[[1]], size = 1.8) +
    ggplot2::labs(y = NULL, caption = describe_intervals("Bars", NULL, instances)) +
    paper_theme()
}

#' Plot an exact runtime
#'
#' Draws the chance of having finished against the evaluations spent, and marks the mean.
#'
#' @param object,x A result of [exact_runtime()].
#' @param ... These dots must be empty.
#'
#' @return `autoplot()` returns a ggplot. `plot()` draws it, and returns it invisibly.
#' @family plots
#' @examplesIf rlang::is_installed("ggplot2")
#' plot(exact_runtime(igraph::make_ring(5)))
#' @exportS3Method ggplot2::autoplot
autoplot.dyncover_exact <- function(object, ...) { # nolint: object_name_linter.
  check_no_dots(...)
  end <- 4
  while (end < 2^53 && object$cdf(end) < 0.995 * object$p_solved) {
    end <- 2 * end
  }
  at <- unique(round(seq(0, end, length.out = 257)))
  data <- data.frame(evaluations = at, finished = object$cdf(at))
  mean <- paste("Mean,", format_estimate(object$mean))
  ggplot2::ggplot(data, ggplot2::aes(.data$evaluations, .data$finished)) +
    ggplot2::geom_step(colour = series_colours(1)[[1]]) +
    ggplot2::scale_x_continuous("Evaluations", labels = axis_counts) +
    ggplot2::scale_y_continuous("Runs finished", labels = axis_percent, limits = c(0, 1)) +
    paper_theme() +
    if (is.finite(object$mean)) {
      list(
        ggplot2::geom_vline(ggplot2::aes(xintercept = object$mean, linetype = mean)),
        bound_scale(mean)
      )
    }
}
