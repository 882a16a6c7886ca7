# A graph's attribute `optimum`. igraph keeps attributes through any edit, so `optimum_for` records
# the value together with the instance that it is for.

optimum_attributes <- c("optimum", "optimum_for")

set_optimum <- function(graph, optimum, weights) {
  stamp <- paste(as_labels(optimum), name_instance(raw_edges(graph), weights))
  igraph::set_graph_attr(igraph::set_graph_attr(graph, "optimum", optimum), "optimum_for", stamp)
}

drop_optimum <- function(graph) {
  held <- intersect(optimum_attributes, igraph::graph_attr_names(graph))
  Reduce(igraph::delete_graph_attr, held, graph)
}

# The optimum that `graph` carries for this `instance`, or NULL. `greedy` is the row of a maximal
# start, whose values and cover enclose the optimum.
known_optimum <- function(graph, instance, greedy) {
  optimum <- igraph::graph_attr(graph, "optimum")
  if (!is_number(optimum) || optimum < greedy$value_sum || optimum > greedy$cover_weight) {
    return(NULL)
  }
  stamp <- igraph::graph_attr(graph, "optimum_for")
  value <- paste0(as_labels(optimum), " ")
  if (rlang::is_string(stamp) && startsWith(stamp, value)) {
    return(if (stamp == paste0(value, instance)) optimum)
  }
  own_instance <- suppressMessages(suppressWarnings(
    name_instance(simple_edges(graph), igraph::vertex_attr(graph, "weight"))
  ))
  if (own_instance == instance) {
    signal_message("opt", c(
      "OPT is taken as {format_count(optimum)}, the attribute {.field optimum} of {.arg graph}.",
      i = "It was set by hand, so make sure that it is for these edges and weights."
    ))
    optimum
  }
}
