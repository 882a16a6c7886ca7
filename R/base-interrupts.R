# igraph 2 takes an interrupt for itself and raises an error instead, often without a message. This
# turns such an error in `code` back into an interrupt.
keep_interrupts <- function(code) {
  withCallingHandlers(code, error = function(error) {
    if (any(grepl("^$|\\bInterrupted\\b", conditionMessage(error))) && is_from_igraph(error)) {
      rlang::interrupt()
    }
  })
}

is_from_igraph <- function(error) {
  raising <- which(vapply(sys.calls(), function(call) {
    identical(call[[1]], conditionCall(error)[[1]])
  }, NA))
  homes <- lapply(raising, function(frame) topenv(environment(sys.function(frame))))
  "igraph" %in% vapply(homes, environmentName, "")
}
