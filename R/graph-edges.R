# Edge lists, as `list(n, from, to)` with integer ids: the form in which graphs reach the core.

# All edges as igraph holds them, and `sorted`, which if true rules out loops and repeats.
raw_edges <- function(graph, arg = "graph", call = caller_env()) {
  n <- igraph::vcount(graph)
  check_graph_size(n, igraph::ecount(graph), paste0("Use a smaller `", arg, "`."), call)
  columns <- with_memory_error(
    .Call(C_edge_columns, igraph::as_edgelist(graph, names = FALSE)),
    call
  )
  # igraph's copies of the edge list would otherwise double the peak while the core builds its own.
  if (length(columns$from) > 2e6) {
    gc()
  }
  c(list(n = as.integer(n)), columns)
}

subset_edges <- function(edges, keep) {
  list(n = edges$n, from = edges$from[keep], to = edges$to[keep])
}

join_edges <- function(first, second) {
  list(n = first$n, from = c(first$from, second$from), to = c(first$to, second$to))
}

# For each edge, the position of the first edge with the same ends, in either direction.
first_occurrences <- function(edges, call = caller_env()) {
  with_memory_error(.Call(C_first_occurrences, edges), call) %||% refuse_memory(call)
}

# The graph without direction, loops and repeats. `kept` has the ids of the edges that stay, unless
# all do.
simple_edges <- function(graph, call = caller_env()) {
  edges <- raw_edges(graph, call = call)
  loops <- repeats <- FALSE
  if (!edges$sorted) {
    loops <- edges$from == edges$to
    repeats <- !loops & first_occurrences(edges, call) != seq_along(loops)
  }
  report_simplification(igraph::is_directed(graph), sum(repeats), sum(loops))
  if (!any(loops) && !any(repeats)) {
    return(edges[c("n", "from", "to")])
  }
  kept <- which(!loops & !repeats)
  c(subset_edges(edges, kept), list(kept = kept))
}

report_simplification <- function(directed, repeats, loops) {
  if (directed || repeats > 0) {
    signal_message("simplified", paste(c(
      if (directed) "The direction of the edges of {.arg graph} is ignored.",
      if (repeats > 0) "Merged {repeats} repeated edge{?s} of {.arg graph}."
    ), collapse = " "))
  }
  if (loops > 0) {
    signal_warning("loops", c(
      "Dropped {loops} loop{?s} of {.arg graph}.",
      i = "The model has no loops. {.fn igraph::simplify} drops them beforehand."
    ))
  }
}

# The edges that `from` and `to` name in a graph with these vertex names.
match_edges <- function(from, to, names, n, args, call) {
  list(
    n = n,
    from = match_vertices(from, names, n, args[[1]], call),
    to = match_vertices(to, names, n, args[[2]], call)
  )
}

# An undirected graph with these edges, and with the vertices and attributes of `template`.
graph_with_edges <- function(template, edges) {
  graph <- igraph::make_graph(
    as.double(rbind(edges$from, edges$to)),
    n = igraph::vcount(template), directed = FALSE
  )
  igraph::vertex_attr(graph) <- igraph::vertex_attr(template)
  # An optimum that the template carries does not hold for other edges.
  kept <- setdiff(igraph::graph_attr_names(template), optimum_attributes)
  for (name in kept) {
    graph <- igraph::set_graph_attr(graph, name, igraph::graph_attr(template, name))
  }
  graph
}
