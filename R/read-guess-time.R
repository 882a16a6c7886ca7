# Finding the column of times.

guess_time <- function(table, free, roles, stream) {
  if (!is.null(konect_kind(table))) {
    return(intersect(4, free)[1])
  }
  free <- free[!is_measure_name(table$titles[free])]
  dated <- free[is_date_column(table)[free]]
  clocks <- free[columns_mostly(table, looks_like_clock)[free]]
  numbers <- free[columns_mostly(table, looks_like_number, 0.6)[free]]
  if (!is.null(table$names)) {
    rank <- time_name_rank(table$titles)
    # Only the plainest names make a column the time whatever it holds.
    named <- free[rank[free] %in% 1:2 | (!is.na(rank[free]) & free %in% c(dated, clocks, numbers))]
    named <- named[order(lengths(table$sample[named]) == 0, named %in% clocks, rank[named])]
    epochs <- if (!is.null(roles$from)) Filter(function(k) is_epoch(table, k), numbers)
    day <- intersect(date_parts(table)[3], free)
    return(c(named[rank[named] < 4], dated, day, named, epochs, NA)[[1]])
  }
  if (length(c(dated, clocks)) > 0) {
    return(c(dated, clocks)[[1]])
  }
  ends <- is.null(roles$from) + is.null(roles$to)
  if (ends == 2 && time_comes_first(table, free, numbers, stream)) {
    return(free[[1]])
  }
  likeliest_time(table, intersect(numbers, free[seq_along(free) > ends]))
}

column_numbers <- function(table, position) {
  x <- table$columns[[position]]
  x <- suppressWarnings(as.double(if (is.character(x)) chartr(",", ".", x) else x))
  x[!is.na(x)]
}

# Unix times from 1973 on, in seconds or milliseconds.
is_epoch <- function(table, position) {
  middle <- stats::median(column_numbers(table, position))
  isTRUE(middle >= 1e8 && middle < 4e12) && !has_pattern(table$titles[[position]], "(?i)id$")
}

# `t i j` against `u v t` and `u v w`: the two vertex columns share their values.
time_comes_first <- function(table, free, numbers, stream) {
  numeric <- free[1:3] %in% numbers
  # A relation or an operation never stands between two numbered vertices.
  if (all(numeric) && free[[2]] > free[[1]] + 1) {
    return(TRUE)
  }
  if (!numeric[[1]] || !all(numeric)) {
    return(numeric[[1]] && !any(numeric[2:3]))
  }
  epochs <- vapply(numbers, is_epoch, NA, table = table)
  if (any(epochs) && !any(epochs[1:2])) {
    return(FALSE)
  }
  first_stands_apart(lapply(free[1:3], column_numbers, table = table), length(free), stream)
}

# `x` holds the first three of `width` columns of numbers.
first_stands_apart <- function(x, width, stream) {
  rows <- length(x[[1]])
  rising <- !vapply(x, is.unsorted, NA)
  x <- lapply(x, unique)
  early <- overlap(x[[1]], x[[2]])
  late <- overlap(x[[2]], x[[3]])
  largest <- max(x[[2]], x[[3]])
  above <- min(x[[1]]) > largest
  middles <- vapply(x, stats::median, 0)
  gaps <- abs(diff(middles))
  varied <- length(x[[1]]) > 1
  apart <- varied & early < late / 4
  any(
    apart & late > 0.25 & (above | rows >= 20),
    stream & apart & late > 0.1 & middles[[1]] > largest & gaps[[2]] < largest / 4,
    stream & rising[[1]] & c(
      early == 0 & (above | gaps[[2]] < gaps[[1]] / 4),
      apart & max(x[[1]]) > largest,
      varied & !rising[[3]] & late > 0.8 * early & width == 3
    )
  )
}

# After the vertices come a time, a weight, or both in either order.
likeliest_time <- function(table, columns) {
  score <- vapply(columns, function(k) {
    x <- column_numbers(table, k)
    rising <- !is.unsorted(x) && x[[1]] < x[[length(x)]]
    if (all(x %in% -1:1) && !rising && length(x) > 1) -1 else 2 * is_epoch(table, k) + rising
  }, 0)
  best <- columns[score == max(score, 0)]
  # As in KONECT, a weight comes before the time.
  if (length(best) > 1 && max(score) < 2) best[[2]] else best[1]
}

read_time_column <- function(table, position, date_order) {
  x <- table$columns[[position]]
  if (length(x) == 0) {
    return(double())
  }
  if (position %in% date_parts(table)[3]) {
    x <- do.call(paste, c(lapply(date_parts(table), table_column, table = table), sep = "-"))
    return(parse_times(x, table$source, function(row) table_line(table, row)))
  }
  # fread() has read plain numbers and ISO dates already.
  if (is.object(x) && !anyNA(x)) {
    x <- if (inherits(x, "Date")) .Date(as.double(x)) else .POSIXct(as.double(x), "UTC")
  } else {
    if (!is.numeric(x) || !all(is.finite(x))) {
      x <- filled_column(table, position, "time")
    }
    locate <- function(row) table_line(table, row)
    x <- parse_times(x, table$source, locate, date_order, table$sep == ";")
  }
  check_day_numbers(table, position, x)
  if (inherits(x, "Date")) add_clock_column(table, x) else x
}

# The columns of the year, the month and the day, if a date is spread over three.
date_parts <- function(table) {
  parts <- match(c("year", "month", "day"), plain_names(table$names))
  if (!anyNA(parts) && all(vapply(table$columns[parts], is.numeric, NA))) parts
}

# A spreadsheet counts days, with the clock time as a long fraction. Seconds can be as large.
are_day_numbers <- function(title, time) {
  is.numeric(time) && all(time > 1e4 & time < 1e5) && (
    any(has_pattern(plain_names(title), "^(?:date|datum|fecha)")) ||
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

# A date and its clock time can be in two columns.
add_clock_column <- function(table, dates) {
  clock <- Find(function(k) {
    is.character(table$columns[[k]]) && all(looks_like_clock(utils::head(table$columns[[k]])))
  }, which(plain_names(table$names) %in% c("time", "clock", "zeit", "uhrzeit")))
  if (is.null(clock)) {
    return(dates)
  }
  seconds <- read_time_column(table, clock, NULL)
  .POSIXct(as.double(dates) * 86400 + seconds, "UTC")
}
