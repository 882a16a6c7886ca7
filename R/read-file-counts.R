# Files that state their size and number their vertices.

max_vertices <- 1e8

# Called before anything of that size is made.
check_vertex_count <- function(source, n, line) {
  if (n > max_vertices) {
    refuse_line(source, line, "limit", c(
      x = "It promises {format_count(n)} vertices, and the limit is {format_count(max_vertices)}.",
      i = "Correct the count, or remove the header to keep only the vertices that have edges."
    ))
  }
}

# Publishers count lines, edges, or edges in both directions; `found` has each fair count.
check_stated_count <- function(source, stated, found, things) {
  if (!is.na(stated) && !stated %in% found) {
    signal_warning("count", c(
      "The header of {.file {source$path}} promises {format_count(stated)} {things}, but the file
       has {format_count(found[[1]])}.",
      i = "Check that the file is complete."
    ))
  }
}

check_edge_count <- function(source, stated, from, to) {
  if (!is.na(stated) && stated != length(from)) {
    distinct <- first_of_pair(from, to)
    found <- c(length(from), sum(distinct), sum(distinct & from != to))
    check_stated_count(source, stated, found, "edges")
  }
}

# The first two numbers of each line that is not blank. The lines have been checked, and have at
# most four fields.
read_id_pairs <- function(source, text) {
  lapply(fread_text(source, text, " ", 4, select = 1:2), as.double)
}

# `locate` gives the line of a position in `ids`.
check_id_range <- function(source, ids, n, locate, first = 1) {
  bad <- match(TRUE, ids < first | ids >= n + first | ids != trunc(ids))
  if (!is.na(bad)) {
    refuse_line(source, locate(bad), "vertex", c(
      x = "It names vertex {format_count(ids[[bad]])}, but the header allows only {first} to
           {format_count(n + first - 1)}.",
      i = "Correct the line or the header."
    ))
  }
}

# The graphs to read, of the `count` that the file holds.
choose_graphs <- function(source, count) {
  if (source$all) {
    return(seq_len(count))
  }
  if (count == 0) {
    refuse_file(source, "format", c(x = "It holds no graph.", i = "Download or export it again."))
  }
  if (count > 1) {
    signal_warning("graphs", c(
      "{.file {source$path}} holds {format_count(count)} graphs, and only the first was read.",
      i = "{.fn read_instances} gives them all."
    ))
  }
  1
}

# Labels are names, unless they are just the numbers from 1 to n.
own_names <- function(labels) {
  if (!all(labels == seq_along(labels))) as_names(labels)
}
