test_that("arguments override the guess", {
  content <- "from,to,time,op,x,y / a,b,1,add,9,remove"
  expect_events(content, "delete b a 9", from = "TO", to = 1, time = "x", op = factor("y"))
  expect_events(content, "add a b", time = NA, op = NA)
})

test_that("columns that cannot be found are reported", {
  expect_reported(events_of("from,to / a,b", time = "when"))
  expect_reported(events_of("1 2", time = 3))
  expect_reported(events_of("1 2", from = 1, to = 1))
  expect_reported(events_of("season,club,goals / 1,a,2 / 2,b,0"))
  expect_reported(events_of("1 2", from = 0))
  expect_error(instance_of("target,weight / a,1.5 / b,2"), class = "dyncover_error_column")
  for (bad in list(NA, NaN, -1, 1.5, character(), c(1, 2), list(1))) {
    expect_error(events_of("1 2", from = bad), class = "dyncover_error_argument")
  }
})
