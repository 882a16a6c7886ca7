test_that("a date and its clock time are joined", {
  for (content in c(
    "5 6 2020-01-31 13:05:00", "from to date time / 5 6 2020-01-31 13:05", "2020-01-31,13:05,5,6",
    "time,date,from,to / 1:05 PM,31/01/2020,5,6", "date,time,from,to / 2020-01-31,1305,5,6",
    "date,time,from,to / 20200131,130500,5,6", "u,v,date,hour,minute / 5,6,2020-01-31,13,5",
    "u,v,year,month,day,hour,min,sec / 5,6,2020,1,31,13,5,0",
    "u,v,day,month,year,time / 5,6,31,Jan,2020,13:05"
  )) {
    time <- expect_silent(events_of(content))$time
    expect_identical(time, as.POSIXct("2020-01-31 13:05", tz = "UTC"), info = content)
  }
  content <- "date,time,from,to / 2024-01-02,0800,b,c / 2024-01-01,2300,a,b"
  expect_events(content, c("add a b 2024-01-01 23:00:00", "add b c 2024-01-02 08:00:00"))
})

test_that("a date can be spread over columns", {
  content <- "from,to,day,month,year / a,b,5,3,2001 / a,c,20,4,1999"
  expect_events(content, c("add a c 1999-04-20", "add a b 2001-03-05"))
  expect_events("u,v,year,month,day / 1,2,2001.0,3.0,5.0", "add 1 2 2001-03-05")
  expect_events(content, c("add a c 1999", "add a b 2001"), time = "year")
  expect_events(
    "month,year,u,v / 1,2024,c,d / 12,2023,b,c", c("add b c 2023-12-01", "add c d 2024-01-01")
  )
})

test_that("digits beyond a double's still give the order", {
  for (stem in c("1700000000000000", "1700000000.000000", "2024-01-31T10:00:00.000000")) {
    content <- c("src,dst,time,op", paste0("a,b,", stem, c("101,delete", "100,add")))
    expect_identical(events_of(content)$op, c("add", "delete"), info = stem)
    expect_edges(content, character())
  }
})

test_that("years of two digits obey `date_order`", {
  content <- "from,to,time / a,b,05-01-24 / b,c,07-02-23"
  expect_events(content, c("add b c 2023-02-07", "add a b 2024-01-05"), date_order = "dmy")
  expect_events(content, c("add a b 2005-01-24", "add b c 2007-02-23"), date_order = "ymd")
  expect_events(
    "u,v,time / a,b,15-11-24 10:30:00", "add a b 2024-11-15 10:30:00", date_order = "dmy"
  )
  expect_error(events_of("u,v,time / a,b,15-11-24"), class = "dyncover_error_ambiguous")
})

test_that("day numbers under the name date are pointed out", {
  expect_reported(events_of("date,from,to / 45296,a,b"))
  expect_warning(events_of("time,u,v / 45296.4166666667,1,2"), class = "dyncover_warning_time")
  expect_silent(events_of("time,u,v / 45296.25,1,2"))
})
