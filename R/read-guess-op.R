# Finding the column that says whether an edge comes or goes.

guess_op <- function(table, free, roles, stream) {
  free <- free[!is_measure_name(table$titles[free])]
  named <- free[is_op_name(table$titles[free])]
  if (!stream) {
    named <- Filter(function(k) !anyNA(op_from_words(table_column(table, k), TRUE)), named)
  }
  worded <- Find(function(k) holds_op_words(table, k, stream), free)
  found <- c(worded, named)
  c(if (length(found) > 0) found else numeric_op(table, free, roles, stream), NA)[[1]]
}

holds_op_words <- function(table, position, stream) {
  cells <- table$sample[[position]]
  known <- !is.na(op_from_words(cells))
  plain <- known & has_pattern(cells, "(?i)^(?:add|ins|del|rem|edge.|link.?(?:up|down))")
  title <- plain_names(table$titles[[position]])
  titled <- has_pattern(title, "^event|type$|^(?:kind|status|state)$")
  share <- if (!stream) 1 else if (titled && any(plain)) 0 else 0.6
  elsewhere <- unlist(table$sample[-position])
  if (!any(known) || mean(known) < share || any(cells[known] %in% elsewhere)) {
    return(FALSE)
  }
  any(plain) || holds_op_marks(table, position)
}

# In `A B 5` the A is a vertex, and `+` or `up` can describe an edge. So short marks count only in
# their usual place, or where the deletions find their edges.
holds_op_marks <- function(table, position) {
  op <- op_from_words(table_column(table, position))
  others <- utils::head(setdiff(seq_len(table$width), position), 4)
  numeric <- columns_mostly(table, looks_like_number)[others]
  marks <- function(pattern) all(has_pattern(table$sample[[position]], pattern))
  both <- all(c("add", "delete") %in% op)
  first <- position == 1 && is.null(table$names)
  any(
    first && (marks("^[-+]$") || all(numeric[1:2])),
    both && marks("(?i)^[ardi]$") && (position > 2 || numeric[[1]] == numeric[[2]])
  ) || any(vapply(seq_along(others)[-1], function(k) {
    deletions_fit(table, op %in% "add", others[k - 1:0])
  }, NA))
}

# Numbers can be ratings, so they are operations only where the format says so, or where each
# deletion finds its edge.
numeric_op <- function(table, free, roles, stream) {
  signs <- Filter(function(k) holds_signs(table, k), free)
  if (!is.null(konect_kind(table))) {
    return(konect_op(table, free, signs))
  }
  if (!is.null(table$names)) {
    return(titled_op(table, signs, c(roles$from, roles$to), stream))
  }
  if (1 %in% signs && leads_with_op(table)) {
    return(1)
  }
  position <- Find(function(k) signs_fit(table, k, 1:2), intersect(3:4, signs))
  if (!is.null(position)) confirm_signs(table, position, stream)
}

signs_fit <- function(table, position, ...) {
  deletions_fit(table, table$columns[[position]] %in% c(1, "+1"), ...)
}

leads_with_op <- function(table) {
  sure <- is_seq_file(table) || signs_fit(table, 1, 2:3, share = 0.9) || only_inserts(table)
  if (!sure && may_be_stream(table)) {
    warn_unread_op(table, 1)
  }
  sure
}

holds_signs <- function(table, position) {
  cells <- table$sample[[position]]
  signs <- c(-1:1, "+1", if (!is.null(table$names)) c("true", "false"))
  length(cells) > 0 && all(tolower(cells) %in% signs)
}

# Under a name that says nothing, signs stay unread, but not in silence if they fit as operations.
titled_op <- function(table, signs, ends, stream) {
  titles <- plain_names(table$titles[signs])
  named <- signs[has_pattern(titles, "^(?:event(?:type)?|(?:is)?(?:add|insert)(?:ed)?)$")]
  if (length(named) > 0 || !stream || length(ends) < 2) {
    return(named)
  }
  position <- Find(function(k) {
    deletions_fit(table, op_from_words(table_column(table, k), TRUE) %in% "add", ends, share = 1)
  }, signs[is.na(time_name_rank(titles))])
  if (!is.null(position)) {
    warn_unread_op(table, position)
  }
  NULL
}

warn_unread_op <- function(table, position) {
  signal_warning("columns", c(
    "Column {position} of {.file {table$source$path}} may add and delete edges, but was not read
     that way.",
    i = "If it does, use {.fn read_events} with {.code op = {position}}, else with {.code op = NA}."
  ))
}

# A piece of a `1 u v` stream, in which few deletions find their edges, could also be a star.
may_be_stream <- function(table) {
  ends <- table$columns[-1]
  varied <- function(x) is.integer(x) && is.unsorted(x) && length(unique(x)) >= 10
  table$width == 3 && all(table$columns[[1]] %in% -1:1) && all(vapply(ends, varied, NA))
}

# `1 u v` throughout: as vertex 1, the first column would make a star with repeated edges.
only_inserts <- function(table) {
  cells <- table$sample
  table$width == 3 && length(cells[[1]]) >= 20 && all(table$columns[[1]] %in% 1) &&
    anyDuplicated(cells[[2]]) > 0 && overlap(cells[[2]], cells[[3]]) > 0.25
}

konect_op <- function(table, free, signs) {
  weights <- konect_kind(table)[["weights"]]
  rated <- has_pattern(weights, "signed|^(?:multi)?weighted")
  deletes <- 3 %in% signs && -1 %in% table$columns[[3]]
  if (weights == "dynamic" || (deletes && !rated)) intersect(3, free)
}

# DynGraphLab's streams: `# n m`, then `1 u v` to add and `0 u v` to delete.
is_seq_file <- function(table) {
  file_extension(table$source$path) == "seq" ||
    any(has_pattern(table$comments, "^# *\\d+[ \t]+\\d+\\s*$"))
}

# Whether there are deletions, and at least this `share` of them follow an addition of their edge.
deletions_fit <- function(table, adds, ends, share = 0.5) {
  if (all(adds) || !any(adds)) {
    return(FALSE)
  }
  ids <- number_vertices(table_column(table, ends[[1]]), table_column(table, ends[[2]]))
  previous <- neighbouring_events(pair_ids(ids$from, ids$to))$previous
  mean(adds[previous[!adds]] %in% TRUE) >= share
}

confirm_signs <- function(table, position, stream) {
  if ("+1" %in% table$sample[[position]]) {
    return(position)
  }
  if (stream) {
    refuse_line(table$source, table_line(table, match(FALSE, table$columns[[position]] %in% 1)),
      "ambiguous", c(
        x = "Column {position} may add and delete edges, or rate them.",
        i = "Give {.code op = {position}} if it adds and deletes, else {.code op = NA}."
      )
    )
  }
}

read_op_column <- function(table, position) {
  cells <- filled_column(table, position, "operation")
  op <- op_from_words(cells, numbers = TRUE)
  bad <- match(NA, op)
  if (!is.na(bad)) {
    refuse_line(table$source, table_line(table, bad), "value", c(
      x = "{.val {cells[[bad]]}} in column {position} neither adds nor deletes an edge.",
      i = "Use words such as {.val add} and {.val delete}. Or give another column as {.arg op}, or
           {.code op = NA} to make every line an addition."
    ))
  }
  op
}
