#' Changes to the graph
#'
#' What happens to the graph each time a [schedule][schedules] calls for a change. A new edge has
#' the value 0, a deleted edge takes its value with it, and vertices stay.
#'
#' A target with no candidate falls back to `"any"`. That is always so for `"selected"` and
#' `"worst"` under the node encoding, whose edges have no values. If nothing at all can change, as
#' when there is no edge to delete, the row has `op = "none"`.
#'
#' @param target A string. For `change_delete()`: `"any"` is a uniform edge, `"selected"` a uniform
#'   edge with a value above 0, and `"worst"` the edge whose deletion uncovers most others, uniform
#'   among ties. Finding that takes a pass over the graph. For `change_add()`: `"any"` is a uniform
#'   pair of vertices without an edge, and `"uncovered"` such a pair outside the cover.
#' @param p_add A number from 0 to 1: the probability of a uniform addition, as against a uniform
#'   deletion. If the one is impossible, the other happens.
#' @param pool `NULL`, an igraph, or a matrix or data frame with two columns of vertices. Only its
#'   edges and the graph's original ones are ever added.
#' @param max_edges A whole number or `Inf`. No edge is added while the graph has this many.
#' @return An object of class `dyncover_change`.
#' @examples
#' change_delete("selected")
#' change_random(pool = rbind(c(1, 3), c(2, 4)))
#' sample_events(igraph::make_ring(5), change_random(), n = 4, seed = 1)
#' @name changes
NULL

#' @rdname changes
#' @export
change_delete <- function(target = c("any", "selected", "worst")) {
  titles <- c(
    any = "delete a random edge",
    selected = "delete a random edge with a positive value",
    worst = "delete the edge that uncovers most"
  )
  target <- check_listed_choice(target, names(titles))
  new_change(paste0("delete_", target), titles[[target]], adds = FALSE, blind = target == "any")
}

#' @rdname changes
#' @export
change_add <- function(target = c("any", "uncovered")) {
  titles <- c(any = "add a random edge", uncovered = "add a random edge outside the cover")
  target <- check_listed_choice(target, names(titles))
  new_change(paste0("add_", target), titles[[target]], adds = TRUE, blind = target == "any")
}

#' @rdname changes
#' @export
change_random <- function(p_add = 0.5, pool = NULL, max_edges = Inf) {
  p_add <- check_number(p_add, 0, 1)
  max_edges <- check_number(max_edges, 0, whole = TRUE, infinite = TRUE)
  pool <- if (!is.null(pool)) pool_columns(pool)
  title <- paste0(
    "add a random edge with probability ", format(p_add), ", else delete one",
    if (!is.null(pool)) cli::pluralize("; a pool of {length(pool$from)} edge{?s}"),
    if (is.finite(max_edges)) paste("; edge limit", format_count(max_edges))
  )
  new_change(
    if (is.null(pool)) "random" else "pool", title,
    adds = TRUE, blind = TRUE, p_add = p_add, pool = pool, max_edges = max_edges
  )
}

# A `blind` change does not look at the solution.
new_change <- function(kind, title, adds, blind, ...) {
  structure(
    list(kind = kind, title = title, may_add = adds, blind = blind, ...),
    class = "dyncover_change"
  )
}

check_change <- function(change, call = caller_env()) {
  check_given(change, call = call)
  check_class(change, "dyncover_change", "a change such as `change_delete()`", call = call)
}

pool_columns <- function(pool, call = caller_env()) {
  if (inherits(pool, "igraph")) {
    edges <- raw_edges(pool, "pool", call)
    return(lapply(edges[c("from", "to")], label_vertices, vertex_names(pool)))
  }
  if (!(is.matrix(pool) || is.data.frame(pool)) || ncol(pool) != 2) {
    refuse_argument(pool, "an igraph, or a matrix or data frame with two columns", "pool", call)
  }
  columns <- if (is.matrix(pool)) list(pool[, 1], pool[, 2]) else as.list(pool)
  for (column in columns) {
    check_event_column(column, "pool", call)
  }
  rlang::set_names(columns, c("from", "to"))
}

# The change as the core takes it, for this graph.
resolve_change <- function(change, problem, call) {
  if (!is.null(change$pool)) {
    change$edges <- spare_edges(change$pool, problem, call)
  }
  change
}

# The distinct edges of the pool that the graph lacks.
spare_edges <- function(pool, problem, call) {
  edges <- problem$edges
  pool <- match_edges(pool$from, pool$to, problem$names, edges$n, c("pool", "pool"), call)
  loops <- pool$from == pool$to
  if (any(loops)) {
    signal_warning("loops", "Dropped {sum(loops)} loop{?s} of {.arg pool}.")
  }
  positions <- length(edges$from) + seq_along(loops)
  is_new <- first_occurrences(join_edges(edges, pool), call)[positions] == positions
  subset_edges(pool, is_new & !loops)
}

#' @export
format.dyncover_change <- function(x, ...) {
  x$title
}

#' @export
print.dyncover_change <- function(x, ...) {
  cat("<change> ", format(x), "\n", sep = "")
  invisible(x)
}
