test_that("a matrix is read as R, pandas and NumPy save it", {
  graph <- igraph::make_graph("Zachary")
  plain <- as.matrix(graph[])
  weighted <- plain * outer(1:34, 1:34) / 8
  for (cells in list(plain, weighted, plain * upper.tri(plain), plain > 0)) {
    for (labels in list(NULL, paste("v", 1:34))) {
      dimnames(cells) <- list(labels, labels)
      want <- labelled_edges(igraph::set_vertex_attr(graph, "name", value = labels %||% 1:34))
      expect_edges(utils::capture.output(utils::write.csv(cells)), want, n = 34)
      expect_edges(utils::capture.output(utils::write.csv2(cells)), want, n = 34)
      expect_edges(utils::capture.output(utils::write.table(cells)), want, n = 34)
    }
  }
  edges <- labelled_edges(graph)
  expect_edges(apply(plain, 1, function(x) paste(sprintf("%.18e", x), collapse = " ")), edges)
  expect_edges(c(34, apply(plain, 1, paste, collapse = "")), edges)
})

test_that("labels, sizes and empty cells are understood", {
  for (content in c(
    "a,b,c / 0,1,0 / 1,0,1 / 0,1,0", "a 0 1 0 / b 1 0 1 / c 0 1 0",
    ",a,b,c / a,,1, / b,1,,1 / c,,1,", "who,c,a,b / a,0,-,4 / b,2,4,- / c,-,0,2",
    "Friends / ,a,b,c / a,x,1,0 / b,1,x,1 / c,0,1,x", ",a,b,c / a,,x, / b,x,,x / c,,x,"
  )) {
    expect_edges(content, c("a~b", "b~c"), n = 3)
  }
  for (top in c("3", "3 3", "3 2", "# none")) {
    expect_edges(c(top, "0 1 0 / 1 0 1 / 0 1 0"), c("1~2", "2~3"), n = 3)
  }
  expect_edges(",0,1,2 / 0,0,1,0 / 1,1,0,0 / 2,0,0,1", c("0~1", "2~2"), n = 3)
  expect_reported(instance_of("0,1,1 / 1,0,0 / 1,0,0"))
})

test_that("a line of weights may stand above", {
  for (top in c("3 /  80  37  50", "3 / 80 37 / 50", "80 37 50", "3 / 80 / 37 / 50")) {
    content <- c(top, " 0 1 0 /  1 0 1 /  0 1 0")
    expect_identical(igraph::V(expect_edges(content, c("1~2", "2~3")))$weight, c(80, 37, 50))
  }
})

test_that("rows and columns with different labels are two sides", {
  graph <- expect_edges(",x,y,z / a,1,0,1 / b,0,0,1", c("a~x", "a~z", "b~z"), n = 5)
  expect_identical(igraph::V(graph)$type, rep(c(FALSE, TRUE), 2:3))
  expect_edges(",x,y / a,1,0 / b,1,1", c("a~x", "b~x", "b~y"))
  expect_edges("bee,u1,u2,u3 / a,12,0,0 / b,0,0,3", c("a~u1", "b~u3"), n = 5)
  expect_edges("1 0 1 / 0 0 1", c("L1~R1", "L1~R3", "L2~R3"), format = "matrix")
})

test_that("a matrix that is not whole is refused", {
  expect_reported(instance_of("5 / 1 2 3 4 5 / 0 1 0 0 0 / 1 0 1 0 0 / 0 1 0 1 0"))
  for (content in c("0 / 1 0 / 0 1 0 / 1 0 1 0 / 0 0 0 1 0", "1 0 0 1 / 0 1 1 0 / 0 1 0 0")) {
    expect_error(instance_of(content), "matrix", class = "dyncover_error_format")
  }
  expect_error(events_of("0 1 1 / 1 0 0 / 1 0 0"), "matrix", class = "dyncover_error_format")
})

test_that("a spreadsheet's additions are no vertices", {
  content <- ",a,b,c,Total / -,-,-,-,- / a,0,1,0,1 / b,1,0,1,2 / c,0,1,0,1 / Total,1,2,1,4"
  expect_edges(content, c("a~b", "b~c"), n = 3)
  expect_error(instance_of(",a,b,c,note / a,0,2,0,x / b,2,0,0,y / c,0,0,0,z"), "matrix")
  expect_reported(instance_of(",a,b / a,0,1 / b,1,0 / c,0,1"))
  expect_warning(suppressMessages(instance_of("0,1,NA / 1,0,1 / 0,1,0")), "no value")
})

test_that("a square edge list stays one", {
  expect_edges("0 1 5 / 1 2 5 / 2 0 7", c("0~1", "1~2", "0~2"))
  expect_edges(",0,1 / 0,5,6 / 1,6,7", c("5~6", "6~7"))
  expect_edges("from,to,x,y / a,b,0,1 / b,c,1,0 / c,d,0,0", c("a~b", "b~c", "c~d"))
  expect_edges("0 1 2 / 1 0 3 / 2 3 0", c("0~1", "2~3"), format = "edgelist")
})
