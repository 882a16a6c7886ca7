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

test_that("a whole time wins over its parts", {
  expect_silent(expect_events("u,v,hour,ts / 1,2,23,1400000001 / 2,3,1,1400007201", c(
    "add 1 2 1400000001", "add 2 3 1400007201"
  )))
  expect_silent(
    expect_events("u,v,year,time / 1,2,2001,1 / 2,3,2002,2", c("add 1 2 1", "add 2 3 2"))
  )
})

test_that("columns that give another order are pointed out", {
  expect_two_readings(events_of("u,v,year,week / 1,2,2023,52 / 2,3,2024,1"), "time = \"week\"")
  expect_two_readings(events_of("u,v,season,week / 1,2,1,9 / 2,3,2,1"), "time = \"season\"")
  expect_events("season,home,away / 2001,a,b", "add a b")
  expect_two_readings(events_of("u,v,day,time / 1,2,1,23:00 / 2,3,2,08:00"), "time = \"day\"")
  content <- "u,v,date,time / 1,2,2024-01-01,9 / 2,3,2024-01-02,3"
  expect_two_readings(events <- events_of(content), "time = \"time\"")
  expect_identical(events$from, c("1", "2"))
  expect_silent(events_of(content, time = "date"))
})

test_that("an end is found by its name, and pointed out without one", {
  for (names in c(
    "start,end", "onset,terminus", "valid_from,valid_to", "StartTime,EndTime", "time,until",
    "created_at,deleted_at", "begin_year,end_year"
  )) {
    expect_silent(
      expect_events(c(paste0("u,v,", names), "a,b,1,5"), c("add a b 1", "delete a b 5"))
    )
  }
  expect_two_readings(events_of("1 2 100 130 / 2 3 110 120 / 1 3 140 150"), "end = 4")
})
