test_that("every fmt is read", {
  expect_identical(igraph::V(expect_edges("2 1 10 / 4 2 / 9 1", "1~2"))$weight, c(4, 9))
  neighbours <- list(2, c(1, 3), 2)
  for (fmt in c("0", "1", "10", "11", "001", "100", "101", "110", "111")) {
    has <- as.integer(fmt) %/% c(100, 10, 1) %% 10 == 1
    lines <- vapply(1:3, function(v) {
      listed <- rbind(neighbours[[v]], if (has[[3]]) 8)
      paste(c(if (has[[1]]) 7, if (has[[2]]) v + 3, listed), collapse = " ")
    }, "")
    graph <- expect_edges(c(paste("3 2", fmt), lines), c("1~2", "2~3"))
    expect_identical(igraph::V(graph)$weight, if (has[[2]]) c(4, 5, 6))
  }
})

test_that("several weights, comments and blank lines are read", {
  graph <- instance_of("% top / 2 1 10 2 / % between / 4 5 2 / 6 7 1")
  expect_identical(igraph::vertex_attr(graph), list(weight = c(4, 6), weight_2 = c(5, 7)))
  expect_edges("4 1 /  / 3 / 2 / ", "2~3", n = 4)
  expect_edges("2 1 / 2 / 1 /  /  / ", "1~2", n = 2)
  expect_silent(expect_edges("3 1 / 2 / 1", "1~2", n = 3))
  expect_silent(expect_edges(charToRaw("4 1\r2\r1\r\r\r"), "1~2", n = 4))
  expect_edges("3 0 /  /  / ", character(), n = 3)
})

test_that("METIS is told from an edge list", {
  expect_edges("3 3 / 2 3 / 1 3 / 1 2", c("1~2", "1~3", "2~3"))
  expect_warning(
    expect_edges("3 3 / 2 3 / 1 3 / 1 2", c("1~2", "1~3", "2~3", "3~3"), format = "edgelist"),
    class = "dyncover_warning_layout"
  )
  expect_edges("2 1 / 1 3 / 3 4", c("1~2", "1~3", "3~4"))
  expect_edges("1 2 /  / ", "1~2")
  n <- 20000L
  ring <- instance_of(c(paste(n, n), paste(c(n, 1:(n - 1)), c(2:n, 1L))))
  expect_true(igraph::is_connected(ring) && all(igraph::degree(ring) == 2))
})

test_that("faults are named with their line", {
  expect_reported(instance_of("3 5 / 2 / 1 3 / 2"))
  expect_reported(instance_of("4 1 / 2 / 1"))
  expect_reported(instance_of("% c / 4 3 / 2 / 1 3 / % c / 2 4 / 3 1"))
  expect_reported(instance_of("3 2 / 2 /  / 1 3 / 2"))
  expect_reported(instance_of("3 2 / 2 / 1 9 / 2"))
  expect_reported(instance_of("2 1 1 / 2 5 / 1"))
  expect_reported(instance_of("3 1 10 / 5 2 / 5 1", format = "metis"))
  expect_reported(instance_of("2 1 / 2 / x", format = "metis"))
  expect_reported(instance_of("a b", format = "metis"))
  expect_error(instance_of("3000000000 1 / 2 / 1"), class = "dyncover_error_limit")
})
