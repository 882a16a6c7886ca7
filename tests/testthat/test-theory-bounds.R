test_that("the bounds and rates are the paper's", {
  bounds <- theory_bounds(igraph::make_ring(100), weights = rep(c(3, 7), 50), opt = 150)
  expect_equal(bounds$result, c(
    "cited", "cited", "Theorem 8", "Theorem 15", "Theorem 16", "Theorem 21",
    "Theorem 25, Corollary 26", "Theorem 28", "Theorem 29", "Theorem 30, Corollary 31",
    "Theorem 21, addition"
  ))
  expect_equal(bounds$bound[[3]], 2235, tolerance = 1e-3)
  expect_equal(bounds$bound[-3], c(NA, NA, NA, NA, 2800, 820454.1, 407742.3, 38055.95, NA, 1400),
    tolerance = 1e-6
  )
  expect_equal(
    1 / bounds$p_max, c(NA, NA, NA, 543656.4, 543656.4, NA, NA, 9513.986, 9513.986, 820454.1, NA),
    tolerance = 1e-6
  )
})

test_that("Theorem 21's bound for an addition is attained", {
  graph <- igraph::add_vertices(graph_of(1:4), 2)
  weights <- c(1, 1, 1, 1, 5, 5)
  bounds <- theory_bounds(graph, weights, opt = 7, max_edges = 3)
  exact <- exact_runtime(graph_of(1:6), "rls", weights = weights, start = c(1, 1, 0))
  expect_equal(bounds$bound[bounds$result == "Theorem 21, addition"], exact$mean)
})

test_that("without opt it takes a cover's weight, and says so", {
  expect_snapshot(bounds <- theory_bounds(graph_of(1:20)), cnd_class = TRUE)
  expect_equal(bounds, theory_bounds(graph_of(1:20), opt = 20))
})

test_that("a known optimum is used until the edges or weights change", {
  heavy <- instance_heavy_edge(10, 5)
  named <- igraph::set_vertex_attr(heavy, "name", value = letters[1:18])
  for (graph in list(heavy, named, instance_disjoint(1e5))) {
    expect_equal(expect_silent(theory_bounds(graph)), theory_bounds(graph, opt = graph$optimum))
  }
  greedy <- function(...) expect_message(theory_bounds(...), "greedy")
  greedy(igraph::add_edges(heavy, c(5, 7)))
  greedy(igraph::delete_edges(heavy, 10))
  greedy(igraph::set_vertex_attr(heavy, "weight", 5, 2))
  greedy(heavy, weights = replace(igraph::V(heavy)$weight, 5, 2))
  greedy(heavy, max_edges = 11)
})

test_that("an optimum set by hand is used with a message, if it can be right", {
  graph <- igraph::set_graph_attr(igraph::delete_edges(instance_disjoint(10), 1), "optimum", 9)
  expect_snapshot(bounds <- theory_bounds(graph), cnd_class = TRUE)
  expect_equal(bounds, theory_bounds(graph, opt = 9))
  expect_message(theory_bounds(igraph::set_graph_attr(graph, "optimum", 8)), "greedy")
  expect_message(theory_bounds(graph, weights = c(2, rep(1, 19))), "greedy")
})

test_that("it allows for edges to come, and for none", {
  expect_equal(
    theory_bounds(instance_disjoint(10), opt = 30, max_edges = 30),
    theory_bounds(instance_disjoint(30), opt = 30)
  )
  empty <- theory_bounds(graph_of(NULL), opt = 0)
  expect_equal(unique(empty$bound), c(NA, 0))
  expect_equal(unique(empty$p_max), c(NA, 1))
})

test_that("bad input is refused, and an impossible optimum gets a warning", {
  expect_conditions({
    theory_bounds(1:3)
    theory_bounds(instance_disjoint(10), opt = NA)
    theory_bounds(instance_disjoint(10), max_edges = 9)
    bounds <- theory_bounds(instance_disjoint(10), opt = 3)
  })
})
