test_that("an edge goes a window after its last contact", {
  expect_events(
    "1 2 0 / 2 1 5 / 1 2 20",
    c("add 1 2 0", "delete 2 1 10", "add 1 2 20", "delete 1 2 25"),
    window = 5
  )
  expect_events("A 1 2 10 / R 1 2 12", c("add 1 2 10", "delete 1 2 12"), window = 5)
  expect_events("1 2 10 / 1 2 20", "add 1 2 10", window = Inf)
  expect_events("1 2 10", c("add 1 2 10", "delete 1 2 10"), window = 0)
  expect_events("1 2 0.7 / 1 2 0.8", c("add 1 2 0.7", "delete 1 2 0.9"), window = 0.1)
  expect_events("from,to,time", character(), window = 1)
})

test_that("the graph at any time holds just the recent contacts", {
  withr::local_seed(1)
  from <- sample(6, 200, TRUE)
  to <- sample(7:9, 200, TRUE)
  time <- sample(300, 200, TRUE)
  events <- events_of(c("u v t", paste(from, to, time)), window = 20)
  for (now in seq(0.5, 330, by = 15)) {
    graph <- apply_events(initial_graph(events), events[events$time < now, ])
    recent <- paste(from, to, sep = "~")[time < now & now < time + 20]
    expect_setequal(labelled_edges(graph), recent)
  }
})

test_that("a window can have a unit", {
  for (window in list("1 week", "week", "7 Days", as.difftime(1, units = "weeks"), 604800)) {
    expect_identical(events_of("1 2 2020-01-01", window = window)$time[[2]], as.Date("2020-01-08"))
    expect_identical(events_of("1 2 100", window = window)$time[[2]], 604900)
  }
  expect_identical(
    events_of("1 2 2020-01-01", window = "2 hours")$time[[2]],
    as.POSIXct("2020-01-01 02:00", tz = "UTC")
  )
})

test_that("a window that does not fit is refused", {
  expect_reported(events_of("1 2", window = 5))
  expect_reported(events_of("1 2 2020-01-01", window = 7))
  expect_reported(events_of("1 2 1400000000000", window = "1 day"))
  expect_reported(events_of("1 2 3", window = "1 month"))
  for (bad in list(NA, NaN, -1, numeric(), 1:2, "", "7", TRUE)) {
    expect_error(events_of("1 2 3", window = bad), class = "dyncover_error_argument")
  }
})

test_that("a unit is not applied to times that count something else", {
  expect_events("u,v,time / 1,2,5", c("add 1 2 5", "delete 1 2 7205"), window = "2h")
  expect_events("u,v,day / 1,2,5", c("add 1 2 5", "delete 1 2 12"), window = 7)
  for (content in c("u,v,day / 1,2,5", "u,v,year / 1,2,2001", "u,v,date / 1,2,45296")) {
    expect_error(
      suppressWarnings(events_of(content, window = "7 days")),
      class = "dyncover_error_window"
    )
  }
})
