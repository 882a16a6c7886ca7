# The comparison of two samples, behind compare_runtimes().

compare_samples <- function(a, b, level) {
  shared <- intersect(a$instances[!is.na(a$instances)], b$instances)
  graphs <- describe_graphs(c(count_instances(a), count_instances(b)), length(shared))
  instances <- if (is.na(graphs)) NA_integer_ else length(union(a$instances, b$instances))
  used <- instances
  pairs <- list(list(a, b))
  if (graphs %in% c("paired", "same") && instances > 1) {
    pairs <- Map(list, split_instances(a, shared), split_instances(b, shared))
    used <- length(shared)
  }
  test <- if (length(pairs) > 1) test_paired(pairs) else do.call(test_unpaired, pairs[[1]])
  interval <- effect_interval(test, level)
  list(
    effect = test$estimate, lower = interval[[1]], upper = interval[[2]],
    ert_ratio = side_ert(pairs, 1) / side_ert(pairs, 2), p_value = test$p_value,
    p_adjusted = NA_real_, graphs = graphs, instances = used,
    left_out = max(0, instances - used, na.rm = TRUE)
  )
}

describe_graphs <- function(counts, shared) {
  if (anyNA(counts)) {
    NA_character_
  } else if (shared >= min(counts) / 2 && (shared > 1 || min(counts) == 1)) {
    if (shared > 1) "paired" else "same"
  } else {
    if (min(counts) > 1) "independent" else "different"
  }
}

side_ert <- function(pairs, side) {
  total <- function(field) sum(vapply(pairs, function(pair) sum(pair[[side]][[field]]), 0))
  total("runtime") / total("solved")
}

# Each test returns the effect's `estimate`, `error` and degrees of `freedom`, and the `p_value`.
test_unpaired <- function(a, b) {
  placements <- function(runs, others) {
    ahead <- (1 + gehan_scores(runs, others) / length(others$runtime)) / 2
    estimate_ratio(unit_sums(ahead, runs), unit_counts(runs))
  }
  sides <- list(placements(a, b), placements(b, a))
  test <- combine_errors(pluck_numbers(sides, "error"), pluck_numbers(sides, "freedom"))
  test$estimate <- sides[[1]]$estimate
  ranks <- gehan_statistic(a, b)
  test$p_value <- if (is.na(test$error)) {
    NA_real_
  } else {
    max(
      t_test(ranks$shift, sqrt(ranks$variance), Inf),
      if (!is.null(a$spans %||% b$spans)) t_test(ranks$shift, test$error, test$freedom)
    )
  }
  test
}

test_paired <- function(pairs) {
  ranks <- lapply(pairs, function(pair) gehan_statistic(pair[[1]], pair[[2]]))
  total <- function(name) sum(pluck_numbers(ranks, name))
  test <- estimate_ratio(0.5 + pluck_numbers(ranks, "shift"))
  test$p_value <- max(
    t_test(total("shift"), sqrt(total("variance")), total("freedom")),
    t_test(total("shift") / length(pairs), test$error, test$freedom)
  )
  test
}

t_test <- function(shift, error, freedom) {
  if (shift == 0) 1 else 2 * stats::pt(-abs(shift) / error, freedom)
}

# For each of `runs`: how many of `others` are known to be slower, less how many to be faster.
gehan_scores <- function(runs, others) {
  finished <- sort.int(others$runtime[others$solved], method = "radix")
  stopped <- sort.int(others$runtime[!others$solved], method = "radix")
  time <- runs$runtime
  # A run that stopped at time t takes longer than t.
  slower <- length(others$runtime) - findInterval(time, finished) -
    findInterval(time, stopped, left.open = TRUE)
  as.double(ifelse(
    runs$solved,
    slower - findInterval(time, finished, left.open = TRUE),
    -findInterval(time, finished)
  ))
}

# The effect's `shift` from 0.5, and its `variance` under the hypothesis. Then the scores against
# all runs have mean 0 on both sides, which keeps the variance positive when every run of one side
# beats every run of the other.
gehan_statistic <- function(a, b) {
  pooled <- Map(c, a[c("runtime", "solved")], b[c("runtime", "solved")])
  sizes <- as.double(lengths(list(a$runtime, b$runtime)))
  scores <- split(gehan_scores(pooled, pooled), rep(1:2, sizes))
  parts <- c(sizes[[2]] * unit_sums(scores[[1]], a), sizes[[1]] * unit_sums(scores[[2]], b)) /
    (2 * prod(sizes) * sum(sizes))
  list(
    shift = sum(scores[[1]]) / (2 * prod(sizes)),
    variance = sum(parts^2) * length(parts) / (length(parts) - 1), freedom = length(parts) - 1
  )
}

# A t interval on the logit scale.
effect_interval <- function(effect, level) {
  if (!isTRUE(effect$error > 1e-12)) {
    return(c(NA_real_, NA_real_))
  }
  margin <- t_margin(effect, level) / (effect$estimate * (1 - effect$estimate))
  stats::plogis(stats::qlogis(effect$estimate) + c(-margin, margin))
}
