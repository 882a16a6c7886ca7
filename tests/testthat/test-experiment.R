skip_if_not_installed("future")
skip_if_not_installed("progressr")

test_that("results come back in the design's order, beside its columns", {
  design <- expand.grid(count = 1:2, label = c("a", "b"))
  result <- run_experiment(design, function(count, label, times) {
    data.frame(text = rep(strrep(label, times), count), plain = is.character(label))
  }, times = 2)
  expect_identical(result, data.frame(
    count = c(1L, 2L, 2L, 1L, 2L, 2L), label = factor(rep(c("a", "b"), each = 3)),
    text = rep(c("aa", "bb"), each = 3), plain = TRUE
  ))
})

test_that("list columns go element by element, and tibbles are designs", {
  design <- tibble::tibble(graph = list(igraph::make_ring(3), igraph::make_ring(5)))
  result <- run_experiment(design, function(graph) c(edges = igraph::ecount(graph)))
  expect_equal(result$edges, c(3, 5))
  expect_identical(result$graph, design$graph)
})

test_that("a result column keeps its name", {
  design <- data.frame(m = 10, design_m = "x", same = 1)
  result <- run_experiment(design, function(m, same, ...) list(m = m - 1, same = same))
  expect_identical(
    result,
    data.frame(design_design_m = 10, design_m = "x", design_same = 1, m = 9, same = 1)
  )
})

test_that("results of different shapes are bound without loss", {
  values <- list(NULL, 5, list(a = 1, day = as.Date("2020-02-01")), data.frame(day = 3), list2DF())
  expect_identical(
    run_experiment(data.frame(i = 1:5), function(i) values[[i]]),
    data.frame(i = 2:4, value = c(5, NA, NA), a = c(NA, 1, NA), day = c(NA, "2020-02-01", "3"))
  )
  expect_identical(run_experiment(data.frame(i = 1:2), function(i) NULL), data.frame(i = integer()))
})

test_that("runs stay runs", {
  expect_s3_class(run_experiment(data.frame(i = 1:2), function(i) fake_runs(i)), "dyncover_runs")
})

test_that("the seed decides the results", {
  draw <- function(rows, ...) run_experiment(data.frame(i = rows), function(i) runif(1), ...)$value
  withr::local_seed(1)
  before <- .Random.seed
  expect_identical(draw(1:2, seed = 5), draw(1:4, seed = 5)[1:2])
  expect_length(unique(c(draw(1:4, seed = 5), draw(1:4, seed = 6))), 8)
  expect_identical(.Random.seed, before)
  expect_identical(withr::with_seed(2, draw(1:2)), withr::with_seed(2, draw(1:2)))
  expect_false(identical(draw(1:2), draw(1:2)))
})

test_that("a failing cell is reported and loses no other", {
  fun <- function(i) if (i == 2) stop("no {luck}") else if (i == 4) diag(2) else i
  expect_snapshot(result <- run_experiment(data.frame(i = 1:5), fun))
  expect_identical(result$value, c(1L, 3L, 5L))
  expect_identical(attr(result, "failures")$row, c(2L, 4L))
  expect_snapshot(run_experiment(data.frame(i = rep(2, 5)), fun), error = TRUE)
})

test_that("each distinct warning is given once, with its class", {
  fun <- function(i) {
    signal_warning("budget", "Out of budget.")
    i
  }
  expect_identical(capture_warnings(run_experiment(data.frame(i = 1:3), fun)), "Out of budget.")
  expect_warning(run_experiment(data.frame(i = 1), fun), class = "dyncover_warning_budget")
})

test_that("progress is signalled for each cell", {
  withr::local_options(progressr.enable = TRUE)
  done <- 0
  progressr::with_progress(handlers = progressr::handler_void(), withCallingHandlers(
    run_experiment(data.frame(i = 1:12), function(i) i),
    progression = function(step) if (step$type == "update") done <<- done + step$amount
  ))
  expect_equal(done, 12)
})

test_that("bad arguments are refused", {
  design <- data.frame(i = 1)
  expect_snapshot(error = TRUE, {
    run_experiment(list(i = 1), identity)
    run_experiment(design[0, , drop = FALSE], identity)
    run_experiment(cbind(design, design), identity)
    run_experiment(design, "sqrt")
    run_experiment(design, function(j) j)
    run_experiment(design, function(i) i, sed = 1)
    run_experiment(design, function(i) i, 1)
    run_experiment(design, function(i) i, seed = NA)
    run_experiment(design, function(i) i, store = 1)
    run_experiment(design, function(i) i, store = "")
  })
})

test_that("results with and without `instance` bind, after the design's columns", {
  runs <- fake_runs(1)
  runs$instance <- NULL
  result <- run_experiment(data.frame(i = 1:3), function(i) {
    runs$instance <- if (i == 2) "abc"
    runs
  })
  expect_named(result, c("i", names(runs), "instance"))
  expect_identical(result$instance, c(NA, "abc", NA))
  expect_s3_class(result, "dyncover_runs")
})
