skip_if_not_installed("future")
skip_if_not_installed("progressr")

# Version 0.1.0 of the package wrote the stores in fixtures/stores-v1 under R 4.2, with these calls.
calls <- list(
  closure = function(store, levels = c("a", "b"), reps = 2) {
    fun <- local(envir = list2env(list(reps = reps), parent = baseenv()), {
      helper <- function() stats::runif(reps)
      function(i, options) data.frame(x = helper(), process = Sys.getenv("WRITER"))
    })
    options <- list(none = NULL, side = factor("a", levels), graph = igraph::make_graph(c(1, 2)))
    run_experiment(data.frame(i = 1:2), fun, options = options, seed = 1, store = store)
  },
  search = function(store) {
    graph <- igraph::make_graph(c(1, 2, 2, 3), directed = FALSE)
    run_experiment(data.frame(reps = 1:2), run_search, graph = graph, seed = 1, store = store)
  }
)

local_store <- function(name, env = parent.frame()) {
  dir <- withr::local_tempdir(.local_envir = env)
  file.copy(testthat::test_path("fixtures", "stores-v1", name), dir, TRUE, TRUE, copy.mode = FALSE)
  file.path(dir, name)
}

test_that("a store of version 1 resumes, and then notices what that version missed", {
  store <- local_store("closure")
  unlink(file.path(store, "cells", "000002.rds"))
  expect_error(calls$closure(store, reps = 3), "`helper`", class = "dyncover_error_store")
  expect_snapshot(result <- calls$closure(store), transform = hide_path(store))
  expect_identical(result$process, c("release", "release", "", ""))
  expect_identical(result$x, calls$closure(NULL)$x)
  withr::local_envvar(WRITER = "again")
  expect_identical(expect_silent(calls$closure(store)), result)
  expect_error(calls$closure(store, c("b", "a")), "`options`", class = "dyncover_error_store")
})

test_that("its cells outlive its manifest", {
  store <- local_store("closure")
  unlink(manifest_file(store))
  expect_identical(calls$closure(store)$process, rep("release", 4))
})

test_that("it resumes with run_search() as the function, although that has changed", {
  store <- local_store("search")
  cells <- dir(file.path(store, "cells"), full.names = TRUE)
  before <- tools::md5sum(cells)
  expect_message(result <- calls$search(store), class = "dyncover_message_store")
  expect_identical(result$rep, c(1L, 1L, 2L))
  expect_identical(tools::md5sum(cells), before)
})
