# Labels are read as they are written. These say so where the writer may have meant otherwise.

# Unknown names above text cannot be told from labels, but they never come again.
report_possible_header <- function(table, ends) {
  first <- c(ends$from[1], ends$to[1])
  doubtful <- table$guessed && is.null(table$names) && length(ends$from) > 2 &&
    !any(is_value(first)) && !any(first %in% c(ends$from[-1], ends$to[-1]))
  if (doubtful) {
    signal_message("layout", c(
      "{.val {first}} in the first line of {.file {table$source$path}} were read as vertices.",
      i = "If they name the columns, give {.code header = TRUE}."
    ))
  }
}

# Looks at the first rows only, so that it costs a large file nothing.
report_doubtful_labels <- function(table, ends) {
  ends <- lapply(ends, utils::head, 10000)
  if (table$width > 3 && length(ends$from) >= 10 && mean(ends$from == ends$to) > 0.5 &&
        !is_bipartite_file(table)) {
    signal_warning("columns", c(
      "Most edges of {.file {table$source$path}} are loops.",
      i = "Check that {.arg from} and {.arg to} are the columns of the vertices."
    ))
  }
  labels <- unique(c(ends$from, ends$to))
  if (is.character(labels)) {
    report_twin_labels(table$source, labels)
    report_stray_label(table$source, labels)
  }
}

report_twin_labels <- function(source, labels) {
  folded <- utf8::utf8_normalize(labels, map_case = TRUE, map_compat = TRUE)
  folded <- swap_pattern(folded, "\\.$| (?= )", "")
  twin <- anyDuplicated(folded)
  if (twin > 0) {
    signal_message("labels", c(
      "{.val {labels[folded == folded[[twin]]][1:2]}} in {.file {source$path}} are two vertices.",
      i = "If they are one, spell them alike."
    ))
  }
}

# One word among numbered vertices is more often a missing value or a note than a vertex.
report_stray_label <- function(source, labels) {
  stray <- labels[!has_pattern(labels, "^-?\\d+$")]
  if (length(stray) > 0 && length(stray) <= length(labels) / 5) {
    signal_message("labels", c(
      "{.val {stray[[1]]}} in {.file {source$path}} was read as a vertex, among numbered ones.",
      i = "If it is none, correct or remove its line."
    ))
  }
}
