# Vertex labels: how a user names a vertex, and how a result does.

# Numbers become plain digits: 200000 is "200000", never "2e+05".
as_labels <- function(x) {
  if (!is.double(x) || is.object(x)) {
    return(as.character(x))
  }
  distinct <- unique(x)
  text <- as.character(distinct)
  whole <- is.finite(distinct) & distinct == trunc(distinct)
  text[whole] <- sprintf("%.0f", distinct[whole])
  text[match(x, distinct)]
}

# As as_labels(), for labels that are all needed at once. R defers the text of integers, and then
# writes it slowly.
as_names <- function(x) {
  if (is.integer(x) && !is.object(x) && !anyNA(x)) .Call(C_integer_names, x) else as_labels(x)
}

# The graph's vertex names as text, or NULL if it has none.
vertex_names <- function(graph) {
  if ("name" %in% igraph::vertex_attr_names(graph)) as_labels(igraph::vertex_attr(graph, "name"))
}

label_vertices <- function(ids, names) {
  if (is.null(names)) ids else names[ids]
}

check_unique_names <- function(names, call) {
  repeated <- anyDuplicated(names)
  if (repeated > 0) {
    signal_error("vertex", c(
      "{.arg graph} has more than one vertex named {.val {names[[repeated]]}}.",
      i = "Make the names distinct, for example with {.fn make.unique}."
    ), call = call)
  }
}

# The ids of the vertices `x` in a graph with `n` vertices and these `names`. A number is a name
# where names look like numbers, else an id, so no number can mean two vertices.
match_vertices <- function(x, names, n, arg, call) {
  by_name <- !is.null(names) &&
    (!is.numeric(x) || any(!is.na(suppressWarnings(as.numeric(names)))))
  ids <- if (by_name) {
    check_unique_names(names, call)
    match(as_labels(x), names, incomparables = NA)
  } else {
    match(if (is.numeric(x)) x else suppressWarnings(as.numeric(as.character(x))), seq_len(n))
  }
  if (anyNA(ids)) {
    refuse_vertex(x, which(is.na(ids))[[1]], by_name, n, arg, call)
  }
  ids
}

refuse_vertex <- function(x, position, by_name, n, arg, call) {
  signal_error("vertex", c(
    "{.arg {arg}} has the unknown vertex {.val {as_labels(x[position])}} at position {position}.",
    i = if (by_name) {
      "Use the names in {.code V(graph)$name}, or add the vertex to the graph first."
    } else {
      "Use the ids from 1 to {n}, or add the vertex to the graph first."
    }
  ), call = call)
}
