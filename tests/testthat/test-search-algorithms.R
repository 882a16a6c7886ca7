test_that("each algorithm has its own label", {
  scaled <- function(a) algo_unbiased(function(len) stats::dbinom(0:len, len, a / len))
  algorithms <- list(
    algo_rls(), algo_ea(), algo_rls("adaptive"), algo_ea(2), algo_ea(rate = 0.01),
    algo_ea(2, zero = "shift", step_size = "adaptive"), algo_ea(zero = "resample"), algo_fast_ea(),
    algo_fast_ea(2), algo_unbiased(c(0, 0.5, 0.5)), algo_unbiased(c(0, 1), label = "mine")
  )
  expect_snapshot(invisible(lapply(algorithms, print)))
  labels <- vapply(c(algorithms, list(scaled(1), scaled(2))), format, "")
  expect_length(unique(labels), length(labels))
  expect_equal(format(scaled(2)), format(scaled(2)))
  expect_equal(run_search(graph_of(1:2), algorithm = algo_ea(2))$algorithm, "ea_strength2")
})

# On disjoint edges every flip of the empty start is accepted, so one evaluation shows its k.
first_counts <- function(algorithm, m, engine = "step") {
  peek <- schedule_events(data.frame(op = "add", from = 1, to = 2, time = 1), 1, origin = 0)
  runs <- suppressMessages(without_budget_warning(run_search(
    instance_disjoint(m), peek, algorithm,
    start = "empty", budget = 0, engine = engine, reps = 2e4, seed = 1
  )))
  m - runs$uncovered[runs$change == 1]
}

expect_count_law <- function(counts, probs) {
  observed <- stats::ecdf(counts)(seq_along(probs) - 1)
  expect_lte(max(abs(observed - cumsum(probs))), distance_limit(length(counts)))
}

test_that("wide laws draw the counts that they should", {
  expect_count_law(first_counts(algo_ea(rate = 0.5), 300), stats::dbinom(0:300, 300, 0.5))
  expect_equal(unique(first_counts(algo_ea(strength = 99), 40)), 40)
  for (beta in c(1.01, 1.5, 4)) {
    strengths <- (1:100)^-beta
    probs <- outer(0:201, 1:100 / 201, stats::dbinom, size = 201) %*% strengths / sum(strengths)
    expect_count_law(first_counts(algo_fast_ea(beta), 201), probs)
  }
})

test_that("a count above the number of positions is cut to it", {
  expect_count_law(first_counts(algo_unbiased(c(0.5, 0, 0, 0.2, 0, 0.3)), 2), c(0.5, 0, 0.5))
  expect_equal(unique(first_counts(algo_unbiased(c(0, 0, 0, 1)), 2)), 2)
})

test_that("a function is asked once for each number of positions that occurs", {
  asked <- NULL
  probs <- function(len) {
    asked <<- c(asked, len)
    c(0, 1)
  }
  graph <- hub_graph()
  churn <- schedule_periodic(change_random(), every = 500, n = 30)
  runs <- run_search(graph, churn, algo_unbiased(probs, "rls"), reps = 200, seed = 1)
  expect_identical(runs, run_search(graph, churn, "rls", reps = 200, seed = 1))
  expect_equal(anyDuplicated(asked), 0)
  expect_true(all(runs$m[runs$runtime > 0] %in% asked))
})

test_that("adaptive steps climb to the largest weights in few evaluations", {
  heavy <- instance_heavy_edge(5, w_max = 1e15)
  for (engine in engines_for("dual")) {
    runs <- run_search(heavy, schedule_one_time(change_delete("worst")), algo_rls("adaptive"),
      engine = engine, budget = 1e7, seed = 1
    )
    expect_identical(runs$dual_weight, 2e15 + 2)
  }
})

test_that("bad algorithms get an error that names the argument", {
  expect_conditions({
    algo_rls("big")
    algo_ea(strength = 0)
    algo_ea(rate = 1.5)
    algo_ea(strength = 2, rate = 0.1)
    algo_ea(zero = "skip")
    algo_fast_ea(beta = 1)
    algo_unbiased()
    algo_unbiased(c(0.5, 0.6))
    algo_unbiased(c(-1, 2))
    algo_unbiased("1")
    algo_unbiased(c(0, 1), label = 1)
    run_search(graph_of(1:4), algorithm = algo_unbiased(function(len) c(NA, 1)))
    run_search(graph_of(1:4), algorithm = algo_unbiased(function(len) stop("no law")))
  })
})
