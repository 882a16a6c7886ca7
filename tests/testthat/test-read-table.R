test_that("separators, comments and wrappers do not change the graph", {
  for (content in c(
    "1\t2 / 2\t3", "1, 2 / 2, 3", "1;2;0,5 / 2;3;1,5", "1|2 / 2|3", "  1   2  / \t2\t\t3",
    "1\t2 / 2 3", "1,\t2 / 2,\t3", "1 2 0,5 / 2 3 1,5", "1,2, / ,, /  / 2,3,", "sep=; / 1;2 / 2;3",
    "# a, b / 1 2 # c / % d / #4 5 / 2 3", "1 2 {} / 2 3 {'weight': 3}", "(1, 2) / (2, 3)",
    "1 -> 2 / 2 -> 3", "\"1\",\" 2\" / \"\",\"\" / 2,3", "```csv / 1,2 / 2,3 / ```",
    "1 - 2 / 2 - 3", "1->2 / 2->3", "('1', '2') / ('2', '3')",
    "1::2::0.5 / 2::3::4", "1.0 2.0 / 2.0 3.0", "1.000e+00 2.000e+00 / 2.000e+00 3.000e+00"
  )) {
    expect_edges(content, c("1~2", "2~3"), n = 3)
  }
})

test_that("labels stay text", {
  long <- paste0("1234567890123456", 7:8)
  labels <- c("NA", "007", "7", "+7", "7.0", long, "T", "TRUE", "1e3", "1000", "Inf", "0x1F")
  for (label in labels) {
    graph <- suppressWarnings(instance_of(c(paste(label, 5), "6 5")), "dyncover_warning_labels")
    expect_setequal(igraph::V(graph)$name, c(label, 5, 6))
  }
  expect_equal(
    igraph::vcount(suppressMessages(instance_of(paste(labels, "1")))), length(labels) + 1
  )
  expect_edges("1e+05 2 / 100000 3", c("100000~2", "100000~3"))
  expect_edges("1\t2 / 2\t1 200", c("1~2", "1 200~2"))
  expect_edges("New York\tSt. John's", "New York~St. John's")
  expect_edges("\"a,1\",\"b \"\"x\"\"\" / c,\"d / e\"", c("a,1~b \"x\"", "c~d\ne"))
  expect_edges("\"Weird Al\" Y\tb", "\"Weird Al\" Y~b")
  expect_edges("# tags / #a,#b / #b,c / c,d", c("#a~#b", "#b~c", "c~d"))
})

test_that("a large file is read as carefully far below its top", {
  rows <- 10000L
  for (end in c("", "\r")) {
    with_line <- function(line, sep = ",") {
      lines <- paste(c("from", 1:rows), c("to", 1:rows + 1L), sep = sep)
      paste0(append(lines, line, 8765), end)
    }
    for (label in c("007", "+7", "7.5", "T", "x y", "12345678901234567", "Zo\u00eb")) {
      names <- igraph::V(suppressMessages(instance_of(with_line(paste0("1,", label)))))$name
      expect_identical(setdiff(names, 1:(rows + 1L)), label)
    }
    expect_warning(instance_of(with_line("1,NA")), class = "dyncover_warning_labels")
    for (line in c("# note", "", "from,to", "\"1\",\"2\"")) {
      expect_equal(igraph::ecount(instance_of(with_line(line))), rows)
    }
    expect_equal(igraph::ecount(instance_of(with_line("1 3", "\t"))), rows + 1)
    for (line in c("1,2,3", "1", "1,\"2")) {
      expect_equal(expect_error(instance_of(with_line(line)), class = "dyncover_error")$line, 8766)
    }
  }
})

test_that("broken rows are named with their line", {
  expect_reported(instance_of("# c / 1 2 /  / 3 / 4 5"))
  expect_reported(instance_of("from,to / \"a / b\",c / #N/A,d"))
  expect_reported(instance_of("a b / New York Boston / c d"))
  expect_reported(instance_of("a,b / \"c,d / e,f"))
  expect_reported(instance_of("5 6 / 6 7 0.5 / 7 8"))
  expect_reported(instance_of("a / b"))
})

test_that("a long number far down a column keeps its value", {
  lines <- append(paste(1:30000, 2:30001, 1:30000), "1 3 1700000000001", 23456)
  expect_identical(utils::tail(events_of(lines)$time, 2), c(30000, 1700000000001))
})

test_that("a tuple beside another is a label", {
  for (content in c(
    "(0, 0) (0, 1) {}", "(0, 0),(0, 1),2.5", "((0, 0), (0, 1))", "(0, 0)\t(0, 1)"
  )) {
    expect_edges(content, "(0, 0)~(0, 1)")
  }
})
