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

test_that("a start and an end add and delete the edge", {
  content <- "onset,terminus,tail,head / 1,5,80,81 / 2,3,81,82"
  expect_events(content, c("add 80 81 1", "add 81 82 2", "delete 81 82 3", "delete 80 81 5"))
  expect_events(content, c("add 80 81 1", "add 81 82 2"), end = NA)
  expect_identical(events_of(content, window = 9)$time, c(1, 2, 10, 11))
  expect_edges(content, c("80~81", "81~82"))
  expect_events("a b 4 4", c("add a b 4", "delete a b 4"), time = 3, end = 4)
})

test_that("an edge with no end stays", {
  for (none in c("", "NA", "Inf")) {
    content <- c("u,v,start,end", paste0("a,b,2024-01-01,", none), "b,c,2024-01-02,2024-01-03")
    expect_events(content, c("add a b 2024-01-01", "add b c 2024-01-02", "delete b c 2024-01-03"))
    expect_events(content[1:2], "add a b 2024-01-01")
  }
})

test_that("starts and ends take their dates and clock times", {
  want <- c("add a b 2024-01-31 09:00:00", "delete a b 2024-01-31 10:30:00")
  expect_events("u,v,date,start,end / a,b,2024-01-31,9:00,10:30", want)
  names <- "u,v,start_date,start_time,end_date,end_time"
  expect_events(c(names, "a,b,2024-01-31,9:00,2024-01-31,10:30"), want)
})

test_that("the graph at any time holds just the edges with an open spell", {
  withr::local_seed(1)
  from <- sample(3, 100, TRUE)
  to <- sample(4:6, 100, TRUE)
  start <- sample(300, 100, TRUE)
  end <- start + sample(0:40, 100, TRUE)
  events <- events_of(c("u v start end", paste(from, to, start, end)))
  for (now in seq(0.5, 345, by = 15)) {
    graph <- apply_events(initial_graph(events), events[events$time < now, ])
    expect_setequal(labelled_edges(graph), paste(from, to, sep = "~")[start < now & now < end])
  }
})

test_that("an end that does not fit is refused", {
  expect_reported(events_of("u,v,start,end / a,b,1,5 / a,c,7,6"))
  expect_reported(events_of("u,v,start,end / a,b,1,5", end = "end", window = 1))
  expect_reported(events_of("u,v,end / a,b,5", end = "end"))
})
