# Reading a column of times, with the other columns that a time is spread over.

# With `open`, an empty cell is NA and no fault.
read_time_column <- function(table, position, date_order, open = FALSE) {
  if (length(table$columns[[position]]) == 0) {
    return(double())
  }
  parts <- time_parts(table, position)
  x <- if (length(parts$day) > 1) {
    cells <- lapply(parts$day, function(k) whole_labels(filled_column(table, k, "time")))
    cells <- do.call(paste, c(cells, if (length(cells) == 2) 1, sep = "-"))
    parse_times(cells, table$source, function(row) table_line(table, row), "ymd")
  } else {
    read_time_cells(table, parts$day, date_order, open)
  }
  check_day_numbers(table, position, x)
  if (length(parts$clock) == 0 || !inherits(x, "Date")) {
    return(if (position %in% parts$clock) read_time_cells(table, position, date_order, open) else x)
  }
  .POSIXct(as.double(x) * 86400 + read_clock(table, parts$clock, open), "UTC")
}

read_time_cells <- function(table, position, date_order, open) {
  x <- table$columns[[position]]
  if (has_iso_dates(x)) {
    return(if (inherits(x, "Date")) .Date(as.double(x)) else .POSIXct(as.double(x), "UTC"))
  }
  rows <- seq_along(x)
  if (open) {
    x <- table_column(table, position)
    rows <- which(!tolower(x) %in% c("", missing_words, "inf", "infinity"))
  } else if (!is.numeric(x) || !all(is.finite(x))) {
    x <- filled_column(table, position, "time")
  }
  if (length(rows) == 0) {
    return(rep(NA_real_, length(x)))
  }
  locate <- function(k) table_line(table, rows[[k]])
  times <- parse_times(if (open) x[rows] else x, table$source, locate, date_order, table$sep == ";")
  if (open) times[match(seq_along(x), rows)] else times
}

# fread() reads some ISO dates itself. Its newer versions take 05-01-24 for one, in the year 5.
has_iso_dates <- function(x) {
  is.object(x) && !anyNA(x) && as.POSIXlt(min(x))$year + 1900 >= 1000
}

# The columns that give the `day` and the `clock` time, of which `position` is one. `start_date`
# goes with `start_time`, `date` with any clock time, and a column with no name with its neighbour.
time_parts <- function(table, position) {
  titles <- plain_names(table$titles)
  calendar <- calendar_columns(table)
  hours <- leading_columns(table, c("h(?:ou)?r?", "min(?:ute)?", "sec(?:ond)?"))
  written <- function(pattern) vapply(table$sample, function(x) all(has_pattern(x, pattern)), NA)
  days <- (table$kinds == "date" & written("^(?!.*\\d:\\d)")) |
    (is_day_name(titles) & written("^\\d{8}$"))
  days <- c(which(days), calendar[-(1:2)])
  packed <- which(has_pattern(titles, "time$|^hhmm") & table$kinds == "whole")
  clocks <- c(which(table$kinds == "clock"), Filter(function(k) is_packed_clock(table, k), packed))
  stems <- swap_pattern(titles, "date|datum|fecha|day|time|clock|(?:uhr)?zeit|hhmm(?:ss)?", "")
  stems[hours] <- ""
  partner <- function(columns, stem) {
    distance <- abs(columns - position)
    fits <- stems[columns] %in% stem & (nzchar(titles[columns]) | distance == 1)
    utils::head(columns[fits][order(match(stems[columns], stem)[fits], distance[fits])], 1)
  }
  day <- if (position %in% c(clocks, hours)) partner(days, c(stems[[position]], ""))
  clock <- if (length(day) > 0) {
    position
  } else if (position %in% days) {
    partner(c(clocks, utils::head(hours, 1)), stems[[position]])
  }
  day <- c(day, position)[[1]]
  list(
    day = if (day %in% utils::tail(calendar, 1)) calendar else day,
    clock = if (any(clock %in% hours)) hours else clock
  )
}

# The columns of the year, the month and perhaps the day, if a date is spread over them.
calendar_columns <- function(table) {
  parts <- leading_columns(table, c("year|yr|yyyy", "month|mon|mm", "day|dd"))
  if (length(parts) > 1) parts
}

# The columns that have these names, up to the first that is missing. A month may be a word.
leading_columns <- function(table, patterns) {
  titles <- plain_names(table$titles)
  usable <- is_numeric_column(table, seq_along(titles)) | startsWith(titles, "mon")
  named <- function(words) match(TRUE, usable & has_pattern(titles, paste0("^(?:", words, ")$")))
  found <- vapply(patterns, named, 0L, USE.NAMES = FALSE)
  found[cumsum(is.na(found)) == 0]
}

# Whether these are clock times written as 0830 or 83000. Small numbers may be anything.
is_packed_clock <- function(table, position) {
  cells <- table$sample[[position]]
  all(has_pattern(cells, "^\\d{1,6}$")) && any(nchar(cells) > 2) &&
    !anyNA(packed_seconds(column_numbers(table, position)))
}

packed_seconds <- function(x) {
  x <- if (max(x, 0, na.rm = TRUE) <= 2400) x * 100 else x
  valid <- x <= 240000 & x %/% 100 %% 100 < 60 & x %% 100 < 60
  ifelse(valid, x %/% 1e4 * 3600 + x %/% 100 %% 100 * 60 + x %% 100, NA)
}

# Seconds after midnight, from a clock time or from the hour, the minute and the second.
read_clock <- function(table, positions, open) {
  values <- lapply(positions, read_time_cells, table = table, date_order = NULL, open = open)
  if (table$kinds[[positions[[1]]]] == "clock") {
    values[[1]]
  } else if (!has_pattern(plain_names(table$titles[[positions[[1]]]]), "time$|^hhmm")) {
    Reduce(`+`, Map(`*`, values, c(3600, 60, 1)[seq_along(values)]))
  } else {
    packed_seconds(values[[1]])
  }
}

# The rows in order of time. A double holds 16 digits, so where the file has more they break ties.
time_order <- function(table, position, time) {
  time <- as.double(time)
  long <- any(has_pattern(table$sample[[position]], "\\d{16}|\\d\\d[.,]\\d{7}"))
  if (long && anyDuplicated(time)) {
    order(time, table_column(table, position), method = "radix")
  } else if (is.unsorted(time)) {
    order(time)
  } else {
    seq_along(time)
  }
}

# The `end` of each row in the class of its `start`, NA where the edge stays.
read_spells <- function(table, position, start, date_order) {
  times <- list(start = start, end = read_time_column(table, position, date_order, open = TRUE))
  if (all(is.na(times$end))) {
    times$end <- start[rep(NA_integer_, length(start))]
  }
  if (any(vapply(times, inherits, NA, "POSIXct"))) {
    dates <- vapply(times, inherits, NA, "Date")
    times[dates] <- lapply(times[dates], function(x) .POSIXct(as.double(x) * 86400, "UTC"))
  }
  comparable <- is.object(times$start) == is.object(times$end)
  early <- as.double(times$end) < as.double(times$start)
  bad <- match(TRUE, early | (!comparable & !is.na(times$end)))
  if (!is.na(bad)) {
    refuse_line(table$source, table_line(table, bad), "time", c(
      x = "The end in column {position} is not a time at or after the start.",
      i = "Correct the line. Or give another column as {.arg end}, or {.code end = NA} for none."
    ))
  }
  times
}

# A spreadsheet counts days, with the clock time as a long fraction. Seconds can be as large.
are_day_numbers <- function(title, time) {
  is.numeric(time) && isTRUE(time[1] < 1e5 && all(time > 1e4 & time < 1e5)) && (
    any(is_day_name(plain_names(title))) ||
      (all(time > 3e4 & time < 6e4) && any(abs(time - round(time, 6)) > 1e-8))
  )
}

check_day_numbers <- function(table, position, time) {
  if (are_day_numbers(table$names[position], time)) {
    signal_warning("time", c(
      "The dates in {.file {table$source$path}} are day numbers such as {time[[1]]}, and stay so.",
      i = "Give {.arg window} as a plain number of days, or save them as {.val 2024-01-31}."
    ))
  }
}
