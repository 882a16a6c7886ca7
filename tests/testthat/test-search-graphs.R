family <- function() random_graph(20, 40)
graphs <- withr::with_seed(1, replicate(3, family(), simplify = FALSE))
churn <- schedule_periodic(change_random(), every = 20, n = 2)

rows_of <- function(runs, rows, without = character()) {
  as.list(runs[rows, setdiff(names(runs), without)])
}

test_that("each graph gets its replicates, which count on", {
  runs <- run_search(graphs, churn, reps = 2, seed = 1)
  expect_identical(runs$rep, rep(1:6, each = 2))
  alone <- lapply(graphs, run_search, churn, reps = 2, seed = 1)
  expect_identical(runs$instance, unlist(lapply(alone, `[[`, "instance")))
  expect_identical(rows_of(runs, 1:4), as.list(alone[[1]]))
})

test_that("a replicate depends on the seed, its graph's place and its own", {
  runs <- run_search(family, churn, instances = 3, reps = 4, seed = 1)
  fewer <- run_search(family, churn, instances = 2, reps = 1, seed = 1)
  expect_identical(rows_of(runs, runs$rep == 5, "rep"), rows_of(fewer, fewer$rep == 2, "rep"))
  twice <- run_search(graphs[c(1, 1)], reps = 5, seed = 1)
  expect_false(identical(twice$runtime[1:5], twice$runtime[6:10]))
  other <- run_search(graphs[c(2, 1)], reps = 5, seed = 1)
  expect_identical(rows_of(twice, 6:10), rows_of(other, 6:10))
})

test_that("graphs of neighbouring seeds and places are all different", {
  runs <- lapply(1:5, function(seed) run_search(family, instances = 5, seed = seed))
  expect_length(unique(do.call(rbind, runs)$instance), 25)
})

test_that("a function draws once for each instance, under the call's seed", {
  drawn <- list()
  keeping <- function() drawn[[length(drawn) + 1]] <<- family()
  withr::local_seed(1, .rng_kind = "L'Ecuyer-CMRG")
  before <- .Random.seed
  runs <- run_search(keeping, churn, c("ea", "rls"), instances = 3, seed = 5)
  expect_identical(.Random.seed, before)
  expect_identical(run_search(drawn, churn, c("ea", "rls"), seed = 5), runs)
  unseeded <- function(seed) withr::with_seed(seed, run_search(family, instances = 2))
  expect_identical(unseeded(1), unseeded(1))
  expect_false(any(unseeded(1)$instance %in% unseeded(2)$instance))
})

test_that("several algorithms are their own calls, bound together", {
  search <- function(algorithm) {
    run_search(family, churn, algorithm, instances = 3, reps = 2, seed = 1)
  }
  expected <- rbind(search("rls"), search("ea"))
  expect_identical(search(c("rls", "ea")), expected)
  expect_identical(search(factor(c("rls", "ea"))), expected)
  expect_identical(search(list(algo_rls(), "ea")), expected)
  changes <- c("rep", "time", "op", "from", "to", "instance")
  expect_identical(as.list(expected[1:12, changes]), as.list(expected[13:24, changes]))
  expect_identical(unique(search(list(mine = algo_ea(2), "ea"))$algorithm), c("mine", "ea"))
})

test_that("a trace finds its replicate among many graphs", {
  args <- list(family, churn, instances = 3, reps = 2, seed = 1)
  runs <- do.call(run_search, args)
  for (rep in c(2, 3, 6)) {
    trace <- do.call(trace_search, c(args, rep = rep))
    expect_identical(as.list(trace$runs), rows_of(runs, runs$rep == rep))
  }
})

test_that("named and unnamed graphs share a table", {
  named <- igraph::set_vertex_attr(graph_of(1:2), "name", value = c("a", "b"))
  runs <- run_search(list(graph_of(1:2), named), schedule_one_time(change_delete()), seed = 1)
  expect_identical(runs$from, c("1", "a"))
})

test_that("each kind of warning and message comes once", {
  untidy <- list(graph_of(1:2), graph_of(c(1, 2, 1, 2, 1, 1)), graph_of(c(1, 2, 1, 2, 3, 4)))
  expect_snapshot(runs <- run_search(untidy, NULL, c("ea", "rls"), budget = 0), cnd_class = TRUE)
})

test_that("what cannot be run is refused, and no value is dropped in silence", {
  ring <- igraph::make_ring(20)
  expect_conditions({
    run_search(list())
    run_search(list(ring, 5))
    run_search(family)
    run_search(family, instances = 0)
    run_search(function() "ring", instances = 2)
    run_search(function(m) m, instances = 2)
    run_search(ring, instances = 10)
    run_search(list(ring, graph_of(1:2)), weights = 1:20)
    run_search(family, instances = 1e5, reps = 1e5)
    run_search(ring, NULL, c("ea", "sa"))
    run_search(ring, NULL, list("ea", algo_ea()))
    run_search(ring, NULL, c(algo_ea(), algo_rls()))
    run_search(ring, NULL, character())
    run_search(ring, encoding = c("matching", "dual", "edge", "node"))
  })
  refused <- function(code) expect_error(code, class = "dyncover_error_argument")
  refused(run_search(ring, engine = c("auto", "skip", "step", "literal")))
  refused(run_search(ring, start = c("maximal", "random_maximal", "empty", "random")))
  refused(trace_search(ring, NULL, c("ea", "rls")))
  refused(exact_runtime(graph_of(1:2), c("ea", "rls")))
  refused(algo_rls(c("unit", "adaptive")))
})
