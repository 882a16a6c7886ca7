name_of <- function(graph, ...) {
  suppressMessages(run_search(graph, ..., seed = 1)$instance)
}

test_that("an instance's name never changes, as users keep it", {
  path <- graph_of(c(1, 2, 2, 3))
  expect_identical(name_of(path), "g6747801fc0fed")
  expect_identical(name_of(path, weights = c(1, 2, 1e6)), "gafddf75cfacd5w1000000")
})

test_that("the name tells edges, their order, vertices and weights apart, and nothing else", {
  path <- graph_of(c(1, 2, 2, 3))
  expect_length(unique(c(
    name_of(path), name_of(graph_of(c(2, 3, 1, 2))), name_of(graph_of(c(1, 2, 1, 3))),
    name_of(graph_of(c(1, 2, 2, 3), n = 4)), name_of(path, weights = 1:3),
    name_of(path, weights = 3:1)
  )), 6)
  expect_length(unique(c(
    name_of(path), name_of(path, weights = c(1, 1, 1)), name_of(path, NULL, "rls"),
    name_of(path, encoding = "node"), name_of(igraph::make_graph(c(2, 1, 2, 3, 1, 2))),
    name_of(igraph::set_vertex_attr(path, "name", value = letters[1:3]))
  )), 1)
})

test_that("replicates with one number are told apart by their instance", {
  runs <- on_graphs(rbind(fake_runs(1:6, changes = 3), fake_runs(1:6, changes = 3)), c("a", "b"))
  expect_equal(summary(runs[order(runs$change), ])$replicates, 4)
})

test_that("a design's own `instance` keeps its name, and the analysis uses that of the runs", {
  skip_if_not_installed("future")
  skip_if_not_installed("progressr")
  cell <- at_prompt(function(instance) {
    dyncover::run_search(function() igraph::sample_gnm(20, 40), instances = 3, reps = 2)
  })
  runs <- run_experiment(data.frame(instance = c("a", "b")), cell, seed = 1)
  expect_identical(runs$instance, rep(c("a", "b"), each = 6))
  expect_equal(summary(runs, by = "instance")$instances, c(3, 3))
  expect_message(summary(runs), "instance", class = "dyncover_message_pooled")
  expect_equal(nrow(rbind(runs[names(runs) != "run_instance"], runs)), 24)
})
