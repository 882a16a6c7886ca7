# RLS and the EA repair a cover after each of many deletions, with and without weights.
library(dyncover)

path <- commandArgs(trailingOnly = TRUE)
set.seed(1)
graph <- if (length(path) > 0) read_instance(path[[1]]) else igraph::sample_gnm(2e4, 1e5)
graph <- add_random_weights(igraph::simplify(graph), w_max = 10)
changes <- max(1, min(100, igraph::ecount(graph) %/% 10))
reps <- 1000
cat(sprintf(
  "%d vertices, %d edges, random weights from 1 to 10 for the dual.\n",
  igraph::vcount(graph), igraph::ecount(graph)
))
cat(sprintf("%d replicates, each repairing %d deletions of a selected edge.\n\n", reps, changes))

bounds <- suppressMessages(theory_bounds(graph))
settings <- data.frame(
  encoding = rep(c("matching", "dual"), each = 2),
  algorithm = c("rls", "ea"),
  result = c("cited", "Theorem 8", "Theorem 21", "Theorem 25, Corollary 26")
)

measure <- function(encoding, algorithm, result) {
  schedule <- schedule_one_time(change_delete("selected"), n = changes)
  seconds <- system.time(
    runs <- run_search(graph, schedule, algorithm, encoding = encoding, reps = reps, seed = 1)
  )[["elapsed"]]
  mean <- signif(unlist(summary(runs)[c("mean", "lower", "upper")]), 3)
  data.frame(
    encoding, algorithm,
    runtime = mean[["mean"]], lower = mean[["lower"]], upper = mean[["upper"]],
    bound = format(signif(bounds$bound[match(result, bounds$result)], 3)),
    result = sub(",.*", "", result), seconds = round(seconds, 2)
  )
}

print(do.call(rbind, do.call(Map, c(measure, settings))), row.names = FALSE)
cat(
  "",
  "runtime: the mean evaluations of a repair, with a 95% interval for this graph.",
  "bound: the paper's, or NA where it has only the order. Theorem 25's is a phase.",
  'Next, in R: ?dyncover, or vignette("dyncover").',
  sep = "\n"
)
