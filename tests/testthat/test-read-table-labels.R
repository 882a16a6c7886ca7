test_that("labels that may be slips are kept, and pointed out", {
  expect_reported(instance_of("from,to / Ann,Bo / BO,Cy"))
  for (twin in c("Bo.", "\uff22\uff4f")) {
    content <- c("from,to / Ann,Bo", paste0(twin, ",Cy"))
    expect_message(graph <- instance_of(content), class = "dyncover_message_labels")
    expect_setequal(igraph::V(graph)$name, c("Ann", "Bo", twin, "Cy"))
  }
  expect_reported(events_of("from,to / 1,2 / 3,4 / n/a,1"))
  expect_silent(instance_of("from,to / Ann,Bo / Bo,Cy / Cy,7"))
})

test_that("columns that give mostly loops are pointed out", {
  content <- c("house1,member1,house2,member2", paste("E", 1:10, "E", 2:11, sep = ","))
  expect_reported(instance_of(content))
  expect_silent(instance_of(content, from = "member1", to = "member2"))
})
