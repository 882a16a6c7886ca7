experiment <- function() {
  cells <- lapply(c(10, 100), function(m) {
    rbind(two_sides(m * 1:3, m * 2:4, m), two_sides(m * 5:7, m * 6:8, m))
  })
  as_runs(cbind(w_max = rep(c(10, 1e4), each = 6), do.call(rbind, cells)))
}

test_that("an analysis that pools a design column says how to separate it", {
  runs <- experiment()
  expect_snapshot(result <- summary(runs), cnd_class = TRUE)
  expect_equal(nrow(result), 4)
  for (analyse in list(compare_runtimes, fit_scaling)) {
    expect_message(analyse(runs), "w_max", class = "dyncover_message_pooled")
  }
  expect_silent(summary(runs, by = c("algorithm", "encoding", "n", "m_start", "w_max")))
  expect_silent(summary(runs[runs$w_max == 10, ]))
  expect_message(summary(runs[c(7, 2, 9, 1), ]), class = "dyncover_message_pooled")
  expect_output(expect_message(print(runs, n = 1), NA), "w_max.*mean")
})

test_that("a column added to each call counts, and one worked out from the rows does not", {
  runs <- rbind(fake_runs(1:6, changes = 2), fake_runs(1:6, changes = 2))
  runs$slow <- runs$runtime > 2
  expect_silent(summary(runs))
  runs$p <- rep(c(0.1, 0.2), each = 6)
  expect_identical(rlang::catch_cnd(summary(runs))$columns, "p")
})

test_that("a list of schedules is named as pooled, and a list of graphs is a family", {
  with_list <- function(values) as_runs(list2DF(c(list(x = rep(values, each = 2)), fake_runs(1:4))))
  schedules <- lapply(list(change_add(), change_delete()), schedule_one_time)
  expect_snapshot(result <- summary(with_list(schedules)))
  expect_silent(summary(with_list(list(igraph::make_ring(4), igraph::make_star(4)))))
})
