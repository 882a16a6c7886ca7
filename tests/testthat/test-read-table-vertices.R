with_vertices <- function(edges, vertices, ...) {
  with_file_of(edges, function(path) {
    writeBin(file_bytes(vertices), "vertices.txt")
    read_instance(path, vertices = "vertices.txt", ...)
  })
}

test_that("a table gives the weights, and the vertices that have no edge", {
  for (vertices in c(
    "id,weight / c,3 / z,9 / a,1.5 / b,2", "c 3 / z 9 / a 1.5 / b 2",
    "Cost;Node / 3;c / 9;z / 1,5;a / 2;b",
    "\"\",\"name\",\"weight\" / \"1\",\"c\",3 / \"2\",\"z\",9 / \"3\",\"a\",1.5 / \"4\",\"b\",2"
  )) {
    graph <- expect_silent(with_vertices("from,to / a,b / b,c", vertices))
    expect_identical(labelled_edges(graph), c("a~b", "b~c"))
    expect_identical(
      igraph::vertex_attr(graph), list(name = c("c", "z", "a", "b"), weight = c(3, 9, 1.5, 2))
    )
  }
})

test_that("numbered vertices are matched by their id, not by their weight", {
  graph <- with_vertices("p edge 2 1 / e 1 2", "weight,id,name / 1,2,Bo / 2,1,Ann")
  expect_identical(
    igraph::vertex_attr(graph), list(name = c("2", "1"), weight = c(1, 2), label = c("Bo", "Ann"))
  )
  frame <- data.frame(id = c(1, 2, 3), weight = c(4L, 5L, 6L))
  expect_identical(
    igraph::vertex_attr(instance_of("1 2", vertices = frame)), list(weight = c(4, 5, 6))
  )
})

test_that("a row of group names above the header is no vertex", {
  graph <- suppressMessages(with_vertices("a b", "Who,What / id,weight / a,1 / b,2"))
  expect_identical(igraph::V(graph)$weight, c(1, 2))
})

test_that("an archive of edges and vertices gives both", {
  withr::local_dir(withr::local_tempdir())
  writeLines(c("Source,Target", "a,b"), "edges.csv")
  writeLines(c("Id,Weight", "a,4", "b,5", "c,6"), "nodes.csv")
  utils::tar("net.tar", c("nodes.csv", "edges.csv"), tar = "internal")
  expect_identical(igraph::V(read_instance("net.tar"))$weight, c(4, 5, 6))
})

test_that("a table that does not fit the edges is reported", {
  expect_reported(with_vertices("a b", "id,weight / a,1"))
  expect_reported(with_vertices("a b", "id,weight / a,1 / b,2 / a,3"))
  expect_reported(with_vertices("a b", "id,weight / a,1 / b,"))
  expect_reported(with_vertices("a b", "id,age / a,1 / b,2"))
  expect_error(instance_of("a b", vertices = 1), class = "dyncover_error_argument")
})

test_that("a table of vertices is no edge list", {
  expect_reported(instance_of("Id,Label / a,Ann / b,Bo"))
  for (content in c(
    "id,weight / 1,5 / 2,6", "name,group,size / a,1,2 / b,1,3", "node,lat,lon / 1,2.5,3.5"
  )) {
    expect_error(instance_of(content), "table of vertices", class = "dyncover_error_column")
  }
})
