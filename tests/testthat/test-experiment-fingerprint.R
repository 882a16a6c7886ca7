fingerprint_of <- function(fun = identity, design = data.frame(x = 1), ...) {
  fingerprint_experiment(list(design = design, fun = fun, constants = list(...)))
}

test_that("layout, comments and compilation do not count", {
  from_text <- function(text) eval(parse(text = text, keep.source = TRUE), globalenv())
  plain <- from_text("function(x) lapply(x, function(y) y+1)")
  spaced <- from_text("function(x) # why\n  lapply(x,\n function(y)   y + 1)")
  expect_identical(fingerprint_of(plain), fingerprint_of(compiler::cmpfun(spaced)))
})

test_that("what a function uses counts, however deep", {
  make <- function(reps, unused = runif(1)) {
    helper <- function(x) if (x > 0) helper(x - 1) else reps
    function(x) helper(x)
  }
  expect_identical(fingerprint_of(make(1)), fingerprint_of(make(1)))
  expect_identical(
    differing_parts(fingerprint_of(make(1)), fingerprint_of(make(2))), "`reps`, which `fun` uses"
  )
  with_dots <- function(...) function(x) sum(x, ...)
  expect_length(differing_parts(fingerprint_of(with_dots(1)), fingerprint_of(with_dots(2))), 1)
})

test_that("a counter is not a setting", {
  calls <- 0
  fun <- function(x) calls <<- calls + 1
  before <- fingerprint_of(fun)
  fun()
  expect_identical(fingerprint_of(fun), before)
})

test_that("graphs count by their content", {
  ring <- function(n) fingerprint_of(graph = igraph::make_ring(n))
  expect_identical(ring(5), ring(5))
  expect_identical(differing_parts(ring(5), ring(6)), "the argument `graph`")
  weighted <- igraph::set_vertex_attr(igraph::make_ring(5), "weight", value = 2)
  expect_length(differing_parts(ring(5), fingerprint_of(graph = weighted)), 1)
})

test_that("a design counts by its values", {
  expect_identical(
    fingerprint_of(design = expand.grid(m = 1:2, label = "a")),
    fingerprint_of(design = tibble::tibble(m = c(1, 2), label = "a"))
  )
})

test_that("values count with their attributes and slots", {
  ring <- igraph::make_ring(4)
  sparse <- function(x) Matrix::sparseMatrix(1:2, 1:2, x = x)
  values <- list(
    sparse(1), sparse(2), Matrix::Matrix(diag(2) + 1), factor(1:2), factor(1:2, levels = 2:1),
    factor(1:2, levels = 1:3), ordered(1:2), c("1", "2"), 1:2, .Date(1:2), .POSIXct(1:2, "UTC"),
    .POSIXct(1:2, "CET"), .difftime(1:2, "secs"), .difftime(1:2, "days"), cbind(a = 1:2),
    cbind(b = 1:2), data.frame(a = 1, row.names = "x"), data.frame(a = 1, row.names = "y"),
    list(a = 1), structure(list(a = 1), class = "b"), ring, igraph::make_ring(4, directed = TRUE),
    igraph::V(ring)[1], igraph::V(ring)[2], y ~ x, y ~ log(x), quote(x), "x", quote(f(a = 1)),
    quote(f(b = 1)), list(quote(f), a = 1), NULL, list(), stats::runif, stats::rexp, sum, max
  )
  for (wrap in c(identity, function(x) list(list(x)))) {
    checksums <- vapply(values, function(x) toString(fingerprint_of(value = wrap(x))), "")
    expect_identical(which(duplicated(checksums)), integer())
  }
})

test_that("caches and addresses do not count", {
  make <- function() {
    list(
      sparse = Matrix::sparseMatrix(c(1, 1, 2), c(1, 2, 1), x = 1:3), formula = y ~ x,
      table = data.table::data.table(a = 2:1), cover = igraph::V(igraph::make_ring(4))[1:2]
    )
  }
  used <- make()
  Matrix::lu(used$sparse)
  data.table::setindexv(used$table, "a")
  expect_identical(fingerprint_of(value = used), fingerprint_of(value = make()))
})

test_that("closures with the same code keep their places", {
  times <- function(k) function(x) k * x
  a <- times(1)
  b <- times(2)
  lists <- list(list(a, b, a), list(a, b, b), list(b, a, b))
  expect_length(unique(lapply(lists, function(x) fingerprint_of(value = x))), 3)
  expect_identical(fingerprint_of(a = a, b = b)[c(1:2, 4:3, 5)], fingerprint_of(b = b, a = a))
})

test_that("the checksums are those that stores of this version hold", {
  fun <- function(x, label = "\u00e9", ...) vapply(x[, 1], function(y) y * reps, 1)
  environment(fun) <- list2env(list(reps = 2), parent = baseenv())
  value <- list(NULL, factor("a"), igraph::make_graph(c(1, 2)), run_search)
  expect_snapshot(writeLines(fingerprint_of(fun, value = value)))
})
