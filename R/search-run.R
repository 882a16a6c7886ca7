#' Measure runtimes on a graph that changes
#'
#' Runs randomised local search, the (1+1) EA or a relative on the vertex cover problem of a graph,
#' and counts the evaluations until the solution is solved: from the start, and after each change
#' that a schedule makes. [dyncover-model] defines the encodings, the clock and "solved".
#'
#' @param graph An igraph, a list of them, or a function without arguments that draws one. Direction
#'   is ignored and repeated edges are merged, with a message. Loops are dropped, with a warning.
#' @param schedule `NULL` for a graph that stays as it is, or a [schedule][schedules].
#' @param algorithm `"ea"`, `"rls"` or an [algorithm object][algorithms]; or a vector or list of
#'   them. The names of a list replace their labels.
#' @param ... Must be empty: the arguments after it go by their full names.
#' @param weights `NULL` for the vertex attribute `weight`, if there is one; `NA` for none; or a
#'   numeric vector, matched by name if it has names. Weights are whole numbers of at least 1.
#' @param encoding `"matching"`, `"dual"`, `"edge"` or `"node"`. `NULL` takes `"dual"` if there are
#'   weights, else `"matching"`, which counts every vertex as 1.
#' @param start The first solution. `NULL` takes `"maximal"` with a schedule, else `"empty"`.
#'   * `"maximal"`: greedy in edge order, each edge raised as far as both ends allow. The node
#'     encoding takes the cover that this gives the dual encoding.
#'   * `"random_maximal"`: the same in a fresh random order for each replicate.
#'   * `"empty"`: all 0.
#'   * `"random"`: fair bits; not for the dual.
#'   * A numeric or logical vector with a value for each position, in igraph's order. A dual start
#'     must overload no vertex.
#' @param target `NULL`, or a number: only a cover of at most this weight counts as solved.
#' @param reps A whole number of independent replicates for each graph and algorithm.
#' @param budget A whole number or `Inf`: the evaluations allowed for each row. `NULL` allows
#'   `1000 * len * (len + T)` for the dual, where T is the total weight, and
#'   `1000 * len * log(len + 1)` for the other encodings, but at least 1e6 and at most 1e18. Here
#'   `len` is the number of positions, plus one for each recorded change that may add an edge. That
#'   is over ten times any explicit bound of the paper.
#' @param engine `"auto"`, `"skip"`, `"step"` or `"literal"`. All have the same law. `"skip"` counts
#'   rejected evaluations without drawing them, and serves the matching and dual encodings.
#'   `"step"` draws every evaluation. `"literal"` also recomputes the whole fitness, and is there to
#'   check the others. `"auto"` takes the fastest that serves.
#' @param threads `NULL` for [parallelly::availableCores()], or a whole number: the most threads to
#'   share the replicates among. It never changes a result. A forked child, and a build without
#'   OpenMP, use one.
#' @param seed `NULL` draws one from R's generator, so [set.seed()] works. A whole number leaves
#'   that generator untouched. A replicate depends only on the seed and its own number, not on
#'   `reps`. Changes that ignore the solution come from their own stream, so all algorithms,
#'   encodings and engines meet the same ones. The same seed gives the same numbers within one
#'   version of the package and one engine.
#' @param instances A whole number: how many graphs to draw, if `graph` is a function. Else `NULL`.
#' @return A data frame of class `dyncover_runs` with a row per algorithm, replicate and change.
#'
#' | column | meaning |
#' |---|---|
#' | `algorithm`, `encoding`, `n` | labels, and the number of vertices |
#' | `rep`, `change` | the replicate, and the change; change 0 is the start |
#' | `time` | the evaluations before the change |
#' | `op` | `"start"`, `"add"`, `"delete"`, or `"none"` if nothing changed |
#' | `from`, `to` | the edge's ends: names if the graph has them, else ids |
#' | `m`, `uncovered` | the edges, and the uncovered ones, just after the change |
#' | `runtime`, `solved` | evaluations until first solved; at the budget, `budget` and `FALSE` |
#' | `cover_size`, `cover_weight` | the cover when first solved, else `NA` |
#' | `dual_weight` | the values' sum then, a lower bound on the optimum; `NA` for edge and node |
#' | `instance` | a short text that names the starting graph, with its edge order and weights |
#'
#' The start has no row when a schedule with `n` above 0, or of events, begins from `"maximal"` or
#' `"random_maximal"`. Rows that reach the budget give one warning for the call.
#'
#' @section Many graphs, several algorithms:
#' Runs on one graph tell of that graph alone. For a claim about a family, such as random graphs,
#' give a function that draws one, and ten or more `instances`. The analysis then takes the graph as
#' the [unit of chance][dyncover-inference].
#'
#' Each graph gets `reps` replicates, and `rep` counts on across the graphs. A replicate depends on
#' the seed, its graph's place and its own place within that graph. The function draws under the
#' seed too, and one graph is held at a time. The other arguments apply to each graph, and threads
#' share the replicates of one graph.
#'
#' All algorithms meet the same graphs, and the same changes where those ignore the solution. The
#' result is that of a call for each algorithm with one seed, bound together.
#' @seealso [trace_search()] to watch one replicate, [theory_bounds()] for the paper's bounds, and
#'   [dyncover-limits].
#' @examples
#' graph <- igraph::make_lattice(c(30, 30))
#'
#' # From scratch
#' run_search(graph, algorithm = "rls", reps = 3, seed = 1)
#'
#' # Repairs after a deletion, for each edge of the graph
#' deletion <- schedule_one_time(change_delete("selected"))
#' runs <- run_search(graph, deletion, start = "random_maximal", reps = 1000, seed = 1)
#' mean(runs$runtime / runs$m)
#'
#' # Two algorithms on the same 20 random graphs
#' family <- function() igraph::sample_gnm(200, 1000)
#' runs <- run_search(family, deletion, c("ea", "rls"), instances = 20, reps = 50, seed = 1)
#' summary(runs)
#'
#' # With weights, while edges come and go
#' churn <- schedule_probabilistic(change_random(), p = 1e-5, n = 5)
#' run_search(graph, churn, "rls", weights = rep_len(1:7, 900), seed = 1)
#' @export
run_search <- function(graph, schedule = NULL, algorithm = "ea", ..., weights = NULL,
                       encoding = NULL, start = NULL, target = NULL, reps = 1, budget = NULL,
                       engine = "auto", threads = NULL, seed = NULL, instances = NULL) {
  call <- rlang::current_env()
  check_no_dots(...)
  graphs <- resolve_graphs(graph, instances, call)
  check_schedule(schedule, call)
  algorithms <- as_algorithms(algorithm, call)
  reps <- check_number(reps, 1, whole = TRUE)
  check_number(threads %||% 1, 1, whole = TRUE, arg = "threads")
  # Counting the cores takes longer than a small graph does, so it is done once, if at all.
  delayedAssign("cores", threads %||% parallelly::availableCores())
  parts <- map_graphs(graphs, resolve_seed(seed, call), function(graph, seed, place) {
    plan <- new_plan(
      graph, schedule, algorithms[[1]], weights, encoding, start, target, reps, budget, engine,
      seed, call
    )
    check_rows(graphs$count * length(algorithms) * reps * rows_per_rep(plan), call)
    lapply(lapply(algorithms, set_algorithm, plan, call), function(plan) {
      label_rows(run_plan(plan, cores, call)$columns, plan, (place - 1) * reps + 1, call)
    })
  })
  by_algorithm <- order(rep(seq_along(algorithms), graphs$count))
  new_runs(unlist(parts, recursive = FALSE)[by_algorithm], call)
}

# The public `columns` of one plan's rows, whose replicates count from `first_rep`, and their
# `budget`.
label_rows <- function(columns, plan, first_rep, call) {
  rows <- length(columns$time)
  per_rep <- rows_per_rep(plan)
  if (identical(plan$schedule$change$kind, "events")) {
    first <- seq_len(per_rep)
    report_idle_events(sum(columns$op[first] == "none" & columns$from[first] != columns$to[first]))
  }
  reps <- as.integer(first_rep) - 1L + seq_len(plan$reps)
  list(budget = plan$budget, columns = with_memory_error(c(
    list(
      algorithm = rep_len(plan$label, rows),
      encoding = rep_len(plan$encoding, rows),
      n = rep_len(plan$edges$n, rows),
      rep = if (per_rep == 1) reps else rep(reps, each = per_rep),
      change = rep_len(seq_len(per_rep) - plan$records_start, rows)
    ),
    present_columns(columns, plan),
    list(instance = rep_len(plan$instance, rows))
  ), call))
}

# One table from the results of label_rows().
new_runs <- function(parts, call) {
  tables <- lapply(parts, `[[`, "columns")
  runs <- with_memory_error(
    if (length(tables) == 1) list2DF(tables[[1]]) else bind_rows(tables),
    call
  )
  report_unsolved(runs$solved, unique(pluck_numbers(parts, "budget")))
  class(runs) <- c("dyncover_runs", "data.frame")
  runs
}

# Gives the core's columns their labels and their public names.
present_columns <- function(columns, plan) {
  columns$from <- label_vertices(columns$from, plan$names)
  columns$to <- label_vertices(columns$to, plan$names)
  if (!plan$traits$certifies) {
    columns$value_sum <- rep_len(NA_real_, length(columns$value_sum))
  }
  names(columns)[names(columns) == "value_sum"] <- "dual_weight"
  columns
}

report_unsolved <- function(solved, budgets) {
  if (!all(solved)) {
    signal_warning("budget", c(
      "{sum(!solved)} of {length(solved)} row{?s} ended unsolved at the budget of
       {paste(vapply(unique(range(budgets)), format_amount, ''), collapse = ' to ')} evaluations.",
      i = "Their {.field runtime} is a lower bound, and {.field solved} is {.code FALSE}.",
      i = if (all(is.finite(budgets))) "Raise {.arg budget} to wait longer."
    ))
  }
}
