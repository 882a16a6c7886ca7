test_that("vertices are found by name", {
  for (names in c(
    "src,dst", "FromNodeId,ToNodeId", "SOURCE_PAGE,TARGET_PAGE", "node_a,node_b", "Node 1,Node 2",
    "home,visitor", "sender,recipient", "Von,Nach", "node,neighbour"
  )) {
    expect_events(c(paste0("score1,score2,", names), "1,2,Ann,Bo"), "add Ann Bo")
  }
  expect_events("ACTIONID,USERID,TARGETID,TIMESTAMP / 0,5,6,9", "add 5 6 9")
  expect_events("valid_from,valid_to,from,to / 1,2,a,b", "add a b")
})

test_that("vertices are found by shape", {
  expect_edges("1 2 3 / 1 3 2 / 1 4 4", c("1~2", "1~3", "1~4"))
  expect_edges("A B 5 / A C 3 / D E 1", c("A~B", "A~C", "D~E"))
  expect_edges("x binds y / y binds z", c("x~y", "y~z"))
  expect_edges("20 1 2 / 40 1 3 / 60 2 3", c("1~2", "1~3", "2~3"))
})

test_that("arguments override the guess", {
  content <- "from,to,time,op,x,y / a,b,1,add,9,remove"
  expect_events(content, "delete b a 9", from = "TO", to = 1, time = "x", op = factor("y"))
  expect_events(content, "add a b", time = NA, op = NA)
})

test_that("columns that cannot be found are reported", {
  expect_reported(events_of("from,to / a,b", time = "when"))
  expect_reported(events_of("1 2", time = 3))
  expect_reported(events_of("1 2", from = 1, to = 1))
  expect_reported(events_of("season,club,rival / 1,a,b / 2,b,a"))
  expect_reported(instance_of("0,1,1 / 1,0,0 / 1,0,0"))
  expect_reported(events_of("1 2", from = 0))
  expect_error(instance_of("target,weight / a,1.5 / b,2"), class = "dyncover_error_column")
  for (bad in list(NA, NaN, -1, 1.5, character(), c(1, 2), list(1))) {
    expect_error(events_of("1 2", from = bad), class = "dyncover_error_argument")
  }
})
