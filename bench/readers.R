# Reading a million lines, against fread() and make_graph() together on the same edges.
source("bench/lib/measure.R")

lines <- 1e6
vertices <- 2e5

data.table::setDTthreads(1)
set.seed(1)
from <- sample.int(vertices, lines, replace = TRUE)
to <- sample.int(vertices, lines, replace = TRUE)
sorted <- order(from, to)

write_rows <- function(columns, sep = " ", top = character(), eol = "\n") {
  path <- tempfile()
  writeLines(top, path, sep = eol)
  data.table::fwrite(columns, path, sep = sep, eol = eol, append = TRUE, col.names = FALSE)
  list(path = path, skip = length(top), ends = if (length(unique(columns[[1]])) == 1) 2:3 else 1:2)
}

# The least that a user could write. It neither merges edges nor checks anything.
read_plainly <- function(file) {
  ends <- data.table::fread(file$path, skip = file$skip, header = FALSE, data.table = FALSE)
  igraph::make_graph(c(rbind(ends[[file$ends[[1]]]], ends[[file$ends[[2]]]])), directed = FALSE)
}

count_edges <- function(graph) {
  igraph::ecount(igraph::simplify(graph, remove.loops = FALSE))
}

# Answers are compared first. The two readers then take turns, so that load hits both alike.
compare <- function(file) {
  stopifnot(igraph::ecount(read_instance(file$path)) == count_edges(read_plainly(file)))
  seconds <- replicate(3, c(
    plain = cpu_seconds(read_plainly(file)),
    read_instance = cpu_seconds(read_instance(file$path))
  ))
  best <- apply(seconds, 1, min)
  c(best, ratio = best[["read_instance"]] / best[["plain"]])
}

edge_lists <- list(
  "edge list" = write_rows(list(from, to)),
  "sorted SNAP, CRLF" = write_rows(list(from[sorted], to[sorted]), "\t", "# A graph", "\r\n"),
  "weighted CSV" = write_rows(list(from, to, round(runif(lines), 4)), ",", "from,to,weight"),
  "text labels" = write_rows(list(paste0("u", from), paste0("u", to)), ",", "from,to")
)
problem <- sprintf("p edge %d %d", vertices, lines)
dimacs <- write_rows(list(rep("e", lines), from, to), top = problem)
results <- t(vapply(c(edge_lists, list(DIMACS = dimacs)), compare, double(3)))
print(round(results, 2))

stream <- write_rows(list(from, to, seq_len(lines)))
seconds <- c(
  read_events = cpu_seconds(events <- suppressMessages(read_events(stream$path))),
  initial_graph = cpu_seconds(initial_graph(events))
)
cat("\nA million events, in units of the plain edge list:\n")
print(round(seconds / results[["edge list", "plain"]], 2))

# Nearly every time is another string.
moments <- .POSIXct(1.6e9 + sort(sample.int(1e8, lines)), "UTC")
timed_file <- function(time) write_rows(list(from, to, time), ",", "from,to,time")$path
read_times <- function(path) suppressMessages(read_events(path))$time
numeric_file <- timed_file(as.integer(moments))
styles <- c("%Y-%m-%d %H:%M:%S", "%d/%m/%Y %H:%M:%S", "%d %b %Y %I:%M:%S %p")
ratios <- vapply(styles, function(style) {
  path <- timed_file(format(moments, style))
  stopifnot(all(read_times(path) == moments))
  seconds <- replicate(2, c(cpu_seconds(read_times(path)), cpu_seconds(read_times(numeric_file))))
  min(seconds[1, ]) / min(seconds[2, ])
}, 0)
cat("\nA million events with text dates, in units of the same file with numeric times:\n")
print(round(ratios, 2))
