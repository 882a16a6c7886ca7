skip_if_not_installed("future")
skip_if_not_installed("progressr")

cells <- data.frame(i = 1:2)
echo <- function(i, ...) c(list(...), done = TRUE)

test_that("a constant whose name begins `design` or `fun` reaches the cells", {
  expected <- data.frame(i = 1:2, d = 3, f = 4, done = TRUE)
  forward <- function(...) run_experiment(...)
  results <- list(
    run_experiment(cells, echo, d = 3, f = 4), run_experiment(d = 3, cells, f = 4, echo),
    run_experiment(cells, fun = echo, d = 3, f = 4),
    run_experiment(echo, design = cells, d = 3, f = 4),
    forward(cells, echo, d = 3, f = 4), do.call(run_experiment, list(cells, echo, d = 3, f = 4)),
    lapply(list(cells), run_experiment, echo, d = 3, f = 4)[[1]]
  )
  for (result in results) {
    expect_identical(result[names(expected)], expected)
  }
  expect_identical(run_experiment(cells, function(i, f) f(i), f = sqrt)$value, sqrt(1:2))
  expect_identical(run_experiment(cells, function(i, des) nrow(des), des = cells)$value, c(2L, 2L))
  expect_identical(run_experiment(cells, function(i, d) is.null(d), d = NULL)$value, c(TRUE, TRUE))
})

test_that("`design` and `fun` can still be abbreviated", {
  expect_identical(run_experiment(des = cells, f = echo), run_experiment(cells, echo))
  expect_identical(run_experiment(echo, d = cells, f = 4), run_experiment(cells, echo, f = 4))
  expect_identical(run_experiment(cells, f = echo, d = 3), run_experiment(cells, echo, d = 3))
})

test_that("a column that abbreviates an argument of `fun` is reported", {
  expect_snapshot(run_experiment(data.frame(r = 2), function(reps = 10, ...) reps))
  expect_silent(run_experiment(data.frame(r = 2), function(..., reps = 10) reps))
  expect_silent(run_experiment(data.frame(r = 2), function(reps, ...) reps, reps = 1))
})
