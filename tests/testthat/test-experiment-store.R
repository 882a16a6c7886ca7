skip_if_not_installed("future")
skip_if_not_installed("progressr")

test_that("finished cells are not run again, and a store changes no result", {
  experiment <- local_experiment()
  first <- experiment$run()
  expect_identical(first$ran, 1:6)
  expect_identical(experiment$run(), list(result = first$result, ran = integer()))
  expect_identical(experiment$run(seed = NULL), list(result = first$result, ran = integer()))
  expect_identical(
    run_experiment(data.frame(row = 1:6), logging_cell, log = experiment$log, seed = 1),
    first$result
  )
  expect_length(dir(experiment$store, all.files = TRUE, recursive = TRUE, include.dirs = TRUE), 8)
})

test_that("a damaged cell is run again", {
  experiment <- local_experiment()
  expected <- experiment$run()$result
  cells <- experiment$cells
  writeBin(readBin(cells[[1]], "raw", 100), cells[[1]])
  writeLines("text", cells[[2]])
  record <- readRDS(cells[[3]])
  record$content[[200]] <- !record$content[[200]]
  saveRDS(record, cells[[3]])
  file.copy(cells[[6]], cells[[4]], overwrite = TRUE)
  other <- local_experiment()
  other$run(seed = 2)
  file.copy(other$cells[[5]], cells[[5]], overwrite = TRUE)
  expect_identical(experiment$run(), list(result = expected, ran = 1:5))
  expect_length(experiment$run()$ran, 0)
})

test_that("a failed cell is tried again", {
  experiment <- local_experiment()
  writeLines("3", paste0(experiment$log, ".fail"))
  expect_snapshot(invisible(experiment$run()))
  unlink(paste0(experiment$log, ".fail"))
  expect_identical(experiment$run()$ran, 3L)
})

test_that("a cell that another job has claimed is left until last", {
  experiment <- local_experiment()
  dir.create(sub("rds$", "claim", experiment$cells[[2]]), recursive = TRUE)
  expect_identical(experiment$run()$ran, c(1L, 3:6, 2L))
})

test_that("no worker is started only to find a claim", {
  experiment <- local_experiment()
  dir.create(sub("rds$", "claim", experiment$cells[[2]]), recursive = TRUE)
  launched <- 0
  suppressMessages(trace(
    "launch_batch", function() launched <<- launched + 1,
    print = FALSE, where = run_experiment
  ))
  withr::defer(suppressMessages(untrace("launch_batch", where = run_experiment)))
  experiment$run()
  expect_identical(launched, 6)
})

test_that("the store of another experiment is refused by name", {
  experiment <- local_experiment()
  experiment$run()
  expect_snapshot(error = TRUE, transform = hide_path(dirname(experiment$store)), {
    experiment$run(seed = 2)
    experiment$run(design = data.frame(row = 6:1))
    experiment$run(fun = function(row, log) row)
  })
})

test_that("a damaged or newer manifest is refused, and its cells survive", {
  experiment <- local_experiment()
  experiment$run()
  manifest <- manifest_file(experiment$store)
  hide <- hide_path(dirname(experiment$store))
  saveRDS(list(version = 3L), manifest)
  expect_snapshot(experiment$run(), error = TRUE, transform = hide)
  writeLines("text", manifest)
  expect_snapshot(experiment$run(), error = TRUE, transform = hide)
  unlink(manifest, expand = FALSE)
  expect_length(experiment$run()$ran, 0)
})

test_that("the first manifest to be written stays", {
  file <- withr::local_tempfile()
  write_record("first", file, move_if_absent)
  write_record("second", file, move_if_absent)
  expect_identical(unpack_record(read_record(file)), "first")
})

test_that("a cell that cannot be written is still returned", {
  experiment <- local_experiment()
  dir.create(file.path(experiment$cells[[2]], "in the way"), recursive = TRUE)
  expect_snapshot(outcome <- experiment$run(), transform = hide_path(dirname(experiment$store)))
  expect_identical(unique(outcome$result$row), 1:6)
})

test_that("a resumed experiment repeats the warnings of its cells", {
  store <- withr::local_tempdir()
  run <- function() run_experiment(data.frame(i = 1), function(i) log(-i), store = store)
  expect_warning(run(), "NaN")
  expect_warning(run(), "NaN")
})

test_that("a full disk is reported, and leaves no unreadable file", {
  stores <- file.path(withr::local_tempdir(), c("small", "none"))
  run <- function(store) {
    kinds <- NULL
    note <- function(condition) kinds <<- c(kinds, class(condition)[[1]])
    rows <- tryCatch(error = function(error) note(error)[0], suppressWarnings(withCallingHandlers(
      run_experiment(data.frame(i = 1:2), function(i) stats::runif(i^10), store = store)$i,
      warning = note
    )))
    c(kinds, length(rows))
  }
  expect_identical(on_full_disk(2, run, stores[[1]]), c("dyncover_warning_store", "1025"))
  expect_identical(
    dir(stores[[1]], all.files = TRUE, recursive = TRUE), c("cells/000001.rds", "experiment.rds")
  )
  expect_identical(on_full_disk(0, run, stores[[2]]), c("dyncover_error_store", "0"))
})

test_that("a store is refused once a variable that is assigned under a condition has changed", {
  store <- withr::local_tempdir()
  reps <- 100
  fun <- function(i) {
    if (i > 5) reps <- 10
    runs <- reps
    runs
  }
  runs <- run_experiment(data.frame(i = 1), fun, store = store)
  expect_identical(run_experiment(data.frame(i = 1), fun, store = store), runs)
  reps <- 2
  expect_error(
    run_experiment(data.frame(i = 1), fun, store = store), "`reps`",
    class = "dyncover_error_store"
  )
})
