# The graphs of one call: one igraph, a list of them, or draws from a function.

# Returns their `count`, and `at(place, seed)`, which gives one of them.
resolve_graphs <- function(graph, instances, call) {
  if (!missing(graph) && is.function(graph)) {
    return(drawn_graphs(graph, instances, call))
  }
  if (missing(graph) || !is_plain_list(graph) || length(graph) == 0) {
    graph <- list(check_graph(graph, call = call, many = TRUE))
  }
  for (place in which(!vapply(graph, inherits, NA, "igraph"))) {
    check_graph(graph[[place]], paste0("graph[[", place, "]]"), call)
  }
  if (!is.null(instances)) {
    signal_error("argument", c(
      "{.arg instances} is for a {.arg graph} that is a function.",
      i = "Give one that draws a graph, as in {.code function() igraph::sample_gnm(100, 500)}.",
      i = "To repeat the runs on the same graphs, use {.arg reps}."
    ), call = call)
  }
  list(count = length(graph), at = function(place, seed) graph[[place]])
}

drawn_graphs <- function(draw, instances, call) {
  hint <- "It says how many graphs the function in `graph` should draw."
  if (is.null(instances)) {
    refuse_argument(instances, "a whole number", "instances", call, hint)
  }
  count <- check_number(instances, 1, limits$rows, whole = TRUE, call = call)
  refuse_failure <- function(error) {
    signal_error("graph", c(
      "The function in {.arg graph} failed.",
      i = "It is called without arguments, and must return an igraph."
    ), parent = error, call = call)
  }
  at <- function(place, seed) {
    graph <- withCallingHandlers(keep_interrupts(with_seed(seed, draw())), error = refuse_failure)
    check_graph(graph, "graph()", call)
  }
  list(count = count, at = at)
}

# The first graph keeps the call's seed, so that adding graphs changes none of its runs.
seed_at <- function(seed, place) {
  if (place == 1) seed else .Call(C_digest, list(seed, as.double(place)))
}

# Calls `fun(graph, seed, place)` for each graph, which is then let go. An error says at which
# graph it arose, and each kind of warning or message is given once.
map_graphs <- function(graphs, seed, fun) {
  visit <- function(place) {
    own_seed <- seed_at(seed, place)
    fun(graphs$at(place, own_seed), own_seed, place)
  }
  if (graphs$count == 1) {
    return(list(visit(1)))
  }
  results <- vector("list", graphs$count)
  held <- list()
  hold <- function(condition) {
    kind <- class(condition)[[1]]
    held[[kind]] <<- list(
      first = held[[kind]]$first %||% condition, places = c(held[[kind]]$places, place)
    )
    rlang::cnd_muffle(condition)
  }
  shows_progress <- rlang::is_interactive()
  bar <- if (shows_progress) cli::cli_progress_bar("Graphs", total = graphs$count)
  withCallingHandlers(
    for (place in seq_len(graphs$count)) {
      results[[place]] <- visit(place)
      if (shows_progress) cli::cli_progress_update(id = bar)
    },
    dyncover_warning = hold, dyncover_message = hold,
    dyncover_error = function(error) signal_at(error, place, graphs$count)
  )
  for (kind in held) {
    signal_at(kind$first, unique(kind$places), graphs$count)
  }
  results
}

signal_at <- function(condition, places, count) {
  note <- paste0(
    "This is graph ", format_count(places[[1]]), " of ", format_count(count), ".",
    if (length(places) > 1) paste(" The like holds for", format_count(length(places) - 1), "more.")
  )
  if (inherits(condition, "error")) {
    condition$body <- c(condition$body, i = note)
    rlang::cnd_signal(condition)
  }
  signal <- if (inherits(condition, "warning")) rlang::warn else rlang::inform
  signal(c(conditionMessage(condition), i = note), class(condition)[1:2])
}
