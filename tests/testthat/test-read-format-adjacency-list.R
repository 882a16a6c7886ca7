test_that("a list is told by naming each edge at both ends", {
  for (graph in list(
    igraph::make_graph("Zachary"), igraph::make_graph("Petersen"), igraph::make_ring(300)
  )) {
    lists <- lapply(igraph::as_adj_list(graph), as.integer)
    for (sep in c(" ", ",", "\t")) {
      rows <- vapply(lists, paste, "", collapse = sep)
      expect_edges(paste(seq_along(rows), rows, sep = sep), labelled_edges(graph))
    }
    expect_edges(c(length(rows), paste(seq_along(rows), rows, sep = "\t")), labelled_edges(graph))
  }
  expect_edges("2 3 4 / 1 / 1 4 / 1 3", c("1~2", "1~3", "1~4", "3~4"))
})

test_that("a list may name each edge once", {
  edges <- c("a~b", "a~c", "a~d", "b~c")
  for (content in c(
    "a b c d / b c / c / d / e", "#x.py / # GMT Mon Jan  1 00:00:00 2024 / #  / a b c d / b c / e",
    "a: b c d / b: c / e:", "a: [b, c, d] / b: [c] / e: []", "a,b,c,d / b,c / c / d / e"
  )) {
    expect_edges(content, edges, n = 5)
  }
  expect_edges("1 2 / 2 3 4 5 / 3 4 / 4 / 5", c("1~2", "2~3", "2~4", "2~5", "3~4"))
  expect_edges("4 0 / 0 1 2 3 / 1 2 3 / 2 / 3", c("0~4", "0~1", "0~2", "0~3", "1~2", "1~3"))
  expect_edges("4 5 / 0 1 2 3 / 1 2 3 / 2 / 3", c("0~1", "0~2", "0~3", "1~2", "1~3"), n = 4)
  expect_edges("a b c / d e f", c("a~b", "a~c", "d~e", "d~f"), format = "adjlist")
  expect_edges("a b c", c("a~b", "a~c"), name = "a.adjlist")
  expect_reported(expect_equal(igraph::ecount(instance_of("a b c / b c / c")), 3))
})

test_that("equal rows that name vertices one way are pointed out", {
  content <- paste(1:12, c(2:12, 1), c(4:12, 1:3), c(6:12, 1:5))
  expect_warning(
    suppressMessages(instance_of(content)), "adjlist", class = "dyncover_warning_columns"
  )
})

test_that("SIF and LGL are read", {
  expect_edges("a pp b c / b pp c / c pp d", c("a~b", "a~c", "b~c", "c~d"))
  expect_edges("a b\tpd\tc\td / e", c("a b~c", "a b~d"), n = 4, name = "a.sif")
  expect_edges("# a / b 1 / c 2.5 / # c / d / # e", c("a~b", "a~c", "c~d"), n = 5)
  expect_edges("# a / b 1 / c 2 / # c / d 4", c("a~b", "a~c", "c~d"))
  expect_edges("# 1 / 2 5", "1~2", name = "a.lgl")
  expect_edges("# first / 1 2 / # second / 2 3", c("1~2", "2~3"))
  expect_error(instance_of("b / # a", format = "lgl"), "line 1", class = "dyncover_error_format")
})
