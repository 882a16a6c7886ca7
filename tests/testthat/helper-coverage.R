# Repeats whole studies on real runs, and says for each whether its conclusion was right. The tests
# use a few trials, and bench/coverage.R many.

random_family <- function(m, w_max = 1) {
  function() {
    graph <- igraph::sample_gnm(m / 5, m)
    if (w_max > 1) add_random_weights(graph, w_max) else graph
  }
}

# The EA repairs a deletion in `trials` studies, each of `reps` replicates on `graphs` graphs.
repair_trials <- function(family, trials, graphs, reps, seed, label = "ea") {
  runs <- run_search(
    family, schedule_one_time(change_delete("selected")), stats::setNames(list("ea"), label),
    instances = if (is.function(family)) trials * graphs, reps = reps, seed = seed, threads = 1
  )
  runs$trial <- (runs$rep - 1L) %/% (graphs * reps)
  runs
}

# The truth is the mean over all trials, whose error is small beside that of one.
mean_is_covered <- function(family, trials, graphs, reps, seed) {
  runs <- repair_trials(family, trials, graphs, reps, seed)
  found <- summary(runs, by = "trial")
  truth <- mean(runs$runtime)
  (found$lower <= truth & truth <= found$upper) %in% TRUE
}

# The repair takes linear time, so the truth is 1.
exponent_is_covered <- function(sizes, trials, graphs, reps, seed) {
  runs <- do.call(rbind, lapply(seq_along(sizes), function(i) {
    repair_trials(random_family(sizes[[i]]), trials, graphs, reps, seed + i)
  }))
  # On a rare small graph the matching is perfect, no deletion hurts, and the fit leaves it out.
  fit <- suppressWarnings(
    fit_scaling(runs, by = "trial", resamples = 100, seed = seed),
    classes = "dyncover_warning_scaling"
  )
  is.finite(fit$lower) & fit$lower <= 1 & 1 <= fit$upper
}

# The EA against itself, on the same graphs or on fresh ones, and with its own random numbers.
is_called_different <- function(family, trials, graphs, reps, seed, shared) {
  if (shared) {
    family <- withr::with_seed(seed, replicate(trials * graphs, family(), simplify = FALSE))
  }
  runs <- rbind(
    repair_trials(family, trials, graphs, reps, seed + 1, "one"),
    repair_trials(family, trials, graphs, reps, seed + 2, "other")
  )
  compare_runtimes(runs, by = "trial")$p_value < 0.05
}
