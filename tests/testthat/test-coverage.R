# bench/coverage.R in small. Over 500 trials a rate of 5% has a standard error of 1%, so the limits
# lie five and three of them away.
skip_on_cran()

test_that("the interval for the mean over graphs covers", {
  expect_gte(mean(mean_is_covered(random_family(250), 500, graphs = 5, reps = 300, seed = 1)), 0.9)
})

test_that("the interval for the exponent covers with one graph of each size", {
  covered <- exponent_is_covered(500 * 2^(0:3), 500, graphs = 1, reps = 1000, seed = 1)
  expect_gte(mean(covered), 0.9)
})

test_that("the EA is seldom called different from itself", {
  for (shared in c(TRUE, FALSE)) {
    different <- is_called_different(random_family(250), 500, 4, reps = 100, seed = 1, shared)
    expect_lte(mean(different), 0.08)
  }
})
