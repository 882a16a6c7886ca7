# Edge lists: plain, CSV, SNAP and KONECT.

read_edge_list <- function(source, given, header) {
  table <- read_table(source, header, unlist(Filter(is.character, given)))
  roles <- choose_columns(table, given, stream = FALSE)
  ends <- lapply(roles[c("from", "to")], vertex_column, table = table)
  if (is_size_row(table, ends)) {
    table$counts <- c(n = ends$from[[1]], m = ends$to[[1]])
    ends <- lapply(ends, `[`, -1)
  } else if (is.null(c(given$from, given$to))) {
    report_guess(table, roles, ends)
  }
  check_short_rows(table)
  report_doubtful_labels(table, ends)
  instance <- if (is_bipartite_file(table)) two_sided(ends) else one_sided(table, ends)
  check_table_counts(table, instance)
  if (is.na(roles[["op"]])) instance else keep_final_edges(table, roles, instance)
}

# Between spaces, nothing shows which cell of a short row is the missing one.
check_short_rows <- function(table) {
  if (table$sep != " " || table$width == 2 || !is.null(konect_kind(table))) {
    return(invisible())
  }
  text <- if (isTRUE(table$rest_width == table$width)) table$text[[1]] else table$text
  line <- find_line(text, paste0("^(?:\\S++ *+){1,", table$width - 1, "}$"))
  if (!is.na(line)) {
    signal_warning("format", c(
      "Line {line} of {.file {table$source$path}} has fewer cells than the others.",
      i = "The missing ones were taken to be its last."
    ))
  }
}

# KONECT's first line is `% sym|asym|bip weights`.
konect_kind <- function(table) {
  kind <- capture(tolower(table$comments), "^% *(sym|asym|bip)\\b[ \t]*(\\w*)")
  row <- match(FALSE, is.na(kind[, 1]))
  if (!is.na(row)) c(structure = kind[[row, 1]], weights = kind[[row, 2]])
}

is_bipartite_file <- function(table) {
  # Users and items that are both numbered share their numbers.
  pair <- named_pair(table$names %||% "")
  identical(konect_kind(table)[["structure"]], "bip") ||
    (isTRUE(pair$sides) && all(vapply(table$columns[pair$columns], is.integer, NA)))
}

# A first line `n m` looks like an edge. It may give the size if m edges on n vertices follow.
fits_size_row <- function(table, ends) {
  plain <- all(
    table$width == 2, table$guessed, is.null(c(table$names, table$counts, konect_kind(table))),
    is.integer(ends$from), is.integer(ends$to), length(ends$to) >= 3
  )
  plain && ends$to[[1]] == length(ends$to) - 1 && max(ends$from, ends$to[-1]) == ends$from[[1]]
}

is_size_row <- function(table, ends) {
  if (!fits_size_row(table, ends)) {
    return(FALSE)
  }
  # In a small file that can be chance.
  sure <- ends$to[[1]] >= 10 || ends$to[[1]] > max(ends$from[-1], ends$to[-1])
  signal <- if (sure) signal_message else signal_warning
  signal("layout", c(
    "The first line of {.file {table$source$path}} was read as
     {if (sure) 'the numbers of vertices and edges' else 'an edge, but may give the size'}.",
    i = "If that is wrong, give {.code header = {!sure}}."
  ))
  sure
}

report_guess <- function(table, roles, ends) {
  if (table$width > 2 && is.null(c(named_pair(table$names %||% ""), konect_kind(table)))) {
    signal_message("columns", c(
      "Read {.file {table$source$path}} with {describe_columns(table, roles[1:2])}.",
      i = "Give {.arg from} and {.arg to} to choose other columns."
    ))
  }
  report_possible_header(table, ends)
}

two_sided <- function(ends) {
  sides <- lapply(ends, function(x) number_vertices(x, x))
  bipartite_instance(sides$from$from, sides$to$from, sides$from$labels, sides$to$labels)
}

one_sided <- function(table, ends) {
  ids <- number_vertices(ends$from, ends$to)
  labels <- ids$labels
  n <- table$counts[["n"]] %||% konect_counts(table)[["n"]]
  first <- if (is.integer(labels) && length(labels) > 0) min(labels[[1]], 1L) else NA
  # A stated size adds the vertices that have no edge.
  if (isTRUE(first >= 0 && labels[length(labels)] < n + first)) {
    check_vertex_count(table$source, n, find_line(table$source$text, "^[% \t]*\\d"))
    labels <- seq_len(n) - 1L + first
    ids <- lapply(ends, function(x) x + 1L - first)
  }
  dense <- all(labels == seq_along(labels))
  list(
    from = ids$from, to = ids$to, n = length(labels),
    vertices = list(name = if (!dense) as_names(labels))
  )
}

# KONECT's second line is `% edges rows columns`.
konect_counts <- function(table) {
  counts <- capture(paste(table$comments, collapse = "\n"), "^% *(\\d+)\\s+(\\d+)[ \t]+(\\d+)\\s*$")
  counts <- if (is.null(konect_kind(table))) rep(NA, 3) else as.double(counts)
  c(n = if (is_bipartite_file(table)) NA else counts[[2]], m = counts[[1]])
}

check_table_counts <- function(table, instance) {
  snap <- "(?i)^#.*\\bnodes: *(\\d+),?\\s+edges: *(\\d+)"
  snap <- as.double(capture(paste(table$comments, collapse = "\n"), snap))
  counts <- table$counts %||% if (anyNA(snap)) konect_counts(table) else snap
  check_stated_count(table$source, counts[[1]], instance$n, "vertices")
  check_edge_count(table$source, counts[[2]], instance$from, instance$to)
}

keep_final_edges <- function(table, roles, instance) {
  op <- read_op_column(table, roles[["op"]])
  rows <- seq_along(op)
  if (!is.na(roles[["time"]])) {
    rows <- order(as.double(read_time_column(table, roles[["time"]], NULL)))
  }
  last <- rows[!duplicated(pair_ids(instance$from, instance$to)[rows], fromLast = TRUE)]
  keep <- sort(last[op[last] == "add"])
  signal_message("stream", c(
    "{.file {table$source$path}} adds and deletes edges. This is the graph at its end.",
    i = "{.fn read_events} gives the changes."
  ))
  instance[c("from", "to")] <- list(instance$from[keep], instance$to[keep])
  instance
}
