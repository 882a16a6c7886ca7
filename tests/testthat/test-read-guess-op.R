test_that("the usual ways to add and delete are understood", {
  for (content in c(
    "A 5 6 / R 5 6", "+ 5 6 / - 5 6", "5 6 Insert / 5 6 DELETE", "# 7 2 / 1 5 6 / 0 5 6",
    "1 5 6 / 0 5 6", "5 6 +1 / 5 6 -1", "% asym positive / 5 6 1 / 5 6 -1", "5 6 up / 5 6 down",
    "op,u,v / 1,5,6 / -1,5,6", "from,to,type / 5,6,added / 5,6,removed",
    "from,to,action / 5,6,follow / 5,6,unfollow", "u,v,x / 5,6,edge_added / 5,6,DEL_EDGE",
    "u,v,x / 5,6,link up / 5,6,link down", "u,v,op / 5,6,link / 5,6,unlink",
    "u,v,op / 5,6,linked / 5,6,unlinked", "u,v,added / 5,6,TRUE / 5,6,FALSE",
    "Von;Nach;Aktion / 5;6;Hinzuf\u00fcgen / 5;6;Entfernen"
  )) {
    expect_silent(expect_events(content, c("add 5 6", "delete 5 6")))
  }
  expect_events("R 5 6", "delete 5 6")
  pairs <- do.call(paste, expand.grid(2:6, 3:7))
  expect_events(paste(1, pairs), paste("add", pairs))
  expect_events("0 5 6", "delete 5 6", name = "a.seq")
  expect_events("1 CONN 5 6 up / 3 CONN 5 6 down", c("add 5 6 1", "delete 5 6 3"))
})

test_that("a rating is never the operation", {
  for (content in c(
    "from,to,rating / 5,6,1 / 5,6,-1", "from,to,sign / 5,6,+ / 5,6,-", "5 6 1 / 5 7 -1",
    "from,to,weight / 5,6,+1 / 5,6,-1", "% sym signed / 5 6 +1 / 5 6 -1", "5 6 + / 5 7 -",
    "from,to,effect / 5,6,up / 5,7,down", "from,to,type / 5,6,friend / 5,7,enemy"
  )) {
    expect_identical(events_of(content)$op, c("add", "add"), info = content)
  }
})

test_that("doubtful operations are reported", {
  expect_reported(events_of("5 6 1 10 / 5 6 -1 30"))
  expect_events("5 6 1 10 / 5 6 -1 30", c("add 5 6 10", "delete 5 6 30"), op = 3)
  expect_reported(events_of("u,v,type / 5,6,1 / 5,6,0"))
  expect_reported(events_of("op,from,to / add,a,b / modify,a,b"))
  unknown <- "from,to,status / a,b,added / a,b,void / a,c,void"
  expect_error(events_of(unknown), "line 3", class = "dyncover_error_value")
})

test_that("a piece of a numbered stream is not taken for a star in silence", {
  content <- paste(0:1, 40:21, 80:61)
  expect_warning(events_of(content), class = "dyncover_warning_columns")
  expect_identical(expect_silent(events_of(content, op = 1))$op, rep(c("delete", "add"), 10))
  expect_silent(events_of(paste(1, 40:21, 61:80)))
})

test_that("letters that describe an edge delete none", {
  for (letters in list(c("D", "R", "I"), c("R", "D", "D"))) {
    content <- c("from,to,party", paste0(c("a,b,", "b,c,", "c,d,"), letters))
    expect_silent(expect_edges(content, c("a~b", "b~c", "c~d")))
  }
  content <- "from,to,party / a,b,I / b,c,D"
  expect_two_readings(expect_edges(content, c("a~b", "b~c")), "op = \"party\"")
  expect_two_readings(expect_edges("a b I / b c D", "a~b"), "op = NA")
  expect_silent(expect_edges("a b I / b c D", c("a~b", "b~c"), op = NA))
})

test_that("a flag means what its name says", {
  for (name in c("deleted", "is_removed", "Deletion")) {
    for (flags in list(0:1, c("false", "TRUE"), c("no", "yes"))) {
      content <- c(paste0("u,v,", name), paste0("5,6,", flags))
      expect_silent(expect_events(content, c("add 5 6", "delete 5 6")))
      expect_events(content, c("add 5 6", "delete 5 6"), op = name)
    }
  }
  expect_two_readings(events_of("u,v,deleted / 5,6,0 / 6,7,1"), "op = \"deleted\"")
})

test_that("signs are found in any place", {
  edges <- lapply(scattered_edges(), function(x) c(x, x[1:20]))
  op <- rep(c("add", "delete"), c(60, 20))
  signs <- ifelse(op == "add", "+1", "-1")
  time <- 1000 + 10 * 1:80
  want <- paste(op, edges$u, edges$v, time)
  for (place in 0:3) {
    content <- do.call(paste, append(list(time, edges$u, edges$v), list(signs), place))
    expect_silent(expect_events(content, want))
  }
  content <- paste(time, 1 * (op == "add"), edges$u, edges$v)
  expect_two_readings(events_of(content, from = 3, to = 4), "op = 2")
  expect_silent(expect_events(content, want, op = 2))
})
