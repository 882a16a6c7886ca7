# Checks the arguments of a simulation and turns them into the plain list that src/glue_plan.c
# reads. The checks that need no pass over the graph come first.
new_plan <- function(graph, schedule, algorithm = "ea", weights = NULL, encoding = NULL,
                     start = NULL, target = NULL, reps = 1, budget = NULL, engine = "auto",
                     seed = NULL, call) {
  check_graph(graph, call = call)
  check_schedule(schedule, call)
  reps <- check_number(reps, 1, whole = TRUE, call = call)
  check_rows(reps * max(1, schedule$n), call)
  problem <- new_problem(graph, weights, encoding, call)
  start <- resolve_start(start %||% if (is.null(schedule)) "empty" else "maximal", problem, call)
  records_start <- records_start(schedule, start)
  schedule <- resolve_schedule(schedule, problem, call)
  check_rows(reps * (schedule$n + records_start), call)
  plan <- c(problem, list(
    engine = resolve_engine(engine, problem, call),
    start = start,
    schedule = schedule,
    records_start = records_start,
    target = resolve_target(target, call),
    budget = resolve_budget(budget, problem, schedule, call),
    reps = reps,
    first_rep = 1,
    seed = resolve_seed(seed, call)
  ))
  set_algorithm(algorithm, plan, call)
}

set_algorithm <- function(algorithm, plan, call) {
  algorithm <- resolve_algorithm(algorithm, plan, call)
  plan$label <- algorithm$label
  plan$law <- algorithm$law
  plan$max_step <- largest_step(algorithm, plan)
  plan
}

check_schedule <- function(schedule, call) {
  if (!is.null(schedule)) {
    hint <- if (inherits(schedule, "dyncover_change")) {
      "Wrap the change in `schedule_one_time()`."
    } else if (is.data.frame(schedule)) {
      "Wrap a table of events in `schedule_events()`."
    } else if (is.character(schedule) || inherits(schedule, "dyncover_algorithm")) {
      "To choose an algorithm without a schedule, name the argument `algorithm`."
    }
    check_class(schedule, "dyncover_schedule", "NULL or a schedule", hint, call = call)
  }
}

check_rows <- function(rows, call) {
  remedy <- "Lower `reps`, or the schedule's `n`, and make several calls with different seeds."
  check_limit(rows, limits$rows, "The number of rows", remedy, call)
}

records_start <- function(schedule, start) {
  is.null(schedule) || !start$kind %in% c("maximal", "random_maximal") ||
    (schedule$n == 0 && schedule$change$kind != "events")
}

resolve_engine <- function(engine, problem, call) {
  engine <- check_choice(engine, c("auto", "skip", "step", "literal"), call = call)
  if (engine == "skip" && !problem$traits$skips) {
    refuse_for_encoding(
      "`engine = \"skip\"`", problem$encoding, encodings_with("skips"), call,
      "Skipping needs a rare witness in every accepted mutation, and none is proven for this
       encoding. {.val auto} draws every evaluation instead."
    )
  }
  if (engine != "auto") engine else if (problem$traits$skips) "skip" else "step"
}

resolve_target <- function(target, call) {
  if (is.null(target)) Inf else check_number(target, 0, infinite = TRUE, call = call)
}

resolve_budget <- function(budget, problem, schedule, call) {
  if (!is.null(budget)) {
    return(check_number(budget, 0, limits$evaluations, whole = TRUE, infinite = TRUE, call = call))
  }
  additions <- if (isTRUE(schedule$change$may_add)) schedule$n else 0
  len <- count_positions(problem) + if (problem$traits$positions == "edge") additions else 0
  order <- len * if (problem$traits$counts) sum(weights_or_ones(problem)) + len else log(len + 1)
  min(ceiling(max(1e6, 1000 * order)), limits$evaluations)
}

resolve_seed <- function(seed, call) {
  if (is.null(seed)) {
    return(sum((sample.int(2^26, 2, replace = TRUE) - 1) * c(2^26, 1)))
  }
  check_number(seed, -2^53, 2^53, whole = TRUE, call = call)
}
