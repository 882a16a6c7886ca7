named_edges <- function(graph) {
  ends <- igraph::as_edgelist(graph)
  sort(edge_keys(ends[, 1], ends[, 2]))
}

test_that("the default graph is initial_graph(), for every kind of label", {
  withr::local_seed(1)
  events <- random_events(8, 40)
  kinds <- list(
    1:8, 0:7, -3:4, 1:8 * 1e5, 1:8 * 1e10, 1:8 / 2, c(1:7, 3e9), sample(letters, 8),
    factor(sample(letters, 8)), c("10", "9", "007", "7", "1", "2", "3", "4"),
    c("NA", "1e3", "1000", " ", "\u00e9", iconv("\u00e8", "UTF-8", "latin1"), "1.0", "1")
  )
  for (labels in kinds) {
    labelled <- transform(events, from = labels[from], to = labels[to])
    tracked <- track_quietly(labelled)
    given <- track_quietly(labelled, initial_graph(labelled))
    expect_identical(tracked$history, given$history)
    expect_identical(igraph::vertex_attr(tracked$graph), igraph::vertex_attr(given$graph))
    expect_identical(graph_keys(tracked$graph), graph_keys(given$graph))
    expect_equal(igraph::vcount(tracked$graph), 8)
    expect_true(all(tracked$history$from %in% igraph::V(tracked$graph)$name))
  }
})

test_that("a number is a name where names look like numbers, else an id", {
  events <- data.frame(op = "add", from = 1, to = 2)
  with_names <- function(names) igraph::set_vertex_attr(graph_of(NULL, 3), "name", value = names)
  expect_identical(graph_keys(track_cover(events, with_names(c("x", "2", "1")))$graph), "2-3")
  expect_identical(graph_keys(track_cover(events, with_names(3:1))$graph), "2-3")
  expect_identical(track_cover(events, with_names(c("x", "y", "z")))$history$to, "y")
  expect_identical(track_cover(events, graph_of(NULL, 3))$history$to, 2L)
  mixed <- data.frame(op = "add", from = c(2e5, 3), to = c("3", "a"))
  expect_identical(named_edges(track_cover(mixed)$graph), c("200000-3", "3-a"))
})

test_that("a later batch may bring new vertices", {
  first <- track_cover(data.frame(op = "add", from = 5, to = 7))
  later <- data.frame(op = "add", from = c(2e5, 7), to = c(7, 1))
  expect_snapshot(second <- track_cover(later, first$graph), cnd_class = TRUE)
  expect_identical(igraph::V(second$graph)$name, c("5", "7", "200000", "1"))
  expect_identical(named_edges(second$graph), c("1-7", "200000-7", "5-7"))
  expect_identical(igraph::as_ids(second$cover), "7")
  weights <- c("1" = 1, "5" = 1, "7" = 9, "200000" = 1)
  expect_identical(track_quietly(later, first$graph, weights = weights)$weight, 3)
  expect_identical(track_quietly(later, igraph::make_empty_graph())$weight, 1)
})

test_that("vertices that cannot be placed are refused", {
  events <- data.frame(op = "add", from = "a", to = "c")
  weighted <- track_cover(transform(events, to = "b"), weights = 1:2)$graph
  expect_conditions({
    track_cover(events, weighted)
    track_cover(events, weighted, weights = c(a = 1, b = 2))
    track_cover(events, igraph::set_vertex_attr(weighted, "name", value = "a"))
    track_cover(events, igraph::make_ring(3))
    track_cover(data.frame(op = "add", from = 0, to = 1), igraph::make_ring(3))
    track_cover(data.frame(op = "add", from = 1, to = 4), igraph::make_ring(3))
    track_cover(data.frame(op = "add", from = 1.5, to = 2), igraph::make_ring(3))
  })
})
