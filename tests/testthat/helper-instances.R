# Random instances for the property tests. Call these under a seed.

pick <- function(choices) {
  choices[[sample.int(length(choices), 1)]]
}

random_algorithm <- function(encoding) {
  pick(c(
    list(
      algo_rls(), algo_ea(), algo_ea(), algo_ea(strength = 0.4), algo_ea(strength = 2),
      algo_ea(rate = 0.1), algo_ea(zero = "resample"), algo_ea(strength = 0.5, zero = "shift"),
      algo_fast_ea(), algo_unbiased(c(0.7, 0.1, 0.1, 0.1)),
      algo_unbiased(function(len) c(1 - 1 / len, 0.5 / len, 0.5 / len))
    ),
    if (encodings[[encoding]]$counts) {
      rep(list(algo_rls("adaptive"), algo_ea(strength = 0.7, step_size = "adaptive")), 3)
    }
  ))
}

# Random values that overload no vertex.
random_feasible <- function(graph, weights) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  values <- numeric(nrow(ends))
  for (edge in sample.int(nrow(ends))) {
    values[[edge]] <- pick(0:min(weights[ends[edge, ]]))
    weights[ends[edge, ]] <- weights[ends[edge, ]] - values[[edge]]
  }
  values
}

# Arguments for run_search() and exact_runtime().
random_instance <- function(encoding, n, m, max_weight = 3) {
  traits <- encodings[[encoding]]
  graph <- random_graph(n, m)
  weights <- sample.int(max_weight, n, replace = TRUE)
  given <- if (traits$counts) {
    random_feasible(graph, weights)
  } else if (traits$positions == "vertex") {
    stats::runif(n) < 0.3
  } else {
    stats::runif(m) < 0.4
  }
  list(
    graph = graph, algorithm = random_algorithm(encoding), weights = weights, encoding = encoding,
    start = pick(c(list(given, given, "empty", "random_maximal"), if (!traits$counts) "random"))
  )
}

random_schedule <- function(graph, n = 6) {
  pool <- t(replicate(4, sample.int(igraph::vcount(graph), 2)))
  change <- pick(list(
    change_delete(), change_delete("selected"), change_delete("worst"), change_add(),
    change_add("uncovered"), change_random(), change_random(0.7, pool = pool)
  ))
  events <- sample_events(graph, change_random(), n)
  events$time <- sample.int(50, n, replace = TRUE)
  events$time <- sort(events$time)
  pick(list(
    schedule_one_time(change, n), schedule_periodic(change, 15, n),
    schedule_probabilistic(change, 0.05, n), schedule_events(events, pace = 2),
    schedule_events(events)
  ))
}

describe_instance <- function(instance, number) {
  paste("instance", number, instance$encoding, format(instance$algorithm))
}
