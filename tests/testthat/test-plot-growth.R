skip_if_not_installed("ggplot2")

test_that("the scaling plot shows the best order, intervals and the bound", {
  fit <- linear_fit()
  plot <- ggplot2::autoplot(fit, bound = function(m) 5 * m)
  expect_equal(10^ggplot2::layer_data(plot, 1)$y, c(20, 200))
  expect_equal(10^ggplot2::layer_data(plot, 2)$ymax, fit$points$upper)
  expect_equal(10^ggplot2::layer_data(plot, 4)$y, c(50, 500))
})

test_that("the legend names the algorithm, the exponent and the order", {
  expect_match(
    levels(ggplot2::autoplot(linear_fit())$data$series),
    "^ea, exponent 1.000 \\(.* to .*\\); line of order m$"
  )
})

test_that("runs are drawn against a column with summary()'s intervals", {
  runs <- on_graphs(rbind(fake_runs(1:6, 10), fake_runs(11:16, 100)), 1:6)
  bars <- ggplot2::layer_data(ggplot2::autoplot(runs, against = "m"), 2)
  expect_equal(10^bars$x, c(10, 100))
  expect_equal(10^bars$ymax, summary(runs)$upper)
  expect_snapshot(plot <- ggplot2::autoplot(rbind(runs, fake_runs(0, 5)), against = "m"))
  expect_error(ggplot2::autoplot(fake_runs(0), against = "m"), class = "dyncover_error_scaling")
  expect_snapshot(ggplot2::autoplot(runs, against = "op"), error = TRUE)
})
