test_that("the content counts, not the name", {
  expect_edges("p edge 3 1 / e 1 2", "1~2", n = 3, name = "a.csv")
  expect_edges("1 2 / 2 3", c("1~2", "2~3"), name = "a.graph")
  expect_edges("p q 1 2 / q r 1 3", c("p~q", "q~r"))
  expect_edges("c d / e c / p e", c("c~d", "c~e", "e~p"))
  expect_edges(c(rep("c a long, long, long comment", 4000), "p edge 3 1 / e 1 2"), "1~2", n = 3)
})

test_that("other formats are named, not misread", {
  others <- c(
    "{\"nodes\": [1, 2]}", "<?xml version=\"1.0\"?> / <gexf>", "digraph G { / a -> b / }",
    "<!DOCTYPE html> / <html>", "DL n=2 / 0 1", "1 A / 2 B / # / 1 2",
    "nodedef>name / a / edgedef>node1,node2 / a,a", "LEDA.GRAPH / void", "DGS004 / g 0 0 / an a",
    "t # 0 / v 0 1 / v 1 1 / e 0 1", "digraph { / graph [size=1] / a -> b / }",
    "{0: [1, 2], / 1: [0]}", "edge(1,2). / edge(2,3).", "NAME : a / DIMENSION : 2 / 1 0 0",
    "AdjacencyGraph / 2 / 1", "graph LR / a --> b", "Graph 1, order 2. /   0 : 1;",
    "a 1 / b {} / b 0", "*Node data / id x", "param n := 3;", "(tlp \"2.0\"", "<a:b> <a:c> <a:d> .",
    "nodes: /   - a", "1 / 2 / # / 1 2"
  )
  for (content in others) {
    expect_error(instance_of(content), "It is", class = "dyncover_error_format")
  }
  expect_reported(instance_of("version https://git-lfs.github.com/spec/v1 / size 12"))
})
