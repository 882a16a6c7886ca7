test_that("a vertex is a label, not a position", {
  expect_edges("7 7 / 7 8", c("7~7", "7~8"), n = 2)
  expect_null(igraph::V(expect_edges("1 2", "1~2", n = 2))$name)
  expect_edges("0 1", "0~1", n = 2)
  expect_edges("912345678 45678901", "45678901~912345678", n = 2)
  expect_edges("200000 3", "200000~3", n = 2)
  expect_edges("x#1 y", "x#1~y")
})

test_that("KONECT's header is understood", {
  dynamic <- "% sym dynamic / 1 2 +1 10 / 1 3 +1 20 / 3 1 -1 30"
  expect_edges(dynamic, "1~2", n = 3)
  expect_reported(instance_of(dynamic))
  expect_silent(instance_of("% sym positive / 1 2 / 1 3 2 / 2 3"))
  expect_edges("% sym signed / 1 2 +1 10 / 1 2 -1 30", "1~2")
  expect_edges("% sym unweighted / % 1 4 4 / 1 2", "1~2", n = 4)
  expect_edges("% bip unweighted / % 2 1 2 / 1 1 / 1 2", c("L1~R1", "L1~R2"))
  expect_edges("user_id,item_id / 1,1 / 1,2", c("L1~R1", "L1~R2"))
  huge <- "% sym unweighted / % 1 3000000000 3000000000 / 1 2"
  expect_error(instance_of(huge), class = "dyncover_error_limit")
})

test_that("a first line of counts is no edge", {
  expect_edges("5 2 / 1 2 7 / 2 3 8", c("1~2", "2~3"), n = 5)
  expect_edges("5 / 2 / 0 1 / 1 2", c("0~1", "1~2"), n = 5)
  counted <- "4 5 / 1 2 / 2 3 / 3 4 / 1 3 / 1 4"
  expect_edges(counted, c("1~2", "2~3", "3~4", "1~3", "1~4"), n = 4)
  expect_reported(instance_of(counted))
  doubtful <- "5 2 / 1 2 / 2 3"
  expect_reported(instance_of(doubtful))
  expect_edges(doubtful, c("1~2", "2~3"), n = 5, header = TRUE)
  expect_edges(doubtful, c("1~2", "2~3", "2~5"), n = 4, header = FALSE)
})

test_that("doubts are reported", {
  expect_reported(instance_of("# Nodes: 3 Edges: 9 / 1 2 / 2 3"))
  expect_reported(instance_of("hero,comic / a,b / c,b"))
  expect_reported(instance_of("5 6 10 / 6 20 / 6 7 30"))
})
