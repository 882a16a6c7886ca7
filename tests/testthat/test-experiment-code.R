reads_x <- function(code) {
  "x" %in% scan_code(str2lang(paste0("{", code, "}")))$read
}

test_that("a variable is read from outside unless it is certain to have been assigned", {
  outside <- c(
    "if (a) x <- 1; x", "if (a) b else x <- 1; x", "x <- x + 1", "x; x <- 1", "x[1] <- 2",
    "names(x)[1] <- 'a'", "a[x] <- 1", "for (i in a) x <- 1; x", "for (x in x) 1",
    "while (a) x <- 1; x", "repeat { if (a) break; x <- 1 }; x", "a && (x <- 1); x",
    "switch(a, b = x <- 1, c = x <- 2); x", "switch(a, x <- 1, x <- 2); x", "try(x <- f()); x",
    "tryCatch(x <- f(), error = g); x", "local(x <- 1); x", "base::local(x <- 1); x",
    "f <- function() x <- 1; x", "function(a = x) a", "f(function() x); x <- 1", "x$a", "x$f()",
    "y ~ x", "eval(quote(x))", "x <<- 1", "for (i in 1:2) { if (a) next; x <- 1 }; x"
  )
  expect_identical(Filter(Negate(reads_x), outside), character())
  inside <- c(
    "x <- 1; x", "x = 1; x[2] <- 1", "'x' <- 1; x", "if (a) x <- 1 else x <- 2; x",
    "if (a) x <- 1 else { f(); stop('no') }; x", "if (a) { x <- 1; x }", "if (x <- a) x",
    "switch(a, b = , c = x <- 1, x <- 2); x", "switch(a, b = x <- 1, stop('no')); x",
    "for (x in a) x", "function(x, b = x) x", "x <- 1; function() x <<- 2", "a$x", "a@x", "a::x",
    "f(x = 1)", "a[, 1]", "system.time(x <- f()); x", "x <- function() f(x)", "x()",
    "for (i in 1:n) x <- 1; x", "repeat { x <- 1; if (a) break; x }; x"
  )
  expect_identical(Filter(reads_x, inside), character())
})

test_that("a call passes over variables that need not be functions", {
  found <- scan_function(function(size) {
    local_helper <- function() 1
    part(size) <- local_helper()
    size(size)
  })
  expect_setequal(setdiff(found$call, ls(baseenv())), c("part", "part<-", "size"))
})
