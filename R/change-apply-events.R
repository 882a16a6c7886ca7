#' Draw events, and apply them to a graph
#'
#' `sample_events()` draws changes without running a search, so that one sequence can be stored,
#' edited or replayed with [schedule_events()]. With the same seed they are the changes that the
#' first replicate of [run_search()] meets. `apply_events()` gives the graph after a table of
#' events.
#'
#' @inheritParams run_search
#' @param graph An igraph. Direction is ignored and repeated edges are merged, with a message.
#'   Loops are dropped, with a warning.
#' @param change A [change][changes] that does not look at the solution: `change_random()`, or
#'   `change_add()` or `change_delete()` with the target `"any"`.
#' @param n A whole number: how many changes to draw.
#' @param events A data frame of events, as for [schedule_events()].
#' @return `sample_events()`: a data frame with the columns `op`, `from` and `to`. It ends early,
#'   with a message, if nothing more can change.
#'
#'   `apply_events()`: a simple undirected igraph with the vertices of `graph` and their attributes.
#'   Edges that were never deleted come first and keep their attributes. Added edges follow, in the
#'   order of their addition, with `NA` for those.
#' @examples
#' ring <- igraph::make_ring(6)
#' events <- sample_events(ring, change_random(), n = 5, seed = 1)
#' events
#' apply_events(ring, events)
#' @export
sample_events <- function(graph, change, n, seed = NULL) {
  call <- rlang::current_env()
  if (!check_change(change)$blind) {
    signal_error("argument", c(
      "{.arg change} looks at the solution, and {.fn sample_events} has none.",
      i = "Use the target {.val any}, or take the changes from {.fn trace_search}."
    ))
  }
  check_given(n)
  # With no budget, every row ends at once and nothing is evaluated.
  plan <- new_plan(
    graph, new_schedule("after_repair", change, n, ""),
    weights = NA, start = "maximal", budget = 0, seed = seed, call = call
  )
  columns <- run_plan(plan, 1, call)$columns
  changed <- columns$op %in% c("add", "delete")
  if (sum(changed) < n) {
    signal_message("unchanged", "Nothing could change after {sum(changed)} event{?s}.")
  }
  list2DF(list(
    op = columns$op[changed],
    from = label_vertices(columns$from[changed], plan$names),
    to = label_vertices(columns$to[changed], plan$names)
  ))
}

#' @rdname sample_events
#' @export
apply_events <- function(graph, events) {
  call <- rlang::current_env()
  check_graph(graph)
  check_given(events)
  events <- check_events(events)
  edges <- simple_edges(graph)
  changed <- event_edges(events, vertex_names(graph), edges$n, call)
  # The graph's own edges are additions before the first event.
  history <- join_edges(edges, changed)
  adds <- c(rep_len(TRUE, length(edges$from)), events$op == "add" & changed$from != changed$to)
  outcome <- replay(first_occurrences(history), adds)
  report_idle_events(outcome$idle - sum(changed$from == changed$to))
  result <- graph_with_edges(graph, subset_edges(history, outcome$present))
  original <- (edges$kept %||% seq_along(edges$from))[outcome$present]
  igraph::edge_attr(result) <- lapply(igraph::edge_attr(graph), `[`, original)
  result
}

# Which additions are still in force at the end, and how many events changed nothing.
replay <- function(edge, adds) {
  by_edge <- order(edge, method = "radix")
  was_present <- logical(length(edge))
  was_present[by_edge] <- duplicated(edge[by_edge]) & c(FALSE, adds[by_edge])[seq_along(edge)]
  effective <- which(adds != was_present)
  last <- effective[!duplicated(edge[effective], fromLast = TRUE)]
  list(present = last[adds[last]], idle = length(edge) - length(effective))
}

event_edges <- function(events, names, n, call) {
  edges <- match_edges(events$from, events$to, names, n, c("events$from", "events$to"), call)
  loops <- sum(edges$from == edges$to)
  if (loops > 0) {
    signal_warning("loops", "Ignored {loops} loop{?s} in {.arg events}.")
  }
  edges
}

report_idle_events <- function(count) {
  if (count > 0) {
    signal_message(
      "unchanged",
      "{count} event{?s} added a present edge or deleted an absent one, and changed nothing."
    )
  }
}
