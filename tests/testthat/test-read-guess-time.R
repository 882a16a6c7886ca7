test_that("the time is found wherever it is", {
  for (content in c(
    "5 6 20 / 6 7 40", "20 5 6 / 40 6 7", "5 6 9 20 / 6 7 3 40", "5 6 20 0.9 / 6 7 40 0.3",
    "20 5 6 3B 3A / 40 6 7 3A 3A", "% asym positive / 5 6  1\t20 / 6 7  1\t40",
    "Weight,Time,Source,Target / 1,40,6,7 / 2,20,5,6", "# t i j / 20 5 6 / 40 6 7"
  )) {
    expect_events(content, c("add 5 6 20", "add 6 7 40"))
  }
  expect_events("900 5 6 / 20 6 7 / 700 8 9", c("add 6 7 20", "add 8 9 700", "add 5 6 900"))
  expect_events("90 8 7 1400000001", "add 90 8 1400000001")
  expect_events("1 a b / 2 b c", c("add a b 1", "add b c 2"))
  expect_events("140 1157 1232 / 160 1157 1191", c("add 1157 1232 140", "add 1157 1191 160"))
  expect_events("a,b,5,140000001 / b,c,9,130000001", c("add b c 130000001", "add a b 140000001"))
  expect_events("from,to,weight / a,b,1400000001", "add a b")
})

test_that("a date and its clock time are joined", {
  for (content in c(
    "5 6 2020-01-31 13:05:00", "from to date time / 5 6 2020-01-31 13:05",
    "time,date,from,to / 1:05 PM,31/01/2020,5,6"
  )) {
    expect_identical(events_of(content)$time, as.POSIXct("2020-01-31 13:05", tz = "UTC"))
  }
})

test_that("a date can be spread over three columns", {
  content <- "from,to,day,month,year / a,b,5,3,2001 / a,c,20,4,1999"
  expect_events(content, c("add a c 1999-04-20", "add a b 2001-03-05"))
  expect_events(content, c("add a c 1999", "add a b 2001"), time = "year")
})

test_that("day numbers under the name date are pointed out", {
  expect_reported(events_of("date,from,to / 45296,a,b"))
  expect_warning(events_of("time,u,v / 45296.4166666667,1,2"), class = "dyncover_warning_time")
  expect_silent(events_of("time,u,v / 45296.25,1,2"))
})
