# What a table's columns hold, as evidence for their roles.

# Adds each column's title, a `sample` of its cells as text, and its kind: what nearly all of these
# are. A stray cell is reported when the column is read.
profile_columns <- function(table) {
  columns <- fread_table(table, nrows = 200, colClasses = "character", text = table_top(table))
  table$sample <- lapply(columns, function(x) clean_cells(x[!x %in% c(NA, "")], table))
  table$titles <- column_titles(table)
  table$kinds <- vapply(table$sample, function(x) {
    shares <- c(
      date = mean(looks_like_date(x)) + 0.1, clock = mean(looks_like_clock(x)),
      whole = mean(has_pattern(x, "^[-+]?\\d+(?:\\.0*|(?:\\.\\d+)?[eE]\\+\\d+)?$")),
      real = mean(looks_like_number(x)), text = 1
    )
    if (length(x) == 0) "empty" else names(shares)[[which.max(shares >= 0.6)]]
  }, "")
  table
}

is_numeric_column <- function(table, positions) {
  table$kinds[positions] %in% c("whole", "real")
}

column_numbers <- function(table, position) {
  x <- table$columns[[position]]
  x <- if (is.character(x)) suppressWarnings(as.double(chartr(",", ".", x))) else unclass(x)
  if (anyNA(x)) x[!is.na(x)] else x
}

is_rising <- function(table, positions) {
  vapply(positions, function(k) {
    x <- if (is_numeric_column(table, k)) column_numbers(table, k)
    length(x) > 1 && !is.unsorted(x) && x[[1]] < x[[length(x)]]
  }, NA)
}

# Unix times from 1973 on, in seconds or milliseconds.
is_epoch <- function(table, positions) {
  vapply(positions, function(k) {
    middle <- stats::median(suppressWarnings(as.double(table$sample[[k]])), na.rm = TRUE)
    isTRUE(middle >= 1e8 && middle < 4e12) && !has_pattern(table$titles[[k]], "(?i)id$")
  }, NA)
}

# Whether the numbers of the first column never exceed the second's, and all lie in a range.
is_span <- function(table, pair, low = -Inf, high = Inf) {
  x <- if (all(is_numeric_column(table, pair))) lapply(pair, column_numbers, table = table)
  length(x) > 0 && diff(lengths(x)) == 0 && all(low <= x[[1]], x[[1]] <= x[[2]], x[[2]] <= high)
}
