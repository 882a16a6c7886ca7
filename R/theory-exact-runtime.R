#' The exact runtime on a tiny graph
#'
#' Solves the Markov chain of the [model][dyncover-model] on a graph that does not change. It is
#' written in R and shares no code with the engines, so it can check them. For the runtime after a
#' change, give the changed graph, and the solution just after the change as `start`.
#'
#' @section Size:
#' It refuses at once more than 12 positions, more than 500,000 states, or more than 20 million
#' pairs of a state and a mutation. A state is a value for each position, and with adaptive steps
#' a step too. So bits reach 12 positions with any algorithm, and the dual EA reaches about 7 edges
#' with weights up to 2.
#'
#' @inheritParams sample_events
#' @inheritParams trace_search
#' @param start As in [run_search()]. `NULL` takes `"empty"`.
#' @return A list of class `dyncover_exact`.
#' * `mean`, `sd`: of the runtime. Both are `Inf` if the search may never be solved.
#' * `p_solved`: the probability that it is ever solved.
#' * `cdf`: a function that takes numbers t and gives the probability of a runtime of at most t.
#' * `cover_weight`: the mean weight of the cover when first solved, given that it is.
#' * `states`: how many unsolved states the search can reach.
#' @examples
#' path <- igraph::make_ring(6, circular = FALSE)
#' exact <- exact_runtime(path, "ea")
#' exact
#'
#' runs <- run_search(path, algorithm = "ea", reps = 1e4, seed = 1)
#' c(simulated = mean(runs$runtime <= 10), exact = exact$cdf(10))
#'
#' # RLS can get stuck above a target
#' exact_runtime(path, "rls", target = 4)
#' @export
exact_runtime <- function(graph, algorithm = "ea", ..., weights = NULL, encoding = NULL,
                          start = NULL, target = NULL) {
  call <- rlang::current_env()
  check_no_dots(...)
  problem <- new_problem(graph, weights, encoding, call)
  algorithm <- resolve_algorithm(algorithm, problem, call)
  start <- resolve_start(start %||% "empty", problem, call)
  chain <- markov_chain(problem, algorithm, resolve_target(target, call), call)
  initial <- start_distribution(start, problem, chain, call)
  structure(keep_interrupts(absorb(chain, initial)), class = "dyncover_exact")
}

# The states that `sources` lead to, along the arcs `from` -> `to`.
reachable <- function(sources, from, to, states) {
  root <- states + 1
  arcs <- rbind(c(from, rep(root, length(sources))), c(to, sources))
  found <- igraph::subcomponent(igraph::make_graph(as.double(arcs), n = root), root, mode = "out")
  seq_len(states) %in% as.integer(found)
}

# The runtime's law, from the chain's unsolved states that can be reached and can be left for good.
absorb <- function(chain, start) {
  states <- length(start)
  reached <- reachable(which(start > 0), chain$from, chain$to, states) & !chain$solved
  hopeful <- reached & reachable(which(chain$solved), chain$to, chain$from, states)
  arcs <- Matrix::sparseMatrix(chain$from, chain$to, x = chain$p, dims = c(states, states))
  within <- arcs[hopeful, hopeful, drop = FALSE]
  leaving <- Matrix::rowSums(arcs)[hopeful]
  # The mean sum of `gain` over the evaluations until the chain leaves the hopeful states.
  total <- linear_solver(Matrix::Diagonal(x = leaving) - within)
  at_end <- function(value) {
    gain <- as.vector(arcs %*% (chain$solved * value))[hopeful]
    sum(start * chain$solved * value) + sum(start[hopeful] * total(gain))
  }
  certain <- identical(reached, hopeful)
  p_solved <- if (certain) 1 else at_end(1)
  time <- total(rep(1, sum(hopeful)))
  mean <- if (certain) sum(start[hopeful] * time) else Inf
  square <- sum(start[hopeful] * total(2 * time - 1))
  list(
    mean = mean,
    sd = if (certain) sqrt(max(0, square - mean^2)) else Inf,
    p_solved = p_solved,
    cdf = runtime_cdf(
      within + Matrix::Diagonal(x = 1 - leaving), start[hopeful],
      total(as.vector(arcs %*% as.double(chain$solved))[hopeful]), p_solved
    ),
    cover_weight = if (p_solved > 0) at_end(chain$cover_weight) / p_solved else NA_real_,
    states = sum(reached)
  )
}

# States are in order of fitness, so without plateaus the system is triangular and needs no LU.
linear_solver <- function(system) {
  if (nrow(system) == 0) {
    return(function(gain) numeric())
  }
  if (Matrix::isTriangular(system, upper = TRUE)) {
    system <- Matrix::triu(system)
  }
  function(gain) as.vector(Matrix::solve(system, gain))
}

# P(runtime <= t) is the chance of success less that of the mass which is still on its way.
runtime_cdf <- function(step, start, success, p_solved) {
  force(list(step, start, success, p_solved))
  function(t) {
    if (!is.numeric(t)) {
      refuse_argument(t, "numbers", "t", rlang::current_env())
    }
    times <- sort(unique(floor(t[is.finite(t) & t >= 0])))
    pending <- numeric(length(times))
    mass <- start
    for (i in seq_along(times)) {
      mass <- propagate(mass, step, times[[i]] - if (i > 1) times[[i - 1]] else 0)
      pending[[i]] <- sum(mass * success)
    }
    ifelse(t < 0, 0, pmax(0, p_solved - c(pending, 0)[match(floor(t), c(times, Inf))]))
  }
}

# The row vector `mass` times `step` to the power `count`.
propagate <- function(mass, step, count) {
  squares <- count > 1000 && length(mass) <= 1000
  if (squares) {
    step <- as.matrix(step)
  }
  while (count > 0 && sum(mass) > 1e-17) {
    half <- floor(count / 2)
    if (!squares || count > 2 * half) {
      mass <- as.vector(mass %*% step)
    }
    if (squares) {
      step <- step %*% step
    }
    count <- if (squares) half else count - 1
  }
  mass
}

#' @export
print.dyncover_exact <- function(x, ...) {
  cat(
    "<exact runtime> mean ", format(x$mean), ", standard deviation ", format(x$sd), "\n",
    if (is.infinite(x$mean)) paste0("It is solved with probability ", format(x$p_solved), ".\n"),
    sep = ""
  )
  invisible(x)
}
