# Do the conclusions hold? Whole studies are repeated on real runs. It stops if a 95% interval
# covers less than 90% of the time, or the EA is called different from itself more than 8%.
source("bench/lib/measure.R")
source("tests/testthat/helper-coverage.R")

trials <- 1000
families <- list(
  "random" = random_family(1000),
  "weighted" = random_family(1000, w_max = 10),
  "small, weighted" = random_family(100, w_max = 100)
)

with_rate <- function(cases, outcomes) {
  cases$percent <- 100 * vapply(outcomes, mean, 0)
  cases$standard_error <- sqrt(cases$percent * (100 - cases$percent) / trials)
  cases
}

means <- data.frame(
  family = names(families)[c(1, 1, 1, 2, 3)],
  graphs = c(3, 10, 30, 10, 10), reps = c(1000, 1000, 1, 200, 200)
)
means <- with_rate(means, Map(function(family, graphs, reps, seed) {
  mean_is_covered(families[[family]], trials, graphs, reps, seed)
}, means$family, means$graphs, means$reps, seq_len(nrow(means))))
show_table("The interval of summary() holds the mean over the family", means)

exponents <- data.frame(
  sizes = c(3, 4, 7, 4), step = c(4, 3, 1.6, 2), graphs = c(1, 1, 1, 3),
  reps = c(2000, 2000, 1000, 300)
)
exponents <- with_rate(exponents, Map(function(sizes, step, graphs, reps, seed) {
  edges <- 5 * round(100 * step^(seq_len(sizes) - 1))
  exponent_is_covered(edges, trials, graphs, reps, 100 * seed)
}, exponents$sizes, exponents$step, exponents$graphs, exponents$reps, seq_len(nrow(exponents))))
show_table("The interval of fit_scaling() holds 1, from m = 500 upwards", exponents)

tests <- expand.grid(graphs = c(3, 10, 30), shared = c(TRUE, FALSE))
tests$reps <- c(500, 200, 1)
tests <- with_rate(tests, Map(function(graphs, shared, reps, seed) {
  is_called_different(families$random, trials, graphs, reps, seed, shared)
}, tests$graphs, tests$shared, tests$reps, 1000 * seq_len(nrow(tests))))
show_table("compare_runtimes() calls the EA different from itself, at the 5% level", tests)

stopifnot(means$percent >= 90, exponents$percent >= 90, tests$percent <= 8)
