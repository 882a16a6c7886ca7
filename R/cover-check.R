#' Is this a vertex cover?
#'
#' Tells whether every edge of a graph has an end among the given vertices. A loop needs its vertex.
#'
#' @param graph An igraph. The direction of its edges does not matter.
#' @param vertices An igraph vertex sequence, a result of [vertex_cover()] or [track_cover()], a
#'   vector of names or ids, or a logical vector with a value for each vertex. Numbers are names if
#'   the graph has names that look like numbers, else ids. A vertex sequence is matched by name if
#'   both it and `graph` have names, so it may come from another graph.
#' @return `TRUE` or `FALSE`.
#' @examples
#' ring <- igraph::make_ring(4)
#' is_vertex_cover(ring, c(1, 3))
#' is_vertex_cover(ring, c(1, 2))
#' is_vertex_cover(ring, vertex_cover(ring)$cover)
#' @export
is_vertex_cover <- function(graph, vertices) {
  call <- rlang::current_env()
  check_graph(graph)
  check_given(vertices)
  chosen <- mark_vertices(vertices, vertex_names(graph), igraph::vcount(graph), call)
  edges <- raw_edges(graph)
  all(chosen[edges$from] | chosen[edges$to])
}

# For each vertex, whether `vertices` has it.
mark_vertices <- function(vertices, names, n, call) {
  if (inherits(vertices, "dyncover_cover")) {
    vertices <- vertices$cover
  }
  if (inherits(vertices, "igraph.vs")) {
    ids <- as.integer(vertices)
    labels <- attr(vertices, "names")
    # Names may repeat, so ids come first where they agree with them.
    if (is.null(labels) || is.null(names) || identical(names[ids], labels)) {
      return(tabulate(match_vertices(ids, NULL, n, "vertices", call), n) > 0)
    }
    vertices <- labels
  }
  if (is.logical(vertices)) {
    return(check_vertex_flags(vertices, n, call))
  }
  if (!is.null(vertices) && !is_label_vector(vertices)) {
    refuse_argument(vertices, "a vertex sequence, names, ids or a logical vector", "vertices", call)
  }
  tabulate(match_vertices(vertices, names, n, "vertices", call), n) > 0
}

is_label_vector <- function(x) {
  (is.numeric(x) || is.character(x) || is.factor(x)) && !inherits(x, "igraph.es")
}

check_vertex_flags <- function(flags, n, call) {
  if (length(flags) != n || anyNA(flags)) {
    signal_error("vertex", c(
      "A logical {.arg vertices} must have one value for each of the {n} vert{?ex/ices}.",
      x = if (anyNA(flags)) "It has a missing value." else "It has {length(flags)}.",
      i = "Give {.code TRUE} or {.code FALSE} for each, or give the cover's names or ids."
    ), call = call)
  }
  flags
}
