test_that("it agrees with deleting the vertices", {
  withr::local_seed(1)
  answers <- replicate(100, {
    graph <- random_multigraph(6, 5, directed = TRUE)
    vertices <- sample.int(6, 4)
    left <- igraph::ecount(igraph::delete_vertices(graph, vertices))
    c(is_vertex_cover(graph, vertices), left == 0)
  })
  expect_identical(answers[1, ], answers[2, ])
  expect_setequal(answers[1, ], c(TRUE, FALSE))
})

test_that("vertices may be given in every documented way", {
  path <- igraph::set_vertex_attr(graph_from_text("1-2 2-3"), "name", value = c("a", "b", "c"))
  vertices <- igraph::V(path)
  covers <- list(2, c(2L, 2L), "b", factor("b"), 1:3 == 2, vertices[2], vertex_cover(path))
  for (cover in covers) {
    expect_true(is_vertex_cover(path, cover))
  }
  for (other in list(1, "a", factor("c"), 1:3 == 1, vertices[3], NULL, character())) {
    expect_false(is_vertex_cover(path, other))
  }
  expect_true(is_vertex_cover(igraph::make_empty_graph(0), NULL))
})

test_that("numbers are names where the names look like numbers", {
  path <- igraph::set_vertex_attr(graph_from_text("1-2 2-3"), "name", value = c("2", "200000", "1"))
  expect_true(is_vertex_cover(path, 2e5))
  expect_false(is_vertex_cover(path, 2))
  expect_true(is_vertex_cover(path, igraph::V(path)[2]))
})

test_that("a vertex sequence is matched by name, unless names repeat in its own graph", {
  path <- igraph::set_vertex_attr(graph_from_text("1-2 2-3"), "name", value = c("a", "b", "c"))
  expect_true(is_vertex_cover(igraph::permute(path, c(2, 1, 3)), igraph::V(path)[2]))
  twins <- igraph::set_vertex_attr(path, "name", value = c("a", "a", "c"))
  expect_true(is_vertex_cover(twins, vertex_cover(twins)))
})

test_that("bad arguments are refused", {
  ring <- igraph::make_ring(3)
  expect_conditions({
    is_vertex_cover("ring", 1)
    is_vertex_cover(ring)
    is_vertex_cover(ring, 4)
    is_vertex_cover(ring, c(1, NA))
    is_vertex_cover(ring, "a")
    is_vertex_cover(ring, TRUE)
    is_vertex_cover(ring, c(TRUE, NA, TRUE))
    is_vertex_cover(ring, list(1, 2))
    is_vertex_cover(ring, igraph::E(ring))
  })
})
