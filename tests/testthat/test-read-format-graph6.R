test_that("the examples of the format's description are read", {
  expect_edges("DQc", c("1~3", "1~5", "2~4", "4~5"), n = 5)
  expect_edges(":Fa@x^", c("1~2", "1~3", "2~3", "6~7"), n = 7)
  expect_edges("&DI?AO?", c("1~3", "1~5", "2~4", "4~5"), n = 5)
  expect_edges(">>graph6<<A_", "1~2")
  expect_edges(charToRaw(">>sparse6<<:An\r\n"), "1~2")
  expect_edges("?", character(), n = 0)
  expect_edges(":@", character(), n = 1)
})

test_that("long vertex counts are read", {
  expect_edges(paste0("~??~_", strrep("?", 325)), "1~2", n = 63)
  expect_edges(":~~???~??", character(), n = 258048)
  expect_error(instance_of(":~~~~~~~~"), class = "dyncover_error_limit")
})

test_that("a list gives all its graphs, in any of the three forms", {
  # The graphs on three vertices, from nauty's geng and copyg.
  edges <- list(character(), "1~3", c("1~3", "2~3"), c("1~2", "1~3", "2~3"))
  for (content in c("B? / BO /  / BW / Bw", ":B / :Bo / :BoN / :BcN", ":B / ;o / ;p / ;f")) {
    graphs <- expect_silent(instances_of(content))
    expect_identical(lapply(graphs, labelled_edges), edges, info = content)
  }
  expect_identical(instances_of(">>graph6<<"), list())
  expect_reported(instance_of("B? / BO"))
})

test_that("nauty's own graphs come out as it lists them", {
  tools <- Sys.which(paste0("nauty-", c("genrang", "copyg", "listg")))
  skip_if_not(all(nzchar(tools)), "nauty is not installed")
  for (n in c(2, 4, 8, 16, 17, 70)) {
    lines <- system2(tools[[1]], c("-q -g -P4 -S1", n, 20), stdout = TRUE)
    rows <- system2(tools[[3]], "-qa -l0", input = lines, stdout = TRUE)
    cells <- as.double(unlist(strsplit(grep("^[01]{2,}$", rows, value = TRUE), "")))
    for (form in c("-g", "-s", "-i", "-z")) {
      graphs <- instances_of(system2(tools[[2]], c("-q", form), input = lines, stdout = TRUE))
      expect_equal(unlist(lapply(graphs, function(graph) as.vector(graph[]))), cells)
    }
  }
})

test_that("a broken line is named, and a table is not taken for graph6", {
  expect_reported(instances_of("DQc / DQ"))
  expect_error(instances_of(">>graph6<<DQc / D c"), "line 2", class = "dyncover_error_format")
  expect_error(instance_of(";o", name = "a.s6"), "line 1", class = "dyncover_error_format")
  expect_edges("D|E / E|F", c("D~E", "E~F"))
})
