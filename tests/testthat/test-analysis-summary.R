test_that("a tiny table has the statistics worked out by hand", {
  result <- summary(fake_runs(c(0, 0, 2, 6, 10, 12), m = 11, changes = 2))
  # The replicates' totals are 0, 8 and 22, so the mean's standard error is sqrt(31 / 3).
  ratio <- exp(qt(0.975, 2) * sqrt(31 / 3) / 5)
  expect_equal(as.list(result), list(
    algorithm = "ea", encoding = "matching", n = 50, m_start = 11, phase = "change", m = 10.5,
    runs = 6, replicates = 3, solved = 6, harmless = 1 / 3, mean = 5, lower = 5 / ratio,
    upper = 5 * ratio, censored = FALSE, per_edge = 10 / 21, q25 = 0, median = 4, q75 = 10,
    ert = 5, instances = NA_integer_
  ))
})

test_that("starts and changes are never pooled", {
  runs <- rbind(fake_runs(c(100, 200)), fake_runs(1:4, changes = 2))
  for (by in list(NULL, "algorithm", character())) {
    expect_equal(summary(runs, by = by)$mean, c(150, 2.5))
  }
  expect_equal(summary(runs, by = "m")$m, c(99, 100, 100))
})

test_that("censored runs give a marked lower bound", {
  result <- summary(fake_runs(c(2, 4, 6, 50, 70), budget = 10))
  expect_equal(
    unlist(result[c("solved", "mean", "upper", "median", "q75", "ert")]),
    c(solved = 3, mean = 6.4, upper = Inf, median = 6, q75 = NA, ert = 32 / 3)
  )
  expect_snapshot(result)
  none <- summary(fake_runs(5:6, budget = 0))
  expect_equal(c(none$ert, none$median, none$harmless), c(Inf, NA, 0))
})

test_that("quartiles are survival's, under no budget, one, or several", {
  withr::local_seed(1)
  for (budget in rep(list(Inf, 6, c(3, 9)), 20)) {
    runs <- fake_runs(rgeom(2 * sample(2:10, 1), 0.2), budget = budget)
    curve <- survival::survfit(survival::Surv(runtime, solved) ~ 1, runs)
    expect_equal(
      unlist(summary(runs)[c("q25", "median", "q75")]), quantile(curve, conf.int = FALSE),
      ignore_attr = TRUE
    )
  }
})

test_that("intervals cover at their rate when changes depend on their replicate", {
  withr::local_seed(1)
  runs <- fake_runs(clustered_runtimes(2000 * 30, 20, 100), changes = 20)
  runs$trial <- rep(1:2000, each = 30 * 20)
  for (level in c(0.95, 0.8)) {
    result <- summary(runs, by = "trial", level = level)
    expect_share(result$lower <= 100 & 100 <= result$upper, level)
  }
})

test_that("intervals cover at their rate when most changes break nothing", {
  withr::local_seed(1)
  runs <- fake_runs(rbinom(1e5, 1, 0.25) * rexp(1e5, 1 / 400), changes = 1)
  runs$trial <- rep(1:2000, each = 50)
  result <- summary(runs, by = "trial")
  expect_share(result$lower <= 100 & 100 <= result$upper, 0.95)
})

test_that("with several instances the interval is the t interval of their means", {
  runs <- on_graphs(fake_runs(c(1, 3, 4, 8, 9, 11)), c("a", "b", "c"))
  margin <- diff(t.test(c(2, 6, 10))$conf.int) / 2
  expected <- list(replicates = 6, lower = 6 / exp(margin / 6), upper = 6 * exp(margin / 6))
  for (rows in list(1:6, c(5, 1, 3, 2, 6, 4))) {
    expect_equal(as.list(summary(runs[rows, ])[names(expected)]), expected)
  }
  expect_equal(summary(runs)$instances, 3)
})

test_that("one graph with most of the runs does not make the interval narrow", {
  withr::local_seed(1)
  reps <- rep(c(100, 5, 5, 5, 5), 1000)
  runs <- fake_runs(rep(rnorm(5000, 100, 10), reps))
  runs$instance <- rep(1:5000, reps)
  runs$trial <- (runs$instance - 1) %/% 5
  result <- summary(runs, by = "trial")
  expect_at_least(result$lower <= 100 & 100 <= result$upper, 0.95)
})

test_that("an interval about one graph says so, and runs without spread have none", {
  expect_snapshot({
    summary(on_graphs(fake_runs(1:4), "a"))[c("mean", "lower", "upper", "instances")]
    summary(fake_runs(rep(0, 30)))[c("replicates", "mean", "lower", "upper")]
  })
  for (runtime in c(0, 0.1, 7)) {
    result <- summary(on_graphs(fake_runs(rep(runtime, 30)), 1:3))
    expect_identical(c(result$lower, result$upper), c(NA_real_, NA_real_))
  }
})

test_that("degenerate tables have a summary", {
  expect_snapshot(summary(fake_runs(1:5, changes = 5))[c("replicates", "mean", "lower")])
  expect_s3_class(summary(fake_runs(1)[c("rep", "m")]), "table")
  empty <- summary(fake_runs(1)[0, ])
  expect_identical(dim(empty), c(0L, ncol(summary(fake_runs(1)))))
  expect_equal(summary(fake_runs(rep(.Machine$integer.max, 4), changes = 2))$mean, 2^31 - 1)
})

test_that("bad arguments are refused", {
  runs <- fake_runs(1:3)
  expect_snapshot(error = TRUE, {
    summary(runs, by = "size")
    summary(runs, by = 1)
    summary(as_runs(cbind(runs, phase = 1)), by = "phase")
    summary(runs, level = 95)
    summary(runs, "m")
  })
})
