skip_if_not_installed("ggplot2")

test_that("summaries and comparisons are drawn with their intervals", {
  runs <- two_sides(1:10, 5:14)
  for (table in list(summary(runs), compare_runtimes(runs))) {
    bars <- ggplot2::layer_data(ggplot2::autoplot(table))
    expect_equal(bars[c("xmin", "xmax")], table[c("lower", "upper")], ignore_attr = TRUE)
  }
  expect_snapshot(ggplot2::autoplot(summary(runs)["mean"]), error = TRUE)
})

test_that("an exact runtime is drawn until nearly all that can finish has", {
  # One edge: each evaluation of RLS raises it with probability 1/2.
  exact <- exact_runtime(graph_of(1:2), "rls", encoding = "dual")
  expect_equal(ggplot2::autoplot(exact)$data$finished, 1 - 0.5^(0:8))
  stuck <- exact_runtime(igraph::make_ring(6, circular = FALSE), "rls", target = 4)
  expect_equal(max(ggplot2::autoplot(stuck)$data$finished), stuck$p_solved, tolerance = 0.005)
})
