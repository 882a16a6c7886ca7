# What R needs to know of each encoding; src/core/encoding_*.c has the rest.
#   positions  what has a value          counts   values are whole numbers, not bits
#   weighted   the cover is weighed      skips    the skip engine serves it
#   certifies  the values sum to a lower bound on the optimum
encodings <- list(
  matching = list(
    positions = "edge", counts = FALSE, weighted = FALSE, skips = TRUE, certifies = TRUE
  ),
  dual = list(positions = "edge", counts = TRUE, weighted = TRUE, skips = TRUE, certifies = TRUE),
  edge = list(
    positions = "edge", counts = FALSE, weighted = TRUE, skips = FALSE, certifies = FALSE
  ),
  node = list(
    positions = "vertex", counts = FALSE, weighted = TRUE, skips = FALSE, certifies = FALSE
  )
)

# The names of the encodings with this trait, ready for a message.
encodings_with <- function(trait, value = TRUE) {
  list_choices(names(Filter(function(encoding) encoding[[trait]] == value, encodings)))
}

refuse_for_encoding <- function(option, encoding, fitting, call, reason = NULL) {
  signal_error("encoding", c(
    "{option} does not fit the {.val {encoding}} encoding.",
    x = reason,
    i = "It fits {.arg encoding} {fitting}."
  ), call = call)
}
