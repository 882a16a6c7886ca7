skip_if_not_installed("ggplot2")

test_that("the distribution is the Kaplan-Meier curve", {
  withr::local_seed(1)
  runs <- fake_runs(rgeom(60, 0.1), budget = c(5, 20))
  plot <- ggplot2::autoplot(runs)
  curve <- survival::survfit(survival::Surv(runtime, solved) ~ 1, runs)
  expect_equal(plot$data$finished, 1 - summary(curve, times = plot$data$evaluations)$surv)
  expect_silent(ggplot2::ggplot_build(plot))
})

test_that("algorithms get colours, sizes get panels, and long curves are thinned", {
  runs <- rbind(fake_runs(1:1e5), fake_runs(1:9, algorithm = "rls"), fake_runs(c(0, 0), m = 200))
  drawn <- ggplot2::layer_data(ggplot2::autoplot(runs))
  expect_length(unique(drawn$colour), 2)
  expect_length(unique(drawn$PANEL), 2)
  expect_lt(nrow(drawn), 520)
  many <- ggplot2::autoplot(cbind(fake_runs(1:12), id = 1:12) |> as_runs(), colour = "id")
  expect_length(unique(ggplot2::layer_data(many)$colour), 12)
  expect_snapshot(ggplot2::autoplot(runs[0, ]), error = TRUE)
})

test_that("the band is Wilson's for independent runs, and wider where graphs differ", {
  runs <- fake_runs(1:40)
  band <- function(runs) unlist(ggplot2::autoplot(runs)$data[20, c("lower", "upper")])
  wilson <- prop.test(20, 40, correct = FALSE)$conf.int
  expect_equal(band(runs), wilson, tolerance = 0.03, ignore_attr = TRUE)
  expect_gt(diff(band(on_graphs(runs, 1:4))), 2 * diff(wilson))
  expect_match(ggplot2::autoplot(on_graphs(runs, 1))$labels$caption, "one graph")
})

test_that("the band covers at its rate over graphs", {
  withr::local_seed(1)
  covered <- replicate(500, {
    runtime <- rep(runif(10, 0, 1), each = 50) + runif(500, 0, 1)
    sample <- new_sample(list(runtime = runtime, solved = TRUE), rep(1:10, each = 50))
    band <- share_band(sample, 1, 0.95)
    band$lower <= 0.5 && 0.5 <= band$upper
  })
  expect_at_least(covered, 0.95)
})
