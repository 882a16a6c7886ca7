test_that("a call past a limit is refused", {
  ring <- igraph::make_ring(5)
  expect_conditions({
    run_search(ring, schedule_one_time(change_random(), n = 30), reps = 1e9)
    run_search(ring, schedule_one_time(change_random()), start = "empty", reps = 2e8)
    run_search(ring, budget = 1e19)
    schedule_one_time(change_random(), n = 1e9)
    check_graph_size(6e8, 0, "Use a smaller `graph`.", NULL)
  })
})

test_that("the total weight may reach the limit, and stays exact there", {
  runs <- run_search(graph_of(1:4), weights = c(2^52, 2^52 - 3, 1, 1), start = "maximal")
  expect_identical(runs$cover_weight, 2^52 - 1)
  expect_error(run_search(graph_of(1:2), weights = c(2^52, 2^52)), class = "dyncover_error_limit")
})

test_that("each failure of the core has its error", {
  expect_conditions({
    check_status("no_memory", NULL)
    check_status("too_many_edges", NULL)
    check_status("trace_too_long", NULL)
    check_status("clock_ran_out", NULL)
  })
})

test_that("under a memory cap, calls fail with a classed error and give their memory back", {
  skip_on_cran()
  skip_if(!nzchar(Sys.which("prlimit")), "needs prlimit")
  outcomes <- run_in_new_process(function() {
    graph <- instance_disjoint(1e6)
    outcome <- function(code) tryCatch(class(code)[[1]], error = function(error) class(error)[[1]])
    run_search(graph, start = "maximal")
    gc()
    pages <- scan("/proc/self/statm", n = 1, quiet = TRUE)
    system2("prlimit", c("--pid", Sys.getpid(), sprintf("--as=%.0f", pages * 4096 + 4e8)))
    growth <- schedule_periodic(change_add(), every = 1, n = 0)
    c(
      limit = outcome(run_search(graph, schedule_one_time(change_add(), 30), reps = 1e9)),
      columns = outcome(run_search(graph, reps = 1e8)),
      core = outcome(run_search(graph, growth, start = "empty", target = 0, budget = Inf)),
      after = outcome(run_search(graph, start = "maximal"))
    )
  })
  expect_equal(outcomes, c(
    limit = "dyncover_error_limit", columns = "dyncover_error_memory",
    core = "dyncover_error_memory", after = "dyncover_runs"
  ))
})
