# Labels are read as they are written. These say so where the writer may have meant otherwise.

# A title that names vertices may be a broken row.
report_titles <- function(table, titles, rows) {
  doubtful <- mean(rev(titles)[[1]] %in% unlist(rows[-1])) >= 0.5
  signal <- if (doubtful) signal_warning else signal_message
  signal("layout", c(
    "Skipped {length(titles)} title line{?s} in {.file {table$source$path}}.",
    i = "The first is {.val {line_text(table$source$text, table_line(table, 1))}}."
  ))
}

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

# Whether the columns hold what vertices would. Most checks look at the first rows only, so that
# they cost a large file nothing.
report_doubtful_labels <- function(table, roles, ends, guessed) {
  report_missing_label(table$source, Filter(is.character, ends))
  ends <- lapply(ends, utils::head, 10000)
  labels <- unique(c(ends$from, ends$to))
  doubt <- if (guessed) doubt_vertices(table, roles, ends, labels)
  if (!is.null(doubt)) {
    signal_warning("columns", c(
      paste(doubt, "in {.file {table$source$path}}."),
      i = "Check the separator, and that {.arg from} and {.arg to} are the columns of the vertices."
    ))
  }
  if (is.character(labels)) {
    report_twin_labels(table$source, labels)
    report_stray_label(table$source, labels)
  }
}

doubt_vertices <- function(table, roles, ends, labels) {
  most <- function(x, pattern) is.character(x) && sum(has_pattern(x, pattern)) > length(x) / 2
  loops <- sum(ends$from == ends$to) > max(5, length(ends$to) / 2)
  doubts <- c(
    "Most edges are loops" = loops && table$width > 3 && !is_bipartite_file(table),
    "Most labels leave a bracket open" = most(ends$from, "^[([{][^])}]*$|\\w\\([^)]*$"),
    "Most labels of a column are fractions" =
      table$width > 2 & any(vapply(ends, most, NA, "^-?\\d+[.,]\\d+$")),
    "Further columns name vertices, as with {.code format = \"adjlist\"}, but were left out" =
      lists_more_vertices(table, roles, ends, labels)
  )
  if (any(doubts)) names(which(doubts))[[1]]
}

# Numbers can be weights, so they count only where each vertex has one line.
lists_more_vertices <- function(table, roles, ends, labels) {
  rows <- length(ends$from)
  unused <- lapply(table$columns[-roles[!is.na(roles)]], utils::head, rows)
  listed <- is.character(labels) || (rows >= 10 && !anyDuplicated(ends$from))
  all(is.null(table$names), rows > 2, length(unused) > 0, listed) &&
    all(vapply(unused, function(x) {
      !is.object(x) && all(
        x %in% c(labels, "", NA), x != ends$from, x != ends$to,
        length(unique(x)) > length(labels) / 2,
        na.rm = TRUE
      )
    }, NA))
}

missing_words <- c("na", "n/a", "nan", "null", "none", "nil", "<na>", "\\n", "?", "-", ".")

# Among names, NA may be North America. Among numbers it is rather a missing value.
report_missing_label <- function(source, columns) {
  words <- c(missing_words, toupper(missing_words), "NaN", "None", "Null")
  for (x in columns) {
    missing <- data.table::chmatch(x, words, 0L) > 0
    if (any(missing)) {
      numbered <- all(has_pattern(utils::head(x[!missing], 200), "^-?\\d+(?:\\.0)?$"))
      return((if (numbered) signal_warning else signal_message)("labels", c(
        "{.val {x[missing][[1]]}} in {.file {source$path}} was read as a vertex.",
        i = "If it marks a missing value, remove its lines."
      )))
    }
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

# One word among numbered vertices is more often a note than a vertex.
report_stray_label <- function(source, labels) {
  stray <- labels[!has_pattern(labels, "^-?\\d+$") & !tolower(labels) %in% missing_words]
  if (length(stray) > 0 && length(stray) <= length(labels) / 5) {
    signal_message("labels", c(
      "{.val {stray[[1]]}} in {.file {source$path}} was read as a vertex, among numbered ones.",
      i = "If it is none, correct or remove its line."
    ))
  }
}
