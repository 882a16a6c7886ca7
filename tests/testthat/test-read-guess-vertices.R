test_that("vertices are found by name", {
  for (names in c(
    "src,dst", "FromNodeId,ToNodeId", "SOURCE_PAGE,TARGET_PAGE", "node_a,node_b", "Node 1,Node 2",
    "home,visitor", "sender,recipient", "Von,Nach", "node,neighbour", "team1,team2"
  )) {
    for (others in c("score1,score2", "elo1,elo2", "x,y", "year1,year2")) {
      content <- c(paste(others, names, sep = ","), "1,2,Ann,Bo")
      expect_silent(expect_events(content, "add Ann Bo", time = NA))
    }
  }
  expect_events("head,tail / a,b", "add a b")
  expect_events("ACTIONID,USERID,TARGETID,TIMESTAMP / 0,5,6,9", "add 5 6 9")
  expect_silent(expect_edges("from_id,to_id,from_name,to_name / 1,2,a,b", "1~2"))
  expect_silent(expect_edges("label,start,end / a,1,2 / b,2,3", c("1~2", "2~3")))
})

test_that("years and coordinates are no vertices", {
  for (names in c("start,end", "x,y", "from_year,to_year", "source_lat,target_lat")) {
    content <- c(paste0("who,whom,", names), "ann,bo,1,5 / bo,cy,2,3")
    expect_silent(expect_edges(content, c("ann~bo", "bo~cy")))
  }
  expect_silent(expect_edges("x1,x2,who,whom / 0.5,1.5,a,b / 2.5,0.5,b,c", c("a~b", "b~c")))
})

test_that("vertices are found by content", {
  expect_silent({
    expect_edges("1 2 3 / 1 3 2 / 1 4 4", c("1~2", "1~3", "1~4"))
    expect_edges("A B 5 / A C 3 / D E 1", c("A~B", "A~C", "D~E"))
    expect_events("0 1 1 / 0 2 1 / 1 2 1", c("add 0 1", "add 0 2", "add 1 2"))
    expect_edges("x binds y / y binds z", c("x~y", "y~z"))
    expect_edges("20 1 2 / 40 1 3 / 60 2 3", c("1~2", "1~3", "2~3"))
    expect_edges("cup,club,rival / 1,a,b / 2,b,c", c("a~b", "b~c"))
    expect_edges("7 a b 1A 1A / 9 c d 1A 1A", c("a~b", "c~d"))
  })
})

test_that("where two pairs remain, a warning names both", {
  expect_reported(
    events_of("person,firm,from,to / ann,acme,2001,2005 / bo,acme,2003,2004", time = NA)
  )
  content <- "p1,p2,q1,q2 / a,b,c,c / b,c,c,d"
  expect_two_readings(expect_edges(content, c("a~b", "b~c")), "from = \"q1\", to = \"q2\"")
  expect_silent(expect_edges(content, c("c~c", "c~d"), from = "q1", to = "q2"))
  expect_two_readings(instance_of("hero,comic,x,y / a,c,1,2 / b,c,2,3"), "from = \"x\", to = \"y\"")
  expect_two_readings(instance_of("e1 a b / e2 b c / e3 c a"), "from = 2, to = 3")
  edges <- scattered_edges()
  onset <- 100 + 13 * 1:60
  spells <- paste(onset, onset + 5, edges$u, edges$v)
  expect_two_readings(events <- events_of(spells, end = NA), "from = 1, to = 2")
  expect_identical(events$from, as.character(edges$u))
})
