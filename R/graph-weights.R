# Vertex weights as doubles in vertex order, or NULL for none.
resolve_weights <- function(graph, weights, whole = TRUE, call = caller_env()) {
  if (identical(weights, NA)) {
    return(NULL)
  }
  arg <- "weights"
  if (is.null(weights)) {
    if (!has_weights(graph)) {
      return(NULL)
    }
    weights <- unname(igraph::vertex_attr(graph, "weight"))
    arg <- "V(graph)$weight"
  }
  if (!is.numeric(weights)) {
    refuse_weights("{.arg {arg}} must be numbers, not {describe_value(weights)}.", call)
  }
  weights <- as.double(align_weights(weights, graph, call))
  check_weight_values(weights, whole, arg, graph, call)
  weights
}

has_weights <- function(graph) {
  "weight" %in% igraph::vertex_attr_names(graph)
}

refuse_weights <- function(problem, call, remedy = NULL, env = parent.frame()) {
  remedy <- remedy %||% "Give one weight for each vertex, or {.code weights = NA} for none."
  signal_error("weights", c(problem, i = remedy), call = call, env = env)
}

vertex_labels <- function(graph) {
  vertex_names(graph) %||% as.character(seq_len(igraph::vcount(graph)))
}

align_weights <- function(weights, graph, call) {
  if (is.null(names(weights))) {
    if (length(weights) != igraph::vcount(graph)) {
      refuse_weights(
        "{.arg weights} has {length(weights)} value{?s}, but {.arg graph} has
         {igraph::vcount(graph)} vert{?ex/ices}.",
        call
      )
    }
    return(weights)
  }
  labels <- vertex_labels(graph)
  check_unique_names(labels, call)
  position <- match(labels, names(weights))
  remedy <- "Name each vertex once, or use {.fn unname} to match by position."
  if (anyNA(position)) {
    refuse_weights(
      "{.arg weights} has names, but none for the vertex {.val {labels[is.na(position)][[1]]}}.",
      call, remedy
    )
  }
  if (anyDuplicated(names(weights))) {
    refuse_weights(
      "{.arg weights} names {.val {names(weights)[[anyDuplicated(names(weights))]]}} twice.",
      call, remedy
    )
  }
  weights[position]
}

check_weight_values <- function(weights, whole, arg, graph, call) {
  fits <- is.finite(weights) & if (whole) weights >= 1 & weights == trunc(weights) else weights >= 0
  if (!all(fits)) {
    refuse_weights(
      c(
        "{.arg {arg}} must be {if (whole) 'whole ' else ''}numbers of at least {1 * whole}.",
        x = "Vertex {.val {vertex_labels(graph)[!fits][[1]]}} has
             {describe_value(weights[!fits][[1]])}."
      ),
      call,
      if (whole) "Scale and round the weights, or use {.code weights = NA} for none."
    )
  }
  check_limit(
    sum(weights), if (whole) limits$weight else .Machine$double.xmax,
    "The total weight", "Scale the weights down.", call
  )
}
