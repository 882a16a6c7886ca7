test_that("every kind of problem line is read", {
  expect_edges("c / p edge 4 1 / c / e 2 3", "2~3", n = 4)
  for (word in c("edges", "col", "EDGE", "other")) {
    expect_edges(paste("p", word, "4 2 / e 1 2 / E\t2  3 "), c("1~2", "2~3"), n = 4)
  }
  expect_edges("p td 4 1 / c x / 1 2", "1~2", n = 4)
  expect_edges("p sp 3 2 / a 1 2 70 / a 2 1 70", "1~2", n = 3)
  expect_edges("A title /  / p edge 3 1 / e 03 3", "3~3")
  expect_edges("c;x;; / p;edge;3;1 / n;1;2,5; / e;1;2;", "1~2", n = 3)
  expect_edges("p edge 3 1 # size / e 1 2 % first / EOF", "1~2", n = 3)
  expect_edges("p edge 3 0", character(), n = 3)
})

test_that("weights come from n or v lines, and default to 1", {
  weights <- function(content) igraph::V(instance_of(content))$weight
  expect_identical(weights("p edge 3 1 / n 3 0.25 / e 1 2 / n 1 1e3"), c(1000, 1, 0.25))
  expect_identical(weights("p edge 2 1 / v 1 2,5 / v 2 4 / e 1 2"), c(2.5, 4))
  expect_null(weights("p edge 2 1 / d 2 L2 / v 0.1 0.2 / v 0.3 0.4 / x 1 2 / e 1 2"))
})

test_that("a count that is off gives a warning, and a fair one gives none", {
  expect_silent(instance_of("p edge 2 1 / e 1 2 / e 2 1"))
  expect_silent(instance_of("p edge 2 2 / e 1 2 / e 2 1"))
  expect_reported(instance_of("p edge 3 5 / e 1 2"))
  expect_reported(instance_of("p edge 3 1 / e 0 1"))
  both_ways <- "p edge 3 1 / e 0 2 / e 2 0"
  expect_length(capture_warnings(expect_edges(both_ways, "0~2", n = 3)), 1)
})

test_that("faults are named with their line", {
  expect_reported(instance_of("c / p edge 3000000000 1 / e 1 2"))
  expect_reported(instance_of("p edge 3 2 / n 1 5 / c / e 1 2 /  / e 1 99999999999"))
  expect_reported(instance_of("p edge 3 2 / e 1 2 / e 1"))
  expect_reported(instance_of("c / e 1 2 / e 2 3"))
  expect_reported(instance_of("p cnf 3 1 / 1 2 0"))
  expect_reported(instance_of("p edge 3 1 / e 1 2 / n 1 heavy"))
  expect_reported(instance_of("p edge 3 1 / n 1 2 / e 1 2 / n 1 3"))
})
