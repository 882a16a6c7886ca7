test_that("it has every vertex, and the edges first seen in a deletion", {
  events <- data.frame(
    op = c("add", "delete", "add", "delete"), from = c("a", "b", "c", "d"),
    to = c("b", "a", "d", "c"), time = c(1, 2, 4, 3), stringsAsFactors = TRUE
  )
  graph <- initial_graph(events)
  expect_identical(igraph::V(graph)$name, c("a", "b", "d", "c"))
  expect_identical(labelled_edges(graph), "c~d")
  expect_equal(igraph::vcount(initial_graph(events[0, ])), 0)
})

test_that("numbers name the same vertices as their digits", {
  for (from in list(200000, 200000L, "200000", factor("200000"))) {
    events <- data.frame(op = "delete", from = from, to = 3)
    expect_identical(igraph::V(initial_graph(events))$name, c("3", "200000"))
  }
  expect_equal(igraph::ecount(apply_events(instance_of("200000 3"), events)), 0)
  events <- data.frame(op = "delete", from = c(0L, 2L), to = c(2L, 3L))
  expect_identical(labelled_edges(initial_graph(events)), c("0~2", "2~3"))
  events$from <- c(-1L, 2L)
  expect_identical(labelled_edges(initial_graph(events)), c("-1~2", "2~3"))
  expect_equal(igraph::vcount(initial_graph(events[0, ])), 0)
})

test_that("tibbles pass, and other things do not", {
  expect_reported(initial_graph(data.frame(op = "add", from = NA, to = 1)))
  skip_if_not_installed("tibble")
  events <- tibble::tibble(op = "Delete", from = 1, to = 2)
  expect_identical(labelled_edges(initial_graph(events)), "1~2")
})

test_that("whole numbers of any size and sign name their vertices", {
  ids <- c(-.Machine$integer.max, -10L, 0L, 7L, 100000L, .Machine$integer.max)
  graph <- initial_graph(data.frame(op = "add", from = ids[1:3], to = ids[4:6]))
  expect_identical(igraph::V(graph)$name, sprintf("%d", ids))
})
