test_that("GML, GraphML and Pajek give undirected, simple, named graphs", {
  gml <- expect_edges(c(
    "Creator \"x\" / graph / [ directed 1",
    "node [ id 0 label \"a\" weight 2 ] node [ id 5 label \"b\" weight 3 ]",
    "edge [ source 0 target 5 ] edge [ source 5 target 0 ] ]"
  ), "a~b")
  expect_false(igraph::is_directed(gml))
  expect_identical(igraph::V(gml)$weight, c(2, 3))
  expect_edges(c(
    "\ufeff<?xml version=\"1.0\" encoding=\"UTF-16\"?>",
    "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"><graph edgedefault=\"directed\">",
    "<node id=\"a\"/><node id=\"\u00e9\"/><edge source=\"a\" target=\"\u00e9\"/></graph></graphml>"
  ), "a~\u00e9")
  expect_edges(c(
    "*Network x / % c / *Vertices 3 / 1 \"a b\" / 2 \"c\" / 3 \"d\" /  / *Arcs / 1 2",
    "*Arcs :2 \"likes\" / 2 1 / *Partition x / *Vertices 3 / 1 / 1 / 2"
  ), "a b~c", n = 3)
})

test_that("labels that repeat are no names", {
  nodes <- "node [ id 4 label \"a\" ] node [ id 5 label \"a\" ]"
  expect_edges(c("graph [", nodes, "edge [ source 4 target 5 ] ]"), "4~5")
})

test_that("igraph's errors and warnings come out classed", {
  for (content in c("graph [ node [ id ] ]", "<graphml><graph><node</graph>")) {
    expect_error(instance_of(content), "igraph reports", class = "dyncover_error_format")
  }
  nested <- "graph [ node [ id 0 graphics [ x 1 ] ] ]"
  caught <- tryCatch(instance_of(nested), warning = identity)
  expect_true(inherits(caught, c("igraph", "dyncover_warning_format")))
})

test_that("what igraph writes comes back edge for edge", {
  withr::local_seed(1)
  graph <- igraph::sample_gnm(120, 300)
  labelled <- igraph::set_vertex_attr(graph, "name", value = paste("v", 1:120))
  path <- withr::local_tempfile()
  for (format in c("gml", "graphml", "pajek")) {
    written <- if (format == "pajek") graph else labelled
    ids <- if (format == "gml") list(id = as.double(1:120))
    suppressWarnings(do.call(igraph::write_graph, c(list(written, path, format), ids)))
    expect_identical(labelled_edges(expect_silent(read_instance(path))), labelled_edges(written))
  }
})
