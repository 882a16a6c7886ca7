# What does one more graph cost, beyond its drawing?
source("bench/lib/measure.R")

measure <- function(m) {
  count <- min(2000, 1e7 / m)
  draw <- function() igraph::sample_gnm(m / 5, m)
  seconds <- median_seconds(list(
    drawing = function() for (i in seq_len(count)) draw(),
    all = searcher(draw, repair, instances = count)
  ), rounds = 3) / count
  data.frame(
    m, drawing_ms = 1000 * seconds[["drawing"]], all_ms = 1000 * seconds[["all"]],
    ratio = seconds[["all"]] / seconds[["drawing"]]
  )
}

show_table("A new graph with one repair", bind_cases(data.frame(m = 10^(2:6)), measure))
