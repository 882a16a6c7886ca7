test_that("applying events gives the graph that a search ends on", {
  withr::local_seed(1)
  for (i in 1:10) {
    graph <- random_graph(7, 9)
    ends <- replicate(60, sample.int(7, 2))
    ops <- sample(c("add", "delete"), 60, TRUE)
    events <- data.frame(op = ops, from = ends[1, ], to = ends[2, ])
    trace <- suppressMessages(trace_search(graph, schedule_events(events)))
    idle <- paste0("^", sum(trace$runs$op == "none"), " events")
    expect_message(
      result <- apply_events(graph, events), idle,
      class = "dyncover_message_unchanged"
    )
    expect_equal(sort(graph_keys(result)), sort(graph_keys(trace$graph)))
  }
})

test_that("vertices, and edges that stay, keep their attributes", {
  graph <- igraph::graph_from_data_frame(
    data.frame(from = c("a", "b", "c"), to = c("b", "c", "d"), colour = c("red", "green", "blue")),
    directed = FALSE, vertices = data.frame(name = letters[1:5], weight = 5:1)
  )
  events <- data.frame(
    op = c("add", "delete", "add"), from = c("b", "a", "d"), to = c("a", "b", "a")
  )
  result <- apply_events(graph, cbind(events, time = c(2, 1, 3)))
  expect_equal(igraph::vertex_attr(result), igraph::vertex_attr(graph))
  expect_equal(graph_keys(result), c("2-3", "3-4", "1-2", "1-4"))
  expect_equal(igraph::E(result)$colour, c("green", "blue", NA, NA))
  expect_equal(graph_keys(apply_events(graph, events[0, ])), graph_keys(graph))
})

test_that("an optimum is not carried over to other edges", {
  changed <- apply_events(instance_disjoint(2), data.frame(op = "delete", from = 1, to = 2))
  expect_equal(igraph::graph_attr(changed), list(name = "Disjoint edges"))
})

test_that("sampling stops when nothing can change, and needs a change that ignores the solution", {
  expect_conditions({
    sample_events(graph_of(1:2), change_delete(), 3)
    sample_events(graph_of(1:2), change_delete("selected"), 3)
    sample_events(graph_of(1:2), change_delete())
    apply_events(graph_of(1:2))
  })
})
