# Finding the column that says whether an edge comes or goes.

guess_op <- function(table, free, roles) {
  if (!is.null(roles$op) || isTRUE(roles$end > 0)) {
    return(NULL)
  }
  columns <- free[!is_measure_name(table$titles[free])]
  levels <- vapply(columns, op_evidence, 0, table, free, roles)
  readings <- list(c(op = columns[which.max(levels)]), c(op = NA))
  switch(max(levels, 0) + 1,
    NULL,
    list(taken = readings[[2]], other = readings[[1]]),
    list(taken = readings[[1]], other = readings[[2]]),
    list(taken = readings[[1]])
  )
}

# 3 if the column is the operation, 2 if that is likely, 1 if it is possible, else 0. A name or a
# plain word says so outright, and a stream is then refused at its first unknown word.
op_evidence <- function(position, table, free, roles) {
  cells <- table$sample[[position]]
  title <- plain_names(table$titles[[position]])
  known <- !is.na(column_ops(cells, title))
  named <- is_op_name(title)
  words <- cells[!is.na(op_from_words(cells))]
  may_be <- any(named, length(words) > 0, length(cells) > 0 & all(known))
  ends <- if (may_be) guess_vertices(table, setdiff(free, position), roles)$taken
  if (any(is.null(ends), !named & words %in% unlist(table$sample[ends]))) {
    return(0)
  }
  op <- column_ops(table_column(table, position), title)
  general <- has_pattern(title, "^event|type$|^(?:kind|status|state)$")
  plain <- any(has_pattern(words, "(?i)^(?:add|ins|del|rem|edge.|link.?(?:up|down))"))
  if (named || (plain && any(general, mean(known) >= 0.6))) {
    if (table$stream || !anyNA(op)) 3 else 1 * plain
  } else if (any(is.na(op), !is.na(time_name_rank(title)))) {
    0
  } else {
    mark_evidence(table, position, ends, op, worded = length(words) > 0, general | title == "")
  }
}

# Letters, signs and words such as `up` can also describe an edge, or be a vertex. They need their
# usual place, as in DynGraphLab's `1 u v` and `0 u v`, or deletions that find their edges.
mark_evidence <- function(table, position, ends, op, worded, anonymous) {
  marks <- unique(table$sample[[position]])
  title <- plain_names(table$titles[[position]])
  flag <- if (worded) NA else flag_meaning(title)
  ids <- number_vertices(table_column(table, ends[[1]]), table_column(table, ends[[2]]))
  pairs <- pair_ids(ids$from, ids$to)
  deletes <- which(op == "delete")
  added <- which(op == "add")[match(pairs[deletes], pairs[op == "add"])]
  fit <- sum(added < deletes, na.rm = TRUE) / max(1, length(deletes))
  rows <- length(op)
  numbered <- is_numeric_column(table, ends)
  even <- position > 2 | numbered[[1]] == numbered[[2]]
  leads <- position == 1 & is.null(table$names) & even
  # As vertices, leading numbers would make a star or two, whose edges come in order and once.
  starless <- leads && all(rows >= 20, anyDuplicated(ids$from) > 0, affinity(table, ends) > 0.3)
  sure <- c(
    flag %in% "add", !worded & title %in% c("event", "eventtype"),
    fit >= 0.5 & c(worded & anonymous, flag %in% "delete", title == "" & "+1" %in% marks),
    fit >= 0.9 & c(worded, leads), starless & length(deletes) == 0,
    leads & c(is_seq_file(table), all(marks %in% c("+", "-")), worded & numbered[[1]])
  )
  doubtful <- c(
    fit >= 0.5 & c(table$stream, worded, title == ""), flag %in% "delete" & length(deletes) > 0,
    all(length(unique(op)) == 2, length(marks) == 2, has_pattern(marks, "(?i)^[ardi]$"), even),
    starless, all(leads, !worded, rows >= 10) && is.unsorted(table$columns[[1]])
  )
  if (any(sure)) 3 else any(doubtful) * (1 + any(leads, worded & anonymous))
}

is_seq_file <- function(table) {
  file_extension(table$source$path) == "seq" ||
    any(has_pattern(table$comments, "^# *\\d+[ \t]+\\d+\\s*$"))
}
