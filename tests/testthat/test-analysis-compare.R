test_that("without censoring or clusters it is the rank-sum test", {
  withr::local_seed(1)
  a <- rgeom(25, 0.1)
  b <- rgeom(25, 0.2)
  result <- compare_runtimes(two_sides(a, b))
  reference <- wilcox.test(b, a, exact = FALSE, correct = FALSE)
  expect_equal(result$p_value, reference$p.value)
  expect_equal(result$effect, unname(reference$statistic) / 625)
  expect_equal(result$ert_ratio, mean(a) / mean(b))
})

test_that("a stopped run is slower than what finished by then, and else unknown", {
  runs <- rbind(fake_runs(c(1, 5, 9), budget = 5), fake_runs(c(5, 7), algorithm = "rls"))
  # Against 5 and 7: 1 wins twice, 5 ties and wins, the run stopped at 5 loses and is unknown.
  expect_equal(compare_runtimes(runs)$effect, (2 + 1.5 + 0.5) / 6)
})

test_that("the test and the interval keep their level with clusters and unequal budgets", {
  withr::local_seed(1)
  side <- function(reps, ...) {
    runs <- fake_runs(clustered_runtimes(1000 * reps, 10, 100), changes = 10, ...)
    runs$runtime <- runs$runtime + rep(runif(1000 * reps), each = 10)
    cbind(runs, trial = (runs$rep - 1) %/% reps)
  }
  runs <- rbind(side(20), side(30, algorithm = "rls"))
  runs$solved <- runs$algorithm == "ea" | runs$runtime <= 150
  runs$runtime[!runs$solved] <- 150
  result <- compare_runtimes(runs, by = "trial")
  expect_share(result$p_value < 0.05, 0.05)
  expect_share(result$lower <= 0.5 & 0.5 <= result$upper, 0.95)
})

test_that("shared graphs are paired, which shows what their differences hide", {
  withr::local_seed(1)
  scale <- rep(10^(1:12), each = 40)
  runs <- two_sides(scale * rexp(480), 2 * scale * rexp(480))
  paired <- compare_runtimes(on_graphs(runs, c(1:12, 1:12)))
  effects <- vapply(split(runs, rep(rep(1:12, each = 40), 2)), function(graph) {
    compare_runtimes(graph)$effect
  }, 0)
  expect_equal(paired$effect, mean(effects))
  expect_gte(paired$p_value, t.test(effects, mu = 0.5)$p.value * (1 - 1e-9))
  expect_lt(paired$p_value, 0.001)
  apart <- compare_runtimes(on_graphs(runs, 1:24))
  expect_gt(apart$p_value, 0.5)
  expect_identical(c(paired$graphs, apart$graphs), c("paired", "independent"))
  expect_equal(c(paired$instances, apart$instances), c(12, 24))
  expect_equal(compare_runtimes(on_graphs(runs, c(1:12, 1:12))[sample(960), ]), paired)
})

test_that("a few graphs that agree by chance are no certainty", {
  # Four wins in four have the chance 1/8.
  runs <- on_graphs(two_sides(1:4, 2:5), c(1:4, 1:4))
  expect_gt(compare_runtimes(runs)$p_value, 0.1)
})

test_that("one different graph a side gets a warning, and the same graph a note", {
  runs <- two_sides(1:10, 5:14)
  expect_snapshot(cnd_class = TRUE, {
    compare_runtimes(on_graphs(runs, c("a", "b")))
    compare_runtimes(on_graphs(runs, "a"))
  })
  one_against_many <- on_graphs(runs, c("a", "a", "b", "c"))
  expect_warning(compare_runtimes(one_against_many), class = "dyncover_warning_instances")
  expect_silent(compare_runtimes(on_graphs(fake_runs(1:20), c("a", "b")), "instance"))
})

test_that("graphs that only one side has are left out of a paired comparison", {
  runs <- on_graphs(two_sides(1:8, 2:9), c(1:4, 2:5))
  expect_message(result <- compare_runtimes(runs), class = "dyncover_message_instances")
  expect_equal(result, compare_runtimes(runs[runs$instance %in% 2:4, ]))
})

test_that("pairs are formed within groups and corrected together", {
  runs <- rbind(
    two_sides(1:10, 11:20), fake_runs(5:14, algorithm = "fast"), two_sides(1:10, 2:11, m = 200)
  )
  result <- compare_runtimes(runs)
  expect_identical(
    paste(result$m_start, result$a, result$b),
    c("100 ea fast", "100 ea rls", "100 fast rls", "200 ea rls")
  )
  expect_equal(result$p_adjusted, p.adjust(result$p_value, "holm"))
  expect_equal(c(result$effect[[2]], result$lower[[2]]), c(1, NA))
  expect_lt(result$p_adjusted[[2]], 0.001)
  expect_identical(compare_runtimes(runs, "m_start")$b, c("200", "200"))
})

test_that("equal runtimes are no difference, and one replicate is no test", {
  tied <- compare_runtimes(two_sides(c(0, 0), c(0, 0)))
  expect_equal(c(tied$effect, tied$upper, tied$p_value), c(0.5, NA, 1))
  expect_snapshot(result <- compare_runtimes(two_sides(1:9, 11:19, changes = 9)))
  expect_identical(result$p_value, NA_real_)
})

test_that("bad arguments are refused", {
  expect_snapshot(error = TRUE, {
    compare_runtimes(fake_runs(1:3))
    compare_runtimes(two_sides(1:3, 1:3), "method")
    compare_runtimes(two_sides(1:3, 1:3), character())
  })
})
