# Times: numbers, dates, date-times and clock times. Parsing is by pattern, so neither the locale
# nor the time zone of the machine changes a result.

month_pattern <- paste0("(?:", paste(month.abb, collapse = "|"), ")[a-z]*")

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
    top <- unique(utils::head(x, 1000))
    numbers <- looks_like_number(top) & !has_pattern(top, compact_timestamp)
    if (mean(numbers) <= 0.5 || any(looks_like_date(top[!numbers]))) {
      return(parse_dates(x, source, locate, date_order))
    }
    distinct <- unique(x)
    locate_distinct <- function(position) locate(match(distinct[[position]], x))
    x <- parse_numbers(distinct, "time", source, locate_distinct, decimal_comma)[match(x, distinct)]
  }
  compact_dates(x) %||% as.double(x)
}

# As in 20240131T134500. The match ends with the hour.
compact_timestamp <- paste0(
  "^(?:19|20)\\d\\d(?:0\\d|1[0-2])[0-3]\\d[T ]?[0-2]\\d", "(?=(?:[0-5]\\d){2}(?!\\d))"
)

# The zones of e-mail and of Central Europe. CST is left out, because China uses that name too.
zone_offsets <- c(
  EST = "-05", EDT = "-04", CDT = "-05", MST = "-07", MDT = "-06", PST = "-08", PDT = "-07",
  CET = "+01", CEST = "+02"
)

# Numbers such as 20240131, if all of them are dates.
compact_dates <- function(x) {
  if (x[[1]] > 18e6 && all(x > 18e6 & x < 21e6 & x == trunc(x))) {
    dates <- make_dates(x %/% 1e4, x %/% 100 %% 100, x %% 100)
    if (!anyNA(dates)) dates
  }
}

make_dates <- function(year, month, day) {
  key <- ifelse(month < 100 & day < 100, year * 1e4 + month * 100 + day, NA)
  distinct <- unique(key)
  as.Date(sprintf("%08.0f", distinct), "%Y%m%d")[match(key, distinct)]
}

# A million times may all differ, but their days, their hours and what follows these are few. So the
# times are cut into pieces, and only the distinct pieces are parsed.
parse_dates <- function(x, source, locate, date_order) {
  cut <- hour_ends(x)
  timed <- !is.na(cut)
  front <- distinct_pieces(if (any(timed)) substr(x, 1L, replace(cut, !timed, 1000L)) else x)
  clocked <- replace(logical(length(front$text)), front$id[timed], TRUE)
  parts <- capture(front$text, "(?s)\\A(.*?)(?:(?<=\\d)[T_:]|,? )?(\\d\\d?):?\\z")
  day <- list(text = ifelse(clocked, parts[, 1], front$text), id = front$id)
  time <- 0
  if (any(timed)) {
    back <- distinct_pieces(substr(x, cut + 1L, 1000L))
    ending <- clock_endings(back$text)
    hour <- ifelse(clocked, as.double(parts[, 2]), 0)[front$id]
    time <- clock_seconds(hour, ending$half[back$id]) + ending$seconds[back$id]
    day <- append_years(day, ending$year, back$id)
  }
  if (!all(day$text %in% "")) {
    days <- distinct_pieces(day$text)
    locate_day <- function(k) locate(match(k, days$id[day$id]))
    dates <- as.double(parse_days(days$text, source, locate_day, date_order))[days$id][day$id]
    time <- if (any(timed)) .POSIXct(dates * 86400 + time, "UTC") else .Date(dates)
  }
  if (anyNA(time)) {
    refuse_time(x, which(is.na(time))[[1]], source, locate)
  }
  time
}

# Where each hour ends, with its colon; NA without a clock time. Web logs put a colon before it too.
hour_ends <- function(x) {
  pattern <- if (has_pattern(x[[1]], compact_timestamp)) {
    compact_timestamp
  } else if (any(has_pattern(utils::head(x, 1000), "/\\d{4}:"))) {
    "(?<!\\d)\\d\\d?:"
  }
  found <- regexpr(pattern %||% ":", x, perl = !is.null(pattern), fixed = is.null(pattern))
  ends <- as.integer(found) + attr(found, "match.length") - 1L
  replace(ends, ends < 0L, NA)
}

# The distinct `text`, and the `id` of each piece in it.
distinct_pieces <- function(x) {
  first <- data.table::chmatch(x, x)
  fresh <- first == seq_along(x)
  list(text = x[fresh], id = cumsum(fresh)[first])
}

# In `Wed Jan 31 00:15:00 2024` the year comes after the clock time.
append_years <- function(day, years, ids) {
  if (!any(nzchar(years))) {
    return(day)
  }
  key <- day$id * as.double(length(years)) + match(years, years)[ids]
  first <- !duplicated(key)
  list(text = paste0(day$text[day$id[first]], years[ids[first]]), id = match(key, key[first]))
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

# What follows the hour, or NA for nothing: the `seconds` to add, with the offset, or NA if it makes
# no sense; the `half` of the day, 0 or 12, if it is named; and the `year`.
clock_endings <- function(x) {
  x[is.na(x)] <- "00"
  minutes <- match(substr(x, 1L, 2L), sprintf("%02d", 0:59)) - 1
  rest <- distinct_pieces(substr(x, 3L, 1000L))
  text <- rest$text
  for (zone in names(zone_offsets)[any(has_pattern(text, " [A-Z]{2,3}T\\b"))]) {
    text <- swap_pattern(text, paste0(" ", zone, "\\b"), paste0(" ", zone_offsets[[zone]]))
  }
  parts <- capture(text, paste0(
    "(?i)^(?::?((?:[0-5]\\d|60)(?:[.,]\\d+)?))? ?(?:([ap])\\.?m\\.?)? ?(?:Z|UTC|GMT)?",
    "(?:([-+])(\\d\\d):?(\\d\\d)?)?(?: \\([A-Z]+\\))?( \\d{4})?$"
  ))
  number <- function(k) as.double(replace(chartr(",", ".", parts[, k]), parts[, k] %in% "", "0"))
  offset <- (number(4) * 3600 + number(5) * 60) * ifelse(parts[, 3] == "-", -1, 1)
  list(
    seconds = minutes * 60 + (number(1) - offset)[rest$id],
    half = c(0, 0, 12, 12)[match(parts[, 2], c("a", "A", "p", "P"))][rest$id],
    year = replace(parts[, 6], is.na(parts[, 6]), "")[rest$id]
  )
}

# The seconds up to a full hour, or NA for an impossible one.
clock_seconds <- function(hour, half) {
  halved <- which(!is.na(half))
  hour[halved] <- hour[halved] %% 12 + half[halved] + 99 * (hour[halved] > 12)
  replace(hour, hour > 24, NA) * 3600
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
  x <- swap_pattern(x, "^(\\d{4})(\\d\\d)(\\d\\d)$", "\\1-\\2-\\3")
  x <- swap_pattern(x, "(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?<=\\d)(?:st|nd|rd|th)", "")
  x <- swap_pattern(x, paste0("(?i)^(", month_pattern, ")\\.? +(\\d\\d?)\\b"), "\\2 \\1")
  x <- swap_pattern(x, paste0("(?i)^(", month_pattern, "[- ]\\d{4})$"), "1 \\1")
  x <- swap_pattern(x, paste0("(?i)^(\\d{4})[-/ ](", month_pattern, ")[-/ ](.+)"), "\\3 \\2 \\1")
  parts <- capture(x, paste0("(?i)^(\\d\\d?)[-/. ]*(", month_pattern, ")[-/., ]*(\\d{4}|\\d\\d)$"))
  month <- match(tolower(substr(parts[, 2], 1, 3)), tolower(month.abb))
  named <- paste(full_years(as.double(parts[, 3])), month, parts[, 1], sep = "-")
  ifelse(is.na(month), swap_pattern(x, "^(\\d{4}-\\d\\d)$", "\\1-01"), named)
}
