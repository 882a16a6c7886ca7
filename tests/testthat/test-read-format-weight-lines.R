test_that("weights above the edges are read in each layout", {
  for (top in c(
    "4 3 / 5 6 7 2.5", "4 / 5 6 7 2.5", "4 / 3 / 5 6 7 2.5", "4 3 / 5 / 6 / 7 / 2.5",
    "4 / 5 / 6 / 7 / 2.5", "4 / 3 / 5 / 6 / 7 / 2.5", "# c / 4 3 / 1 5 / 2 6 / 3 7 / 4 2.5",
    "4 / 3.0 / 1 5,0 / 2 6 / 3 7 / 4 2,5"
  )) {
    graph <- expect_edges(c(top, "1 2 / 2 3 / 1 3"), c("1~2", "2~3", "1~3"), n = 4)
    expect_identical(igraph::V(graph)$weight, c(5, 6, 7, 2.5), info = top)
  }
  graph <- expect_edges("3 2 / 0 1 / 1 2 / 2 1 / 0 1 / 1 0 / 1 2 / 2 1", c("0~1", "1~2"))
  expect_identical(igraph::V(graph)$weight, c(1, 2, 1))
})

test_that("a large file is read whole", {
  n <- 20000L
  expect_equal(weights_of(c(n, n - 1L, paste0(1:n, " ", n:1, ",5"), paste(2:n, 1L))), n:1 + 0.5)
})

test_that("edges are not taken for weights", {
  expect_null(weights_of("4 5 / 1 2 / 2 3 / 3 4 / 4 1 / 1 3"))
  expect_null(weights_of("4 / 0 1 / 1 2 / 2 3 / 3 0 / 0 2"))
  expect_null(weights_of("3 2 / 1 2 7 / 2 3 8"))
})

test_that("faults are named", {
  expect_reported(instance_of("4 9 / 5 6 7 8 / 1 2"))
  expect_reported(instance_of("4 1 / 5 6 7 8 / 1 5"))
  expect_error(instance_of("4 1 / 5 / 6 / x / 8 / 1 2"), "line 4", class = "dyncover_error")
})
