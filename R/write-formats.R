# The lines of the formats that write_instance() writes.

dimacs_lines <- function(edges, n, weights) {
  c(
    sprintf("p edge %d %d", n, nrow(edges)),
    sprintf("n %d %s", seq_along(weights), exact_digits(weights)),
    sprintf("e %d %d", edges[, 1], edges[, 2])
  )
}

pace_lines <- function(edges, n, weights) {
  if (!is.null(weights)) {
    signal_warning("weights", c(
      "The PACE format has no weights, so they are not written.",
      i = "Use {.code format = \"dimacs\"} to keep them."
    ))
  }
  c(sprintf("p td %d %d", n, nrow(edges)), sprintf("%d %d", edges[, 1], edges[, 2]))
}

# Text that reads back as the same number, in 15 digits where they suffice.
exact_digits <- function(x) {
  x <- as.double(x)
  text <- sprintf("%.15g", x)
  ifelse(x == trunc(x), sprintf("%.0f", x), ifelse(as.double(text) == x, text, sprintf("%.17g", x)))
}

metis_lines <- function(edges, n, weights, call = caller_env()) {
  if (any(edges[, 1] == edges[, 2]) || any(weights != trunc(weights %||% 0))) {
    signal_error("format", c(
      "The METIS format cannot hold loops or fractional weights, and {.arg graph} has some.",
      i = "Use {.code format = \"dimacs\"}."
    ), call = call)
  }
  from <- c(edges)
  to <- c(edges[, 2:1])
  sorted <- order(to)
  fields <- split(
    c(exact_digits(weights), as.character(to[sorted])),
    factor(c(seq_along(weights), from[sorted]), seq_len(n))
  )
  c(
    sprintf("%d %d%s", n, nrow(edges), if (is.null(weights)) "" else " 10"),
    vapply(fields, paste, "", collapse = " ", USE.NAMES = FALSE)
  )
}
