#' Keep a certified vertex cover while edges come and go
#'
#' Plays a table of events on a graph. After every event it has a cover, and a lower bound on the
#' optimum that is at least half of the cover's weight.
#'
#' It keeps a maximal dual solution, as described in [vertex_cover()], and repairs it directly. An
#' added edge that is uncovered gets the largest value that its ends allow, which takes constant
#' time. A deleted edge hands its value back to its ends, which pass it on to their uncovered edges;
#' that takes at most their degrees. The arithmetic is exact, so a long stream does not drift.
#'
#' The history describes the dual solution's own cover, which changes little from one event to the
#' next but is often nearly twice the bound (without weights and loops, exactly twice). Only the
#' final cover is improved as in [vertex_cover()], so it is usually lighter than the last row.
#'
#' @section Batches:
#' To go on, give the result's `graph` to the next call. It holds the `weights` that were given. The
#' next call builds a fresh dual solution for it, so its history may differ from that of one long
#' call, with the same guarantee.
#'
#' If `graph` has vertex names, the events may name new vertices. They are added at the end, with
#' one message, and have `NA` for the other attributes. With weights, give `weights` by name for the
#' old and the new vertices. A graph without names must have all the vertices beforehand.
#'
#' @inheritParams vertex_cover
#' @param events A data frame with the columns `op` (`"add"` or `"delete"`), `from`, `to` and
#'   optionally `time`, by which the rows are sorted, stably. [read_events()] reads one from a file.
#'   An event with `from` equal to `to` adds or deletes a loop, which keeps its vertex in the cover.
#'   Adding a present edge or deleting an absent one changes nothing, and gives one message a call.
#' @param graph An igraph: the graph before the first event. Direction is ignored and repeated edges
#'   are merged, with one message.
#' @param ... These dots must be empty.
#' @param effort As in [vertex_cover()], for the final cover. The default is lower, so that a stream
#'   in many batches does not pay for a full search in each. From about a quarter of a million
#'   edges that can leave the search out.
#' @return A list of class `dyncover_tracked`, which extends `dyncover_cover`.
#'   [autoplot()][autoplot.dyncover_tracked] draws its history, and `plot()` its final cover.
#' * `history`: a data frame with a row for each event. `op` is `"add"`, `"delete"`, or `"none"` if
#'   the event changed nothing. `from` and `to` are vertex names if the graph has them, else ids.
#'   `time` is there if the events have it. `m` (the edges, loops included), `cover_size`,
#'   `cover_weight` and `lower_bound` give the state afterwards. `entered` and `left` count the
#'   vertices that the event brought into the cover and took out of it.
#' * `ignored`: the counts `repeated_additions` and `absent_deletions`, as a named integer vector.
#' * `cover`, `weight`, `lower_bound`, `ratio` and `dual`: as from [vertex_cover()], for the final
#'   graph. The bound is that of the last row; `vertex_cover()` often proves a better one.
#' * `graph`: the final graph, undirected and with its loops. It keeps the attributes of `graph`,
#'   and those of the edges that were never deleted. The edges may come in another order.
#' @examples
#' events <- data.frame(
#'   op = c("add", "add", "add", "delete"),
#'   from = c("Ann", "Bo", "Cy", "Ann"),
#'   to = c("Bo", "Cy", "Di", "Bo")
#' )
#' tracked <- track_cover(events)
#' tracked
#' tracked$history
#'
#' later <- data.frame(op = "add", from = "Ann", to = "Ed")
#' track_cover(later, tracked$graph)$cover
#' @export
track_cover <- function(events, graph = initial_graph(events), ..., weights = NULL, effort = 0.1) {
  call <- rlang::current_env()
  check_given(events)
  check_no_dots(...)
  effort <- check_effort(effort)
  force(weights)
  given <- if (!missing(graph)) check_graph(graph)
  force(events)
  with_cover_memory(call = call, {
    events <- check_events(events)
    check_limit(nrow(events), limits$rows, "The number of events", "Track them in batches.", call)
    track_events(events, given, weights, effort, call)
  })
}

# A `graph` of NULL stands for the initial one.
track_events <- function(events, graph, weights, effort, call) {
  adds <- events$op == "add"
  located <- if (is.null(graph)) {
    locate_in_initial_graph(events, adds)
  } else {
    locate_in_graph(events, graph, call)
  }
  graph <- weigh_vertices(located$graph, weights, located$new, call)
  weights <- resolve_weights(graph, if (identical(weights, NA)) NA, whole = FALSE, call = call)
  edges <- raw_edges(graph, call = call)
  distinct <- distinct_edges(edges, call)
  report_simplification(igraph::is_directed(graph), length(edges$from) - sum(lengths(distinct)), 0)
  changes <- list(from = located$from, to = located$to, adds = adds)
  solved <- solve_cover(edges, distinct, weights, effort, changes, call)
  report_new_vertices(located$new)
  report_idle_events(sum(solved$ignored))
  new_cover(
    solved, solved$dual, final_graph(graph, solved),
    history = tracked_history(events, located, solved, sum(lengths(distinct))),
    ignored = rlang::set_names(solved$ignored, c("repeated_additions", "absent_deletions")),
    class = "dyncover_tracked"
  )
}

# The graph with any given `weights` as its attribute, where the next batch finds them.
weigh_vertices <- function(graph, weights, new, call) {
  if (identical(weights, NA) || is.null(weights) && !has_weights(graph)) {
    return(graph)
  }
  if (length(new) > 0 && is.null(names(weights))) {
    refuse_weights(
      "{.arg events} has the new vertex {.val {new[[1]]}}, which has no weight.", call,
      "Give {.arg weights} by name for the old and the new vertices, or add the new ones to
       {.arg graph} first with {.fn igraph::add_vertices}."
    )
  }
  if (is.null(weights)) {
    return(graph)
  }
  weights <- resolve_weights(graph, weights, whole = FALSE, call = call)
  igraph::set_vertex_attr(graph, "weight", value = weights)
}

# Setting an attribute copies a graph, so the edges come after the vertices.
final_graph <- function(graph, solved) {
  final <- igraph::add_edges(without_edges(graph), solved$ends)
  if (length(igraph::edge_attr_names(graph)) > 0) {
    igraph::edge_attr(final) <- lapply(igraph::edge_attr(graph), `[`, solved$origins)
  }
  final
}

without_edges <- function(graph) {
  is_bare <- igraph::ecount(graph) == 0 && !igraph::is_directed(graph) &&
    length(c(igraph::graph_attr_names(graph), igraph::edge_attr_names(graph))) == 0
  if (is_bare) graph else graph_with_edges(graph, list(from = integer(), to = integer()))
}

tracked_history <- function(events, located, solved, m_before) {
  op <- events$op
  if (sum(solved$ignored) > 0) {
    op[diff(c(m_before, solved$history$m)) == 0] <- "none"
  }
  list2DF(c(
    list(op = op),
    located$ends,
    as.list(events)[intersect("time", names(events))],
    solved$history
  ))
}

#' @export
print.dyncover_tracked <- function(x, ...) {
  cat(
    "<tracked cover> ", count_of(nrow(x$history), "event"), ", ending with ",
    count_of(igraph::ecount(x$graph), "edge"), "\n",
    if (sum(x$ignored) > 0) {
      c(
        "Ignored: ", count_of(x$ignored[[1]], "addition"), " of a present edge, ",
        count_of(x$ignored[[2]], "deletion"), " of an absent one\n"
      )
    },
    "Final cover: ", describe_cover(x), "See $history, $cover and $graph.\n",
    sep = ""
  )
  invisible(x)
}
