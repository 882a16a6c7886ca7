market <- function(kind, body) {
  paste("%%MatrixMarket matrix coordinate", kind, "/ % comment /", body)
}

test_that("entries are edges", {
  expect_edges("%MatrixMarket matrix coordinate pattern symmetric / 3 3 1 / 3 1", "1~3", n = 3)
  expect_edges(market("real general", "3 3 3 / 1 2 -1e-3 / 2 1 4 / 3  3 1"), c("1~2", "3~3"))
  expect_edges(market("complex hermitian", "2 2 1 / 2 1 1 -1"), "1~2")
  graph <- expect_edges(market("pattern general", "1 2 1 / 1 1"), "L1~R1", n = 3)
  expect_identical(igraph::V(graph)$type, c(FALSE, TRUE, TRUE))
})

test_that("a lost size line loses no edge", {
  content <- market("pattern symmetric", "3 1 / 4 1")
  suppressWarnings(expect_edges(content, c("1~3", "1~4"), n = 4))
  expect_reported(instance_of(content))
})

test_that("faults are named", {
  expect_reported(instance_of(market("pattern general", "3 3 2 / 1 2")))
  expect_reported(instance_of(market("pattern general", "3 3 1 / 1 4")))
  expect_reported(instance_of("%%MatrixMarket matrix array real general / 1 1 / 0"))
  huge <- market("pattern general", "3000000000 3000000000 1 / 1 2")
  expect_error(instance_of(huge), class = "dyncover_error_limit")
})
