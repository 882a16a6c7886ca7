graph <- igraph::set_vertex_attr(hub_graph(), "name", value = paste0("v", 1:69))
schedule <- schedule_periodic(change_delete("selected"), every = 200, n = 3)

test_that("a trace has the documented parts", {
  trace <- trace_search(graph, schedule, weights = rep(1:3, 23), rep = 2, reps = 5, seed = 1)
  expect_named(trace, c("runs", "steps", "moves", "graph"))
  expect_named(trace$steps, c(
    "time", "op", "change", "from", "to", "m", "uncovered", "conflicts", "cover_size",
    "cover_weight", "dual_weight", "solved"
  ))
  expect_equal(trace$runs$rep, c(2, 2, 2))
  expect_true(all(c(trace$moves$from, trace$moves$to) %in% igraph::V(graph)$name))
  expect_equal(igraph::vertex_attr_names(trace$graph), c("name", "weight", "in_cover"))
})

test_that("a search can go on from the final graph and its values", {
  final <- trace_search(graph, schedule, weights = rep(1:3, 23), seed = 1)$graph
  resumed <- run_search(final, start = igraph::E(final)$value)
  expect_equal(resumed$runtime, 0)
  expect_equal(resumed$cover_size, sum(igraph::V(final)$in_cover))
})

test_that("a trace prints and plots", {
  trace <- trace_search(graph_of(1:2), algorithm = "rls")
  expect_snapshot(trace)
  withr::local_pdf(NULL)
  grDevices::dev.control("enable")
  expect_identical(plot(trace, vertex.color = "red"), trace)
  expect_gt(length(grDevices::recordPlot()[[1]]), 0)
})

test_that("the replicate must be one of the call's", {
  expect_conditions({
    trace_search(graph, rep = 0)
    trace_search(graph, rep = 6, reps = 5)
  })
})
