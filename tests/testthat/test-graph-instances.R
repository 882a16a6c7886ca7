least_cover_weight <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  sets <- as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), igraph::vcount(graph))))
  covers <- rowSums(!sets[, ends[, 1]] & !sets[, ends[, 2]]) == 0
  min(sets[covers, ] %*% (igraph::V(graph)$weight %||% rep(1, ncol(sets))))
}

test_that("each instance carries its true optimum", {
  instances <- list(
    instance_hubs(1, 0), instance_hubs(3, 2), instance_disjoint(4), instance_bipartite(2, 5),
    instance_heavy_edge(3, 1), instance_heavy_edge(6, 40)
  )
  for (graph in instances) {
    expect_equal(graph$optimum, least_cover_weight(graph))
    expect_true(igraph::is_simple(graph))
  }
  expect_equal(vapply(instances, igraph::ecount, 0), c(3, 9, 4, 10, 3, 6))
})

test_that("the worst deletion from the maximal start does the advertised damage", {
  worst <- schedule_one_time(change_delete("worst"))
  hubs <- run_search(instance_hubs(20), worst, seed = 1)
  expect_equal(c(hubs$from, hubs$to, hubs$uncovered), c(1, 2, 40))
  heavy <- run_search(instance_heavy_edge(10, 50), worst, "rls", seed = 1)
  expect_equal(c(heavy$from, heavy$to, heavy$dual_weight), c(1, 2, 107))
})

test_that("random weights are uniform, and void the optimum", {
  graph <- withr::with_seed(1, add_random_weights(instance_disjoint(2000), 7, w_min = 3))
  expect_uniform(igraph::V(graph)$weight, 3:7)
  expect_null(graph$optimum)
})

test_that("bad sizes are refused before anything is built", {
  expect_conditions({
    instance_hubs()
    instance_disjoint(2.5)
    instance_bipartite(5, 2)
    instance_bipartite(1e5, 1e5)
    instance_heavy_edge(2, 10)
    add_random_weights(instance_disjoint(1), 0)
  })
})
