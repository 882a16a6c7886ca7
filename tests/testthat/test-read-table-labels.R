test_that("labels that may be slips are kept, and pointed out", {
  expect_reported(instance_of("from,to / Ann,Bo / BO,Cy"))
  for (twin in c("Bo.", "\uff22\uff4f")) {
    content <- c("from,to / Ann,Bo", paste0(twin, ",Cy"))
    expect_message(graph <- instance_of(content), class = "dyncover_message_labels")
    expect_setequal(igraph::V(graph)$name, c("Ann", "Bo", twin, "Cy"))
  }
  expect_reported(events_of("from,to / 1,2 / 3,4 / n/a,1"))
  expect_reported(events_of("from,to / 1,2 / 3,4 / tbd,1"))
  expect_message(instance_of("from,to / EU,NA / AS,EU"), class = "dyncover_message_labels")
  expect_silent(instance_of("from,to / Ann,Bo / Bo,Cy / Cy,7"))
})

test_that("columns that do not hold what vertices would are pointed out", {
  content <- c("node1,seat1,node2,seat2", paste("E", 1:10, "E", 2:11, sep = ","))
  expect_reported(instance_of(content))
  expect_silent(instance_of(content, from = "seat1", to = "seat2"))
  for (content in c(
    "1 0.5 7.25 / 2 9.5 1.75", "f(a b) / g(c d)", "a b c / b c d / a d b / c d a"
  )) {
    expect_warning(suppressMessages(instance_of(content)), class = "dyncover_warning_columns")
  }
})
