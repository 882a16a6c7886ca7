# The suite makes a few thousand statistical comparisons. Each is allowed to fail by chance once in
# a million seeds, which for a mean is 4.9 standard errors.
false_alarm <- 1e-6
z_limit <- stats::qnorm(1 - false_alarm / 2)

expect_mean <- function(x, mean, sd = stats::sd(x), label = "the mean") {
  tolerance <- z_limit * sd / sqrt(length(x)) + 1e-9 * abs(mean)
  testthat::expect(
    isTRUE(abs(base::mean(x) - mean) <= tolerance),
    sprintf("%s is %g, not %g within %g.", label, base::mean(x), mean, tolerance)
  )
}

expect_share <- function(hits, p, label = "the share") {
  expect_mean(hits, p, sqrt(p * (1 - p)), label)
}

expect_at_least <- function(hits, p) {
  testthat::expect_gte(mean(hits), p - z_limit * sqrt(p * (1 - p) / length(hits)))
}

expect_uniform <- function(x, values, label = "the draws") {
  testthat::expect_setequal(unique(x), values)
  p_value <- stats::chisq.test(table(factor(x, values)))$p.value
  testthat::expect(p_value > false_alarm, sprintf("%s are not uniform: p = %g.", label, p_value))
}

# The Dvoretzky-Kiefer-Wolfowitz bound on an empirical distribution function, which allows ties.
distance_limit <- function(size) {
  sqrt(log(2 / false_alarm) / (2 * size))
}

# Two independent samples agree in mean and in their whole distribution.
expect_same_law <- function(x, y, label) {
  error <- sqrt(stats::var(x) / length(x) + stats::var(y) / length(y))
  at <- unique(c(x, y))
  distance <- max(abs(stats::ecdf(x)(at) - stats::ecdf(y)(at)))
  limit <- distance_limit(1 / (1 / length(x) + 1 / length(y)))
  testthat::expect(
    abs(mean(x) - mean(y)) <= z_limit * error && distance <= limit,
    sprintf(
      "%s: means %g and %g with standard error %g; distance %g with limit %g.",
      label, mean(x), mean(y), error, distance, limit
    )
  )
}
