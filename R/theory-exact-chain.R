# The model's Markov chain on a tiny graph, written out from the definitions. States are rows of a
# matrix of digits: a value for each position, then for each the index of its step size.

check_chain_size <- function(amount, limit, what, call) {
  remedy <- "Use a smaller graph or smaller weights, or `run_search()`."
  check_limit(amount, limit, what, remedy, call)
}

# Returns the arcs `from`, `to` and `p` between different states, and what is known of each state.
markov_chain <- function(problem, algorithm, target, call) {
  len <- count_positions(problem)
  check_chain_size(len, 12, "The number of positions", call)
  weights <- weights_or_ones(problem)
  caps <- rep(1, len)
  if (problem$traits$counts) {
    caps <- pmin(weights[problem$edges$from], weights[problem$edges$to])
  }
  sizes <- step_sizes(largest_step(algorithm, problem))
  radix <- c(caps + 1, rep(length(sizes), len))
  check_chain_size(prod(radix), 5e5, "The number of states", call)
  law <- count_law(algorithm$law, len, call)
  ways <- 1 + problem$traits$counts
  pairs <- prod(radix) * sum((choose(len, 0:len) * ways^(0:len))[law > 0])
  check_chain_size(pairs, 2e7, "The number of pairs of a state and a mutation", call)
  chain <- chain_states(radix, problem, target)
  chain$caps <- caps
  chain$sizes <- sizes
  c(chain, chain_arcs(chain, law, problem$traits))
}

# Every step that doubling and halving can reach, with 1 first.
step_sizes <- function(largest) {
  sizes <- 1
  repeat {
    more <- unique(c(sizes, pmin(2 * sizes, largest), pmax(floor(sizes / 2), 1)))
    if (length(more) == length(sizes)) {
      return(sort(sizes))
    }
    sizes <- more
  }
}

# P(k = 0), ..., P(k = len).
count_law <- function(law, len, call) {
  if (len == 0) {
    return(1)
  }
  parameters <- law$parameters
  probs <- switch(law$kind,
    listed = parameters,
    supplied = supplied_probs(law, len, call),
    power = {
      strengths <- seq_len(max(1, len %/% 2))
      outer(0:len, strengths / len, stats::dbinom, size = len) %*% strengths^-parameters
    },
    binomial = {
      rate <- if (parameters[[2]] > 0) parameters[[2]] else min(1, parameters[[1]] / len)
      plain <- stats::dbinom(0:len, len, rate)
      lowest <- list(plain[1:2], c(0, plain[[2]]), c(0, sum(plain[1:2])))[[parameters[[3]] + 1]]
      c(lowest, plain[-(1:2)])
    }
  )
  counts <- pmin(seq_along(probs) - 1, len)
  vapply(0:len, function(k) sum(probs[counts == k]), 0) / sum(probs)
}

# The feasible states, from the worst to the best. `index` finds one by its code.
chain_states <- function(radix, problem, target) {
  place <- cumprod(c(1, radix))[seq_along(radix)]
  digits <- outer(seq_len(prod(radix)) - 1, seq_along(radix), function(code, i) {
    code %/% place[i] %% radix[i]
  })
  len <- length(radix) / 2
  fitness <- state_fitness(digits[, seq_len(len), drop = FALSE], problem)
  step_total <- rowSums(digits[, len + seq_len(len), drop = FALSE])
  kept <- order(-fitness$violations, -fitness$uncovered, -fitness$cost, -step_total)
  kept <- kept[fitness$violations[kept] == 0 | !problem$traits$counts]
  fitness <- fitness[kept, ]
  parts <- as.matrix(fitness[c("violations", "uncovered", "cost")])
  list(
    digits = digits[kept, , drop = FALSE], place = place, index = match(seq_len(prod(radix)), kept),
    rank = cumsum(c(TRUE, rowSums(parts[-1, , drop = FALSE] != parts[-nrow(parts), ]) > 0)),
    solved = fitness$violations == 0 & fitness$uncovered == 0 & fitness$cover_weight <= target,
    cover_weight = fitness$cover_weight
  )
}

# The three parts of the fitness, each to be made small, and the cover's weight.
state_fitness <- function(values, problem) {
  edges <- problem$edges
  on_vertices <- problem$traits$positions == "vertex"
  vertices <- if (on_vertices) seq_len(edges$n) else unique(c(edges$from, edges$to))
  weights <- weights_or_ones(problem)[vertices]
  incidence <- outer(edges$from, vertices, `==`) + outer(edges$to, vertices, `==`)
  loads <- if (on_vertices) values else values %*% incidence
  fitness <- problem$traits$fitness(values, loads, weights)
  data.frame(
    violations = fitness$violations,
    uncovered = rowSums(fitness$cover %*% t(incidence) == 0),
    cost = fitness$cost,
    cover_weight = as.vector(fitness$cover %*% weights)
  )
}

# The states with these digits, or NA for an overloaded one.
find_states <- function(chain, digits) {
  chain$index[as.vector(digits %*% chain$place) + 1]
}

chain_arcs <- function(chain, law, traits) {
  len <- length(chain$caps)
  from <- which(!chain$solved)
  parents <- list(
    state = from,
    digits = chain$digits[from, , drop = FALSE],
    code = as.vector(chain$digits[from, , drop = FALSE] %*% chain$place)
  )
  arcs <- list()
  for (k in which(law[-1] > 0)) {
    signs <- as.matrix(expand.grid(rep(list(if (traits$counts) c(-1, 1) else 0), k)))
    p <- law[[k + 1]] / choose(len, k) / nrow(signs)
    for (positions in utils::combn(len, k, simplify = FALSE)) {
      arcs <- c(arcs, lapply(seq_len(nrow(signs)), function(i) {
        to <- successors(chain, parents, positions, signs[i, ], traits)
        list(from = from[to != from], to = to[to != from], p = rep(p, sum(to != from)))
      }))
    }
  }
  lapply(c(from = "from", to = "to", p = "p"), function(x) as.double(unlist(lapply(arcs, `[[`, x))))
}

# Where one mutation takes each of the parents.
successors <- function(chain, parents, positions, signs, traits) {
  len <- length(chain$caps)
  sizes <- chain$sizes
  accepted_code <- rejected_code <- parents$code
  for (i in seq_along(positions)) {
    at <- positions[[i]]
    value <- parents$digits[, at]
    step <- parents$digits[, len + at] + 1
    new_value <- if (traits$counts) pmax(0, value + signs[[i]] * sizes[step]) else 1 - value
    new_value[new_value > chain$caps[[at]]] <- NA
    doubled <- match(pmin(2 * sizes, max(sizes)), sizes)[step]
    halved <- match(pmax(floor(sizes / 2), 1), sizes)[step]
    accepted_code <- accepted_code + (new_value - value) * chain$place[[at]] +
      (doubled - step) * chain$place[[len + at]]
    rejected_code <- rejected_code + (halved - step) * chain$place[[len + at]]
  }
  offspring <- chain$index[accepted_code + 1]
  gain <- chain$rank[offspring] - chain$rank[parents$state]
  accepted <- !is.na(gain) & if (traits$strict) gain > 0 else gain >= 0
  ifelse(accepted, offspring, chain$index[rejected_code + 1])
}

# The probability of each state at the start.
start_distribution <- function(start, problem, chain, call) {
  states <- nrow(chain$digits)
  len <- length(chain$caps)
  if (start$kind == "random") {
    return(rep(1 / states, states))
  }
  starts <- switch(start$kind,
    empty = list(values = matrix(0, 1, len), p = 1),
    given = list(values = matrix(start$values, 1), p = 1),
    greedy_starts(problem, start$kind == "random_maximal", call)
  )
  state <- find_states(chain, cbind(starts$values, 0 * starts$values))
  p <- numeric(states)
  p[unique(state)] <- rowsum(starts$p, state, reorder = FALSE)
  p
}

# In a random order, the next edge that can be raised is uniform among those that can.
greedy_starts <- function(problem, shuffled, call) {
  edges <- problem$edges
  on_vertices <- problem$traits$positions == "vertex"
  room <- if (on_vertices || problem$traits$counts) weights_or_ones(problem) else rep(1, edges$n)
  visited <- 0
  grow <- function(room, values, p) {
    visited <<- visited + 1
    check_chain_size(visited, 1e5, "The number of greedy starts", call)
    open <- which(room[edges$from] > 0 & room[edges$to] > 0)
    if (length(open) == 0) {
      return(c(p, if (on_vertices) room == 0 else values))
    }
    choices <- if (shuffled) open else open[[1]]
    unlist(lapply(choices, function(edge) {
      ends <- c(edges$from[[edge]], edges$to[[edge]])
      values[[edge]] <- min(room[ends])
      room[ends] <- room[ends] - values[[edge]]
      grow(room, values, p / length(choices))
    }))
  }
  outcomes <- grow(room, numeric(length(edges$from)), 1)
  outcomes <- matrix(outcomes, ncol = count_positions(problem) + 1, byrow = TRUE)
  list(values = outcomes[, -1, drop = FALSE], p = outcomes[, 1])
}
