graphml <- function(...) {
  c("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">", ..., "</graphml>")
}
graph_tag <- function(...) c("<graph edgedefault=\"undirected\">", ..., "</graph>")
nodes <- function(...) sprintf("<node id=\"%s\"/>", c(...))
edge <- function(from, to) sprintf("<edge source=\"%s\" target=\"%s\"/>", from, to)
key <- function(id, type, target = "for=\"node\"") {
  sprintf("<key id=\"%s\" %s attr.name=\"weight\" attr.type=\"%s\"/>", id, target, type)
}
weighed <- function(id, key, value) {
  sprintf("<node id=\"%s\"><data key=\"%s\">%s</data></node>", id, key, value)
}

test_that("nested graphs keep their vertices and edges", {
  inner <- c("<node id=\"h\">", graph_tag(nodes("c", "d"), edge("c", "d")), "</node>")
  content <- graphml(graph_tag(
    nodes("a"), "<node id=\"g\">", graph_tag(nodes("b"), inner, edge("b", "c")), "</node>",
    "<node id=\"e\"><graph edgedefault=\"directed\"/></node>", "<!-- <graph> <node id='x'/> -->",
    "<edge source=\"a\" target=\"e\">", graph_tag(nodes("f"), edge("f", "a")), "</edge>"
  ))
  expect_silent(expect_edges(content, c("c~d", "b~c", "a~e", "a~f"), n = 8))
})

test_that("every graph of a file is there", {
  content <- graphml(graph_tag(nodes("a")), graph_tag(nodes("a", "b"), edge("a", "b")))
  expect_identical(lapply(instances_of(content), labelled_edges), list(character(), "a~b"))
  expect_warning(instance_of(content), class = "dyncover_warning_graphs")
})

test_that("keys of one name are one attribute", {
  keys <- c(key("k", "long"), key("l", "double"), key(c("m", "n"), "long", "for=\"edge\""))
  body <- graph_tag(weighed(c("a", "b", "c"), c("k", "l", "k"), c(3, 0.5, 0)))
  expect_identical(weights_of(graphml(keys, body)), c(3, 0.5, 0))
  for (target in c("", "for=\"all\"")) {
    content <- graphml(key("k", "int", target), graph_tag(weighed("a", "k", 7)))
    expect_identical(expect_silent(weights_of(content)), 7)
  }
})

test_that("the namespace may be left out", {
  expect_edges(c("<graphml>", graph_tag(nodes("a", "b"), edge("a", "b")), "</graphml>"), "a~b")
})

test_that("what is not read as declared is reported", {
  hyperedge <- "<hyperedge><endpoint node=\"a\"/></hyperedge>"
  expect_reported(instance_of(graphml(graph_tag(nodes("a"), hyperedge))))
  expect_reported(instance_of(graphml(graph_tag(nodes("a"), edge("a", "b")))))
  expect_reported(instance_of("<graphml><graph>"))
})
