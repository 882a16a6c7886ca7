# Times: numbers, dates, date-times and clock times. Parsing is by pattern, so neither the locale
# nor the time zone of the machine changes a result.

month_pattern <- paste0("(?:", paste(month.abb, collapse = "|"), ")[a-z]*")
clock_pattern <- paste0(
  "(?i)(?:^|[ T_]|, )(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?(?:([ap])\\.?m\\.?)?",
  " ?(?:Z|UTC|GMT)?(?:([-+]\\d\\d):?(\\d\\d)?)?(?= \\d{4}$|$)"
)

looks_like_date <- function(x) {
  has_pattern(x, paste0(
    "(?i)^(?:\\d{4}([-/.])(?:\\d\\d?|", month_pattern, ")\\1\\d\\d?|",
    "\\d\\d", month_pattern, "\\d{4}|\\d\\d?([-/.])\\d\\d?\\2\\d\\d(?:\\d\\d)?)(?:$|[ T_,])|",
    "^(?:[a-z]{3,9},? )?(?:\\d\\d?(?:st|nd|rd|th|\\.)?[- /]", month_pattern, "|",
    month_pattern, "\\.? +\\d\\d?)\\b.*\\d\\d"
  ))
}

looks_like_clock <- function(x) {
  has_pattern(x, "(?i)^\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)?$")
}

parse_times <- function(x, source, locate, date_order = NULL, decimal_comma = FALSE) {
  if (is.character(x)) {
    x <- expand_timestamps(x)
    distinct <- unique(x)
    locate_distinct <- function(position) locate(match(distinct[[position]], x))
    numbers <- looks_like_number(distinct)
    if (mean(numbers) <= 0.5 || any(looks_like_date(distinct[!numbers]))) {
      return(parse_dates(distinct, source, locate_distinct, date_order)[match(x, distinct)])
    }
    x <- parse_numbers(distinct, "time", source, locate_distinct, decimal_comma)[match(x, distinct)]
  }
  compact_dates(x) %||% as.double(x)
}

# The zones of e-mail and of Central Europe. CST is left out, because China uses that name too.
zone_offsets <- c(
  EST = "-05", EDT = "-04", CDT = "-05", MST = "-07", MDT = "-06", PST = "-08", PDT = "-07",
  CET = "+01", CEST = "+02"
)

# Writes out 20240131T134500 and the times of web logs, and turns a zone's name into its offset.
expand_timestamps <- function(x) {
  day <- "^((?:19|20)\\d\\d)(0\\d|1[0-2])([0-3]\\d)"
  compact <- paste0(day, "[T ]?([0-2]\\d)([0-5]\\d)([0-5]\\d)(?!\\d)")
  if (has_pattern(x[1], compact) && all(has_pattern(x, compact))) {
    x <- swap_pattern(x, compact, "\\1-\\2-\\3 \\4:\\5:\\6")
  }
  if (has_pattern(x[1], " [A-Z]{2,3}T\\b")) {
    for (zone in names(zone_offsets)) {
      x <- swap_pattern(x, paste0(" ", zone, "\\b"), paste0(" ", zone_offsets[[zone]]))
    }
  }
  x <- swap_pattern(x, "/\\d{4}\\K:", " ")
  swap_pattern(x, "[-+]\\d{4}\\K \\([A-Z]+\\)$", "")
}

# Numbers such as 20240131, if all of them are dates.
compact_dates <- function(x) {
  if (all(x > 18e6 & x < 21e6 & x == trunc(x))) {
    dates <- make_dates(x %/% 1e4, x %/% 100 %% 100, x %% 100)
    if (!anyNA(dates)) dates
  }
}

make_dates <- function(year, month, day) {
  key <- ifelse(month < 100 & day < 100, year * 1e4 + month * 100 + day, NA)
  distinct <- unique(key)
  as.Date(sprintf("%08.0f", distinct), "%Y%m%d")[match(key, distinct)]
}

parse_dates <- function(x, source, locate, date_order) {
  seconds <- clock_seconds(x)
  day <- swap_pattern(x, clock_pattern, "")
  days <- unique(day)
  locate_day <- function(position) locate(match(days[[position]], day))
  time <- if (all(looks_like_clock(x))) {
    seconds
  } else {
    dates <- parse_days(days, source, locate_day, date_order)[match(day, days)]
    if (identical(day, x)) dates else .POSIXct(as.double(dates) * 86400 + seconds, "UTC")
  }
  if (anyNA(time)) {
    refuse_time(x, which(is.na(time))[[1]], source, locate)
  }
  time
}

refuse_time <- function(x, bad, source, locate) {
  refuse_line(source, locate(bad), "time", c(
    x = if (has_pattern(x[[bad]], "^\\d{3,5}(?:\\.\\d+)?$")) {
      "The dates are mixed with day numbers such as {.val {x[[bad]]}}, which R counts from 1970
       and spreadsheets from 1900."
    } else {
      "{.val {x[[bad]]}} is not a valid time."
    },
    i = "Write it as {.val 2024-01-31} or {.val 2024-01-31 13:45:00}. Or give another column as
         {.arg time}, or {.code time = NA} for the order of the file."
  ))
}

# Seconds after midnight UTC: 0 without a clock time, NA for an impossible one.
clock_seconds <- function(x) {
  parts <- capture(x, clock_pattern)
  number <- function(k) {
    value <- as.double(chartr(",", ".", parts[, k]))
    replace(value, is.na(value), 0)
  }
  hour <- number(1)
  half <- match(parts[, 4], c("a", "p", "A", "P"))
  valid <- hour <= ifelse(is.na(half), 24, 12) & number(2) < 60 & number(3) < 61
  hour <- ifelse(is.na(half), hour, hour %% 12 + 12 * (half %% 2 == 0))
  offset <- number(5) * 60 + number(6) * ifelse(grepl("-", parts[, 5], fixed = TRUE), -1, 1)
  ifelse(valid, hour * 3600 + (number(2) - offset) * 60 + number(3), NA)
}

parse_days <- function(x, source, locate, date_order) {
  parts <- capture(numeric_days(x), "^(\\d{1,4})[-/.] ?(\\d\\d?)[-/.] ?(\\d{1,4})$")
  year_first <- nchar(parts[, 1]) %in% 4
  in_order <- function(order) {
    at <- match(c("y", "m", "d"), strsplit(order, "")[[1]])
    part <- function(k) as.double(ifelse(year_first, parts[, k], parts[, at[[k]]]))
    make_dates(full_years(part(1)), part(2), part(3))
  }
  if (!is.null(date_order)) {
    return(in_order(date_order))
  }
  day_first <- in_order("dmy")
  month_first <- in_order("mdy")
  lead <- sum(is.na(month_first)) - sum(is.na(day_first))
  # Nobody writes the month first with dots.
  unclear <- match(TRUE, day_first != month_first & !grepl(".", x, fixed = TRUE))
  if (lead == 0 && !is.na(unclear)) {
    refuse_line(source, locate(unclear), "ambiguous", c(
      x = "The date {.val {x[[unclear]]}} may have the day or the month first.",
      i = "Give {.code date_order = \"dmy\"} or {.code date_order = \"mdy\"}."
    ))
  }
  dates <- if (lead >= 0) day_first else month_first
  if (all(has_pattern(x, "^\\d\\d-\\d\\d-\\d\\d$"))) {
    check_year_place(x, dates, in_order("ymd"), source, locate)
  }
  dates
}

# With dashes, a year of two digits is as often first as last.
check_year_place <- function(x, year_last, year_first, source, locate) {
  unclear <- match(TRUE, is.na(year_last) | year_last != year_first)
  if (!anyNA(year_first) && !is.na(unclear)) {
    refuse_line(source, locate(unclear), "ambiguous", c(
      x = "The date {.val {x[[unclear]]}} may have the year first or last.",
      i = "Give {.arg date_order} as {.val ymd}, {.val dmy} or {.val mdy}."
    ))
  }
}

# Two digits stand for 1969 to 2068, as in strptime().
full_years <- function(year) {
  year + ifelse(year < 69, 2000, ifelse(year < 100, 1900, 0))
}

# Rewrites dates with a month's name, and months without a day, as year-month-day.
numeric_days <- function(x) {
  x <- swap_pattern(x, "(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?<=\\d)(?:st|nd|rd|th)", "")
  x <- swap_pattern(x, paste0("(?i)^(", month_pattern, ")\\.? +(\\d\\d?)\\b"), "\\2 \\1")
  x <- swap_pattern(x, paste0("(?i)^(", month_pattern, "[- ]\\d{4})$"), "1 \\1")
  x <- swap_pattern(x, paste0("(?i)^(\\d{4})[-/ ](", month_pattern, ")[-/ ](.+)"), "\\3 \\2 \\1")
  parts <- capture(x, paste0("(?i)^(\\d\\d?)[-/. ]*(", month_pattern, ")[-/., ]*(\\d{4}|\\d\\d)$"))
  month <- match(tolower(substr(parts[, 2], 1, 3)), tolower(month.abb))
  named <- paste(full_years(as.double(parts[, 3])), month, parts[, 1], sep = "-")
  ifelse(is.na(month), swap_pattern(x, "^(\\d{4}-\\d\\d)$", "\\1-01"), named)
}
