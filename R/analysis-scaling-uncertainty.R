# How sure fit_scaling() is of the exponent, and of the best order. `errors` are the points'
# standard errors on the log scale, and `freedoms` their degrees of freedom.

# The least-squares `slope` of `y` on `x`, and the `margin` of its interval.
fit_slope <- function(x, y, errors, freedoms, level) {
  x <- x - mean(x)
  contrast <- x / sum(x^2)
  slope <- sum(contrast * y)
  scatter <- scatter_error(x, y - mean(y) - slope * x, contrast)
  # The scatter stands in for an error that a point cannot tell.
  told <- is.finite(errors) | is.null(scatter)
  sampling <- combine_errors((contrast * errors)[told], freedoms[told])
  margin <- max(t_margin(sampling, level), if (!is.null(scatter)) t_margin(scatter, level))
  list(slope = slope, margin = margin)
}

# Bell and McCaffrey's error and degrees of freedom, which let the points scatter unequally, as
# those of small graphs do. NULL if the line must pass through a point, as with only two.
scatter_error <- function(x, residuals, contrast) {
  basis <- cbind(1 / sqrt(length(x)), x / sqrt(sum(x^2)))
  leverage <- rowSums(basis^2)
  if (any(leverage > 1 - 1e-12)) {
    return(NULL)
  }
  weights <- contrast^2 / (1 - leverage)
  spread <- sum(weights^2 * (1 - 2 * leverage)) + sum(crossprod(basis, weights * basis)^2)
  list(error = sqrt(sum(weights * residuals^2)), freedom = max(1, sum(contrast^2)^2 / spread))
}

# The log of each order at `x`: a matrix with a column per order.
order_curves <- function(orders, x, arg, call) {
  do.call(cbind, lapply(rlang::set_names(names(orders)), function(name) {
    values <- lapply(x, orders[[name]])
    if (!all(vapply(values, function(value) is_number(value) && value > 0 && value < Inf, NA))) {
      signal_error("argument",
        "{.val {name}} in {.arg {arg}} must give a finite number above 0 at every size.",
        call = call
      )
    }
    log(unlist(values))
  }))
}

rank_orders <- function(curves, y, errors, resamples) {
  error <- drop(misfits(rbind(y), curves))
  support <- NA_real_
  if (resamples > 0) {
    best <- max.col(-misfits(resample_points(y, errors, min(error), resamples), curves), "first")
    support <- tabulate(best, ncol(curves)) / resamples
  }
  models <- data.frame(
    order = colnames(curves), constant = exp(colMeans(y - curves)), error = error, support = support
  )[order(error), ]
  models$rank <- seq_len(nrow(models))
  models
}

# A row per resample. A point moves by its own error or by the points' scatter about the best order,
# whichever is larger. That scatter is itself uncertain, so each resample draws its own.
resample_points <- function(y, errors, misfit, resamples) {
  scatter <- misfit * sqrt(length(y) / stats::rchisq(resamples, length(y) - 1))
  spread <- outer(scatter, replace(errors, !is.finite(errors), 0), pmax)
  rep(y, each = resamples) + spread * stats::rnorm(length(spread))
}

# For each row of `y` and each curve, the root mean square distance after the best shift.
misfits <- function(y, curves) {
  matrix(nrow = nrow(y), apply(curves, 2, function(curve) {
    distance <- sweep(y, 2, curve)
    sqrt(rowMeans((distance - rowMeans(distance))^2))
  }))
}
