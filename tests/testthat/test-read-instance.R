test_that("the public files have their published counts", {
  index <- utils::read.delim(public_file("index.tsv"), quote = "")
  streams <- c("email_stream.edges" = 7, "munmun_digg.undo.0.1.seq" = 76640)
  for (row in split(index, index$file)) {
    read <- function() suppressMessages(read_instance(public_file(row$file)))
    if (row$file == "bio-celegans.mtx") {
      expect_warning(graph <- read(), class = "dyncover_warning_count")
    } else {
      graph <- expect_silent(read())
    }
    edges <- if (row$file %in% names(streams)) streams[[row$file]] else row$distinct_edges
    weight <- if (has_weights(graph)) sum(igraph::V(graph)$weight) else NA_real_
    expect_equal(
      c(igraph::vcount(graph), sum(!igraph::which_loop(graph)), weight),
      c(row$vertices, edges, row$total_weight),
      info = row$file
    )
  }
})

test_that("loops and weights of a file reach the cover", {
  expect_identical(names(vertex_cover(instance_of("7 7 / 7 8"))$cover), "7")
  expect_equal(vertex_cover(instance_of("2 1 10 / 4 2 / 9 1"))$weight, 4)
})

test_that("the complement keeps the weights and has no loops", {
  content <- "p edge 3 3 / n 2 5 / e 1 2 / e 2 1 / e 3 3"
  graph <- expect_edges(content, c("1~3", "2~3"), complement = TRUE)
  expect_identical(igraph::V(graph)$weight, c(1, 5, 1))
  expect_reported(instance_of("p edge 100000 0", complement = TRUE))
})

test_that("arguments are checked", {
  expect_reported(read_instance(1))
  expect_reported(instance_of("1 2", format = "dot"))
  expect_error(instance_of("1 2", "dimacs"), class = "dyncover_error_dots")
  for (bad in list(list(complement = NA), list(header = "yes"), list(encoding = 1))) {
    expect_error(do.call(instance_of, c("1 2", bad)), class = "dyncover_error_argument")
  }
})

test_that("a file of one graph gives a list of one", {
  graphs <- instances_of("p edge 3 1 / e 1 2", complement = TRUE)
  expect_identical(lapply(graphs, labelled_edges), list(c("1~3", "2~3")))
})
