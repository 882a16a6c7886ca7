test_that("an edge goes with the last of its arcs and copies", {
  arcs <- "% asym dynamic / 1 2 +1 10 / 2 1 +1 20 / 1 2 -1 30"
  expect_edges(arcs, "1~2")
  expect_events(arcs, c("add 1 2 10", "add 2 1 20"))
  expect_edges(c(arcs, "1 2 -1 40"), "1~2")
  expect_edges(c(arcs, "2 1 -1 40"), character())
  expect_events(c(arcs, "2 1 -1 40"), c("add 1 2 10", "add 2 1 20", "delete 2 1 40"))
  expect_edges("% asym dynamic / 1 2 +1 10 / 2 1 -1 20", "1~2")
  expect_edges("% sym dynamic / 1 2 +1 10 / 2 1 +1 20 / 1 2 -1 30", "1~2")
  expect_edges("% sym dynamic / 1 2 -1 5 / 1 2 +1 10 / 2 1 -1 30", character())
  expect_edges("% bip dynamic / 1 2 +1 10 / 2 1 +1 20 / 1 2 -1 30", "L2~R1")
})

test_that("the counts of a bipartite network are those of its two sides", {
  graph <- expect_silent(
    expect_edges("% bip unweighted / % 2 3 4 / 1 1 / 3 2", c("L1~R1", "L3~R2"))
  )
  expect_identical(igraph::V(graph)$type, rep(c(FALSE, TRUE), 3:4))
  expect_warning(
    instance_of("% bip unweighted / % 2 1 4 / 1 1 / 3 2"), class = "dyncover_warning_count"
  )
  expect_error(
    instance_of("% bip unweighted / % 1 1 3000000000 / 1 1"), class = "dyncover_error_limit"
  )
})
