# The top of a table: titles, a line of counts, and the names of the columns.

max_columns <- 1000

# Sets `names`, `counts` and `width`, and blanks all that is not data.
find_table_start <- function(table, header, wanted) {
  rows <- table$rows
  start <- first_full_row(table, rows, wanted)
  above <- rows[seq_len(start - 1)]
  rows <- rows[start:length(rows)]
  table$counts <- stated_counts(above)
  if (start > 1 && is.null(table$counts)) {
    report_titles(table, above, rows)
  }
  named <- header %||% is_header(rows[[1]], rows[-1], wanted)
  skipped <- named + (named && length(rows) > 2 && is_units_row(rows[[2]]))
  body <- rows[seq_along(rows) > skipped]
  if (named && length(rows[[1]]) == 2 && states_size(rows[[1]], table)) {
    table$counts <- stated_counts(rows[1])
  }
  table$names <- if (named) align_names(rows[[1]], body) else commented_names(table, body)
  table$width <- table_width(table, body)
  table$guessed <- is.null(header)
  table$text <- blank_rows(table, start - 1 + skipped)
  if (named) drop_summary_rows(table, rows[[1]]) else table
}

# Units below the names, or the rule that Markdown and databases draw there.
is_units_row <- function(cells) {
  blank <- has_pattern(cells, "^[-=: ]*$")
  (any(blank) && all(blank | has_pattern(cells, "^(?:\\[.*\\]|\\(.*\\))$"))) ||
    (sum(cells == "-") >= 2 && !any(is_value(cells)) && all(nchar(cells) <= 3))
}

most_common <- function(x) {
  distinct <- unique(rev(x))
  distinct[which.max(tabulate(match(x, distinct)))]
}

is_value <- function(cells) {
  looks_like_number(cells) | looks_like_date(cells)
}

first_full_row <- function(table, rows, wanted) {
  filled <- vapply(rows, function(cells) sum(nzchar(cells)), 0)
  if (!any(filled >= 2)) {
    refuse_file(table$source, "format", c(
      x = "No line of it has two vertices.",
      i = "Separate them by spaces, tabs, commas or semicolons."
    ))
  }
  usual <- most_common(filled[filled >= 2])
  is_full <- function(k) {
    cells <- rows[[k]]
    counts <- all(k == 1, filled[[k]] != usual) && states_size(cells, table)
    fits <- if (table$sep == " ") filled[[k]] == usual else filled[[k]] > max(1, usual / 2)
    !counts && (fits || is_short_edge(cells, rows[-seq_len(k)], usual) || is_named(k))
  }
  is_named <- function(k) {
    k <= length(rows) && any(table$sep != " ", abs(filled[[k]] - usual) <= 1) &&
      names_columns(rows[[k]], rows[-seq_len(k)], wanted)
  }
  start <- Position(is_full, seq_along(rows), nomatch = which.max(filled >= 2))
  # A title or a row of group names can be as wide as the table.
  start + (!any(is_named(start), all(is_value(rows[[start]]))) && is_named(start + 1))
}

# A row that lacks cells is still no title if it starts with numbers, or with a label of the `body`.
is_short_edge <- function(cells, body, usual) {
  ends <- cells[1:2]
  if (anyNA(ends)) {
    return(FALSE)
  }
  known <- nzchar(ends) & ends %in% unlist(lapply(body, `[`, 1:2))
  all(is_value(ends) | (ends == "" & any(known))) ||
    (length(cells) < usual && any(known) && !any(is_value(ends)))
}

# Whether the first row is `n m` or `n n m`, where m rows follow.
states_size <- function(cells, table) {
  all(has_pattern(cells, "^\\d+$"), length(cells) == 2 || identical(cells[1], cells[2])) &&
    !is.na(table_line(table, as.double(cells[[length(cells)]]) + 1)) &&
    is.na(table_line(table, as.double(cells[[length(cells)]]) + 2))
}

stated_counts <- function(rows) {
  cells <- unlist(rows)
  if (length(cells) %in% 1:3 && all(has_pattern(cells, "^\\d+$"))) {
    c(n = as.double(cells[[1]]), m = if (length(cells) > 1) as.double(rev(cells)[[1]]) else NA)
  }
}

# Whether a row names the two vertex columns. `v1 v2` and `a b` do so only above other labels.
names_columns <- function(cells, body, wanted = character()) {
  asked <- length(wanted) > 0 && all(plain_names(wanted) %in% plain_names(cells))
  if (asked || names_vertex_table(cells)) {
    return(TRUE)
  }
  pair <- named_pair(cells)
  if (any(is.null(pair), pair$certain, all(c("start", "end") %in% span_side(cells)))) {
    return(!is.null(pair))
  }
  if (length(body) == 0) {
    return(any(is_time_name(cells) | is_op_name(cells) | is_measure_name(cells)))
  }
  shape <- function(x) swap_pattern(swap_pattern(x, "\\d+", "0"), "(?<![a-zA-Z])[a-zA-Z]$", "a")
  below <- unlist(lapply(body, `[`, pair$columns))
  !any(is_value(cells[pair$columns])) && !any(shape(cells[pair$columns]) %in% shape(below))
}

is_header <- function(cells, body, wanted) {
  # pandas leaves its index unnamed, and numbers columns that have no name.
  if (names_columns(cells, body, wanted) || identical(cells[1:3], c("", "0", "1"))) {
    return(TRUE)
  }
  is_data <- function(x) is_value(x) | (nchar(x) > 1 & !is.na(op_from_words(x)))
  heads_values <- vapply(seq_along(cells), function(k) {
    below <- vapply(body, `[`, "", k)
    below <- below[!below %in% c(NA, "", "NA")]
    !cells[[k]] %in% c("", "NA") && !is_data(cells[[k]]) && isTRUE(mean(is_data(below)) >= 0.9)
  }, NA)
  !any(is_value(cells)) && (any(heads_values) || heads_labels(cells, body))
}

# Unknown names above text never come again, and stand out: by the only `#`, or as the only cells
# without a digit above codes such as `DB00945`.
heads_labels <- function(cells, body) {
  below <- as.character(unlist(body))
  marked <- startsWith(cells[[1]], "#") && length(body) > 1 && !any(startsWith(below, "#"))
  coded <- length(body) >= 10 && all(has_pattern(below, "\\d"), !has_pattern(cells, "\\d"))
  (marked || coded) && !any(cells %in% below)
}

# write.table() gives its row names no heading.
align_names <- function(names, body) {
  row_names <- length(body) > 0 && all(lengths(body) == length(names) + 1) &&
    !anyDuplicated(first <- vapply(body, `[[`, "", 1)) && all(has_pattern(first, "^\\d+$")) &&
    identical(first[[1]], "1")
  c(if (row_names) "", names)
}

# SNAP and NumPy put the names in the last comment.
commented_names <- function(table, body) {
  last <- swap_pattern(utils::tail(c("", table$comments), 1), "^[#%/\\s]+", "")
  cells <- strsplit(trimws(last), if (has_pattern(last, "[,;\t]")) " *[,;\t] *" else " +")[[1]]
  if (length(cells) == most_common(lengths(body)) && names_columns(cells, body)) cells
}

table_width <- function(table, body) {
  widths <- c(lengths(body), if (length(body) == 0) 2)
  usual <- most_common(widths[widths >= min(2, max(widths))])
  # Empty cells at the end of a row are gone, so rows of a headless CSV can differ.
  open <- table$sep != " " && usual > 2
  # One name can stand for a whole list of features.
  named <- !is.null(table$names) && !has_pattern(rev(table$names)[[1]], "(?i)features$")
  width <- max(2, length(table$names), if (!named) if (open) widths else usual)
  if (width > max_columns) {
    refuse_file(table$source, "limit", c(
      x = "It has more than {format_count(max_columns)} columns.",
      i = "Give one edge a line."
    ))
  }
  width
}

blank_rows <- function(table, count) {
  if (count == 0) {
    return(table$text)
  }
  next_line <- find_line(table_top(table), row_pattern(table), count + 1)
  c(if (is.na(next_line)) "\n" else blank_top(table$text[[1]], next_line - 1), table$text[-1])
}

# Files that were joined repeat their header, and spreadsheets end in a row of totals.
drop_summary_rows <- function(table, names) {
  cells <- paste0("\"?\\Q", gsub("\\E", "", names, fixed = TRUE), "\\E\"?")
  repeated <- paste0("^", paste(cells, collapse = paste0(" *", gap_pattern(table), " *")), "\r?$")
  if (length(names) <= 100 && isTRUE(named_pair(names)$certain)) {
    table$text <- swap_pattern(table$text, repeated, "")
  }
  totals <- paste0("(?i)\\S\n++\\K\"?totals?\"?[", table$sep, "][-+.,;\\d\t\r \"]*(?=\n+\\z)")
  last <- rev(table$text)[[1]]
  if (has_pattern(substring(last, nchar(last) - 2^12, .Machine$integer.max), totals)) {
    signal_message("layout", "Skipped the row of totals in {.file {table$source$path}}.")
    table$text <- swap_pattern(table$text, totals, "")
  }
  table
}
