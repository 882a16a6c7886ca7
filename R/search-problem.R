# The graph, weights and encoding of a call, checked against each other.
new_problem <- function(graph, weights, encoding, call) {
  check_graph(graph, call = call)
  if (!is.null(encoding)) {
    encoding <- check_choice(encoding, names(encodings), call = call)
  }
  ignores_weights <- !is.null(encoding) && !encodings[[encoding]]$weighted
  # Weights that the encoding ignores still name the instance, so that encodings can be paired.
  weights <- if (ignores_weights && is.null(weights)) {
    igraph::vertex_attr(graph, "weight")
  } else {
    resolve_weights(graph, weights, call = call)
  }
  encoding <- encoding %||% if (is.null(weights)) "matching" else "dual"
  edges <- simple_edges(graph, call)
  list(
    edges = edges,
    instance = name_instance(edges, weights),
    names = vertex_names(graph),
    weights = if (!ignores_weights) weights,
    encoding = encoding,
    traits = encodings[[encoding]]
  )
}

count_positions <- function(problem) {
  if (problem$traits$positions == "vertex") problem$edges$n else length(problem$edges$from)
}

weights_or_ones <- function(problem) {
  problem$weights %||% rep_len(1, problem$edges$n)
}
