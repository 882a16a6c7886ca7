three <- "*Vertices 3 / 1 \"p\" / 2 \"q\" / 3 \"r\""
path_edges <- c("p~q", "q~r")

test_that("a project gives its networks, wherever they stand", {
  for (object in c("Partition", "Vector", "Permutation")) {
    other <- paste0("*", object, " k / *Vertices 3 / 1 / 1 / 2")
    content <- c(other, "*Network a", three, "*Edges / 1 2 / 2 3", other, "*Cluster c / 1")
    expect_silent(expect_edges(content, path_edges, n = 3))
  }
  content <- c("*Network a", three, "*Edges / 1 2 / *Network b / *Vertices 2 / *Arcs / 2 1")
  expect_identical(lapply(instances_of(content), labelled_edges), list("p~q", "1~2"))
  expect_warning(instance_of(content), class = "dyncover_warning_graphs")
})

test_that("every kind of section gives its edges", {
  for (edges in c(
    "*Arcs / 1 2 0.5 c Blue l \"x y\" / *Edges / 3 2", "*Arcslist / 2 1 -3 / 1",
    "*Edgeslist / 2 1 3", "*Matrix / 0 1 0 / 0 0 2.5 / 0 0.0 0", "*arcs / 4: 1 2 / 5: 2 3 1",
    "*Edges /  / *Arcs / 1 2 / 2 3",
    "*Matrix :1 \"a\" / 0 1 0 0 0 0 0 0 0 / *Matrix :2 \"b\" / 0 0 0 / 0 0 1 / 0 0 0"
  )) {
    expect_silent(expect_edges(c(three, edges), path_edges, n = 3))
  }
  graph <- expect_edges("*Vertices 3 1 / 1 p / 2 q / 3 r / *Matrix / 0 1", "p~r", n = 3)
  expect_identical(igraph::V(graph)$type, c(FALSE, TRUE, TRUE))
  expect_silent(expect_edges("*Vertices 2 / 1 \"a b / 2 \"c\" / *Edges / 1 2", "a b~c"))
  expect_edges("*Vertices;2; / 1;\"a;b\"; / 2;c; / *Edges;; / 1;2;", "a;b~c")
})

test_that("time marks are left out, with a message", {
  content <- "*Vertices 2 / 1 \"a [1]\" 0.5 0.25 [1-*] / 2 b [2,4] / *Edges / 1 2 1 [ 2 ]"
  expect_message(graph <- instance_of(content), class = "dyncover_message_stream")
  expect_identical(labelled_edges(graph), "a [1]~b")
  expect_identical(igraph::V(graph)$y[[1]], 0.25)
})

test_that("faults are named with their line", {
  expect_reported(instance_of("*Vertices 3 / *Edges / 1 2 / 1 9"))
  expect_reported(instance_of("*Vertices 3 / *Edges / 1 x"))
  expect_reported(instance_of("*Vertices 3 / *Events / TI 1"))
  expect_reported(instance_of("*Vertices 2 / *Matrix / 0 1 / 1"))
  expect_reported(instance_of("*Partition k / *Vertices 2 / 1 / 2"))
  expect_reported(instance_of("*Vertices 3 / 1 / 1 / 2"))
  expect_error(instance_of("*Vertices 2 / *Edgeslist / 1 2 / 2 3"), "line 4")
  expect_error(instance_of(c(three, "*Vector v / *Vertices 3 / *Edges / 1 2")), "line 7")
  expect_error(instance_of("*Vertices 3000000000"), class = "dyncover_error_limit")
})
