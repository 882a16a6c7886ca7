gml_graph <- function(...) paste("graph [", ..., "]")
two_nodes <- "node [ id 1 label \"a\" weight 2 ] node [ id 2 label \"b ] graph [\" ]"

test_that("every graph of a file is there", {
  content <- c(
    gml_graph(two_nodes), "# graph [", gml_graph(two_nodes, "edge [ source 1 target 2 ]")
  )
  expect_identical(vapply(instances_of(content), igraph::ecount, 0), c(0, 1))
  expect_warning(instance_of(content), "2\\s+graphs", class = "dyncover_warning_graphs")
})

test_that("a missing weight is not 0", {
  expect_identical(weights_of(gml_graph(two_nodes)), c(2, NA))
})

test_that("entities are decoded", {
  nodes <- "node [ id 1 label \"Zo&#235;\" ] node [ id 2 label \"R&amp;D &x;\" ]"
  graph <- suppressWarnings(instance_of(gml_graph(nodes)))
  expect_identical(igraph::V(graph)$name, c("Zo\u00eb", "R&D &x;"))
})

test_that("a graph that is cut short or closed early is refused", {
  expect_reported(instance_of("graph [ node [ id 0"))
  for (rest in c("graph [ node [ id 1 ]", "edge [ source 1 target 2 ] ]")) {
    expect_error(instance_of(c(gml_graph(two_nodes), rest)), class = "dyncover_error_format")
  }
})
