# The names that the function at the end of `code` reaches among those that `code` defines.
reached <- function(code, design = data.frame(i = 1), ...) {
  fun <- eval(substitute(code), new.env(parent = baseenv()))
  reach <- find_reach(list(design = design, fun = fun, constants = list(...)))
  as.character(names(settings_in(reach)))
}

test_that("a function is reached through a string, wherever the string stands", {
  expect_setequal(reached({
    reps <- label <- unused <- 1
    by_call <- by_apply <- by_design <- by_constant <- by_variable <- other <- function() reps
    chosen <- list("by_variable")
    function(...) c(do.call("by_call", list()), lapply(1, "by_apply"), chosen, "label")
  }, design = expand.grid(name = "by_design"), name = "by_constant"), c(
    "by_call", "by_apply", "by_design", "by_constant", "by_variable", "chosen", "reps"
  ))
})

test_that("get() and quoted code reach variables", {
  expect_setequal(reached({
    karate <- reps <- size <- unused <- 1
    rule <- quote(2 * size)
    function(name) c(base::get(name), get0("reps"), eval(rule))
  }, design = data.frame(name = "karate")), c("karate", "reps", "rule", "size"))
})

test_that("S3 methods are reached", {
  expect_setequal(reached({
    cost <- function(x) UseMethod("cost")
    cost.default <- summary.mine <- summary.other <- function(x) 1 # nolint: object_name_linter.
    function(x) c(cost(x), summary(x))
  }, x = structure(1, class = "mine")), c("cost", "cost.default", "summary.mine"))
})

test_that("a variable that only shares its name with a call or a counter is told apart", {
  expect_identical(reached({
    t <- Sys.time()
    function(x) t(x)
  }), character())
  expect_setequal(reached({
    n <- 1
    count <- local({
      n <- 0
      function() n <<- n + 1
    })
    function(x) count() * n
  }), c("count", "n"))
})

test_that("workers are sent the global variables and packages that a function needs", {
  withr::local_package("igraph")
  rlang::local_bindings(
    .env = globalenv(), ring_size = 5, ring_of = at_prompt(function() make_ring(ring_size))
  )
  fun <- at_prompt(function() do.call("ring_of", list()))
  needs <- worker_needs(find_reach(list(fun = identity, constants = list(a = list(fun)))))
  expect_named(needs$variables, c("ring_of", "ring_size"))
  expect_identical(needs$packages, "igraph")
})
