# Which column holds what: as the user says, else by name, else by shape.

# `given` has NULL for what to guess and NA for what to leave out. Returns the positions of `from`,
# `to`, `time` and `op`, the last two NA if there is none. Without `stream`, the file need not hold
# events, so it takes better evidence to see a time or an operation in it.
choose_columns <- function(table, given, stream) {
  roles <- Map(locate_column, given, names(given), list(table))
  check_distinct_roles(roles, table)
  table$sample <- sample_columns(table)
  table$titles <- c(table$names, character(table$width))[seq_len(table$width)]
  free <- function() setdiff(seq_len(table$width), unlist(roles))
  if (is.null(c(roles$from, roles$to))) {
    usable <- seq_len(table$width) %in% free() & !is_date_column(table)
    pair <- named_pair(table$titles, usable)$columns %||% if (!is.null(konect_kind(table))) 1:2
    roles[c("from", "to")] <- as.list(pair %||% list(NULL, NULL))
  }
  spare <- function() length(free()) > is.null(roles$from) + is.null(roles$to)
  roles$relation <- if (is.null(roles$from) && spare()) relation_column(table, free())
  roles$op <- roles$op %||% if (spare()) guess_op(table, free(), roles, stream) else NA
  roles$time <- roles$time %||% if (spare()) guess_time(table, free(), roles, stream) else NA
  missing <- setdiff(c("from", "to"), names(unlist(roles)))
  roles[missing] <- guess_vertices(table, free(), length(missing))
  unlist(roles[c("from", "to", "time", "op")])
}

check_column_argument <- function(x, optional = FALSE, arg = caller_arg(x), call = caller_env()) {
  column <- if (is.factor(x)) as.character(x) else x
  if (optional && (rlang::is_na(x) || isFALSE(x))) {
    return(NA)
  }
  if (!any(is.null(x), is_position(x), rlang::is_string(column))) {
    refuse_argument(x, paste0("a column's name or position", if (optional) ", or NA"), arg, call)
  }
  column
}

is_position <- function(x) {
  is_number(x) && x >= 1 && x == trunc(x)
}

locate_column <- function(column, arg, table) {
  if (is.null(column) || is.na(column)) {
    return(column)
  }
  position <- if (is.character(column)) {
    c(which(table$names == column), which(plain_names(table$names) == plain_names(column)))[1]
  } else {
    match(column, seq_len(table$width))
  }
  if (is.na(position)) {
    refuse_file(table$source, "column", c(
      x = "It has no column {.val {column}} for {.arg {arg}}.",
      i = if (is.null(table$names)) {
        "It has no header, so give a position from 1 to {table$width}."
      } else {
        "Its columns are {.val {table$names}}."
      }
    ))
  }
  position
}

check_distinct_roles <- function(roles, table) {
  positions <- unlist(roles)
  twice <- anyDuplicated(positions, incomparables = NA)
  if (twice > 0) {
    refuse_file(table$source, "column", c(
      x = "{.arg {names(which(positions == positions[[twice]]))}} name the same column.",
      i = "Give each its own."
    ))
  }
}

# The first rows as text, without empty cells.
sample_columns <- function(table) {
  columns <- fread_table(table, nrows = 2000, colClasses = "character", text = table_top(table))
  lapply(columns, function(x) clean_cells(x[!x %in% c(NA, "")], table))
}

# For each column, whether nearly all its cells pass `test`; a stray one is reported later.
columns_mostly <- function(table, test, share = 0.8) {
  vapply(table$sample, function(x) isTRUE(mean(test(utils::head(x, 200))) >= share), NA)
}

is_date_column <- function(table) {
  columns_mostly(table, looks_like_date, 0.5)
}

# The share of two columns' values that they have in common. Vertex columns share many.
overlap <- function(x, y) {
  length(intersect(x, y)) / max(1, length(union(x, y)))
}

# A word between the vertices, as in Cytoscape's `a binds b`, or ONE's `time CONN a b up`.
relation_column <- function(table, free) {
  cells <- table$sample
  if (!is.null(table$names) || !2 %in% free) {
    return(NULL)
  }
  between <- !any(columns_mostly(table, looks_like_number)[1:3]) &&
    overlap(cells[[1]], cells[[3]]) > 0 && overlap(cells[[2]], c(cells[[1]], cells[[3]])) == 0
  if (between || identical(unique(cells[[2]]), "CONN")) 2
}

guess_vertices <- function(table, free, count) {
  if (count == 0) {
    return(list())
  }
  if (count == 2) {
    check_not_matrix(table)
  }
  other <- is_measure_name(table$titles) | !is.na(time_name_rank(table$titles)) |
    is_date_column(table) | (!is.null(table$names) & is_index_name(table$titles))
  # Two columns are the vertices under almost any names.
  if (table$width == 2) {
    other <- has_pattern(plain_names(table$titles), "^(?:weight|rating|time|timestamp|date)$")
  }
  likely <- free[!other[free]]
  if (length(likely) < count || (count == 2 && !leads_clearly(table, likely))) {
    refuse_file(table$source, "column", c(
      x = "It is not clear which columns hold the two vertices.",
      i = "Give {.arg from} and {.arg to}.",
      i = if (!is.null(table$names)) "Its columns are {.val {table$names}}."
    ))
  }
  as.list(likely[seq_len(count)])
}

# Under unknown names, the first two columns are the vertices unless another pair is far likelier.
leads_clearly <- function(table, columns) {
  if (is.null(table$names) || length(columns) == 2) {
    return(TRUE)
  }
  values <- lapply(table$sample[utils::head(columns, 30)], unique)
  shared <- utils::combn(values, 2, function(pair) length(intersect(pair[[1]], pair[[2]])))
  shared[[1]] >= max(shared) / 4
}

check_not_matrix <- function(table) {
  rows <- length(table$columns[[1]])
  if (rows < 3 || !(table$width - rows) %in% 0:1) {
    return(invisible())
  }
  cells <- unname(do.call(cbind, lapply(utils::tail(table$columns, rows), as.character)))
  if (all(cells %in% 0:1) || (all(diag(cells) %in% 0) && identical(cells, t(cells)))) {
    refuse_file(table$source, "format", c(
      x = "It is an adjacency matrix, not a list of edges.",
      i = "Use {.fn igraph::graph_from_adjacency_matrix}, or give {.arg from} and {.arg to}."
    ))
  }
}

describe_columns <- function(table, roles) {
  roles <- roles[!is.na(roles)]
  titles <- c(table$names, character(table$width))[roles]
  columns <- ifelse(nzchar(titles), encodeString(titles, quote = "\""), paste("column", roles))
  paste(names(roles), "=", columns, collapse = ", ")
}
