times_of <- function(cells, ...) {
  events_of(c("from;to;time", paste0("a;b;", cells)), ...)$time
}

test_that("the usual dates are read", {
  for (cell in c(
    "2024-01-31", "2024/1/31", "20240131", "31/01/2024", "1/31/24", "31.01.2024", "31 Jan 2024",
    "31-JAN-24", "January 31, 2024", "Wed, 31st January 2024", "2024-Jan-31", "31jan2024"
  )) {
    expect_identical(times_of(cell), as.Date("2024-01-31"), info = cell)
  }
  expect_identical(times_of("Feb 2024"), as.Date("2024-02-01"))
  expect_identical(times_of(c("01/02/2024", "13/02/2024"))[[1]], as.Date("2024-02-01"))
  expect_identical(times_of(c("01/02/2024", "02/13/2024"))[[1]], as.Date("2024-01-02"))
  expect_identical(times_of("01/02/2024", date_order = "mdy"), as.Date("2024-01-02"))
  expect_identical(times_of("01/02/03", date_order = "ymd"), as.Date("2001-02-03"))
})

test_that("clock times and offsets give the same instant in any time zone", {
  withr::local_timezone("America/New_York")
  cells <- c(
    "2024-01-31 00:15:00", "2024-01-31T00:15Z", "2024-01-31T05:45:00+05:30", "1/31/2024 12:15 AM",
    "2024-01-30 20:45:00 -0330", "Wed Jan 31 00:15:00 +0000 2024", "30 Jan 2024 11:15 pm -01",
    "Tue, 30 Jan 2024 16:15:00 -0800 (PST)", "31/Jan/2024:01:15:00 +0100"
  )
  for (cell in cells) {
    expect_identical(times_of(cell), as.POSIXct("2024-01-31 00:15", tz = "UTC"), info = cell)
  }
  expect_length(unique(times_of(cells)), 1)
  for (cell in c("20240131T001500Z", "20240131001500", "Tue Jan 30 19:15:00 EST 2024")) {
    expect_identical(times_of(cell), times_of(cells[[1]]), info = cell)
  }
  expect_identical(times_of("01:00:02,5"), 3602.5)
})

test_that("numbers are read in each style", {
  expect_identical(times_of(c("1,250", "1.234,5")), c(1.25, 1234.5))
  expect_identical(times_of(c("12", "1,234,567.5")), c(12, 1234567.5))
  expect_identical(times_of("1400000000001"), 1400000000001)
})

test_that("ambiguous and broken times are named with their line", {
  expect_reported(times_of(c("01/01/2024", "01/02/2024")))
  expect_reported(times_of(c("2024-02-28", "2024-02-28", "2024-02-30")))
  expect_reported(times_of(c("2024-02-28", "18017", "18018")))
  expect_reported(times_of(c("1", "2", "Inf")))
  expect_reported(times_of(c("1", "")))
  expect_reported(times_of(c("24-01-05", "24-01-25")))
  expect_reported(events_of("from,to,time / a,b,\"1,250\""))
  expect_error(times_of("2024-02-28 25:00"), class = "dyncover_error_time")
})
