# Finding the columns of the time and of the end.

guess_time <- function(table, free, roles) {
  if (!is.null(roles$time) || (!table$stream && !isTRUE(roles$op > 0))) {
    return(NULL)
  }
  free <- free[!is_measure_name(table$titles[free])]
  if (is.null(table$names)) time_by_content(table, free, roles) else time_by_name(table, free)
}

time_by_name <- function(table, free) {
  named <- time_name_rank(table$titles[free])
  dated <- table$kinds[free] == "date"
  whole <- dated | is_epoch(table, free)
  # Only the plainest names make a column the time whatever it holds.
  rank <- replace(named, !named %in% 1:2 & table$kinds[free] %in% c("text", "empty"), NA)
  rank <- pmin(rank, ifelse(dated, 3.5, ifelse(whole, 4.5, NA)), na.rm = TRUE)
  rank[free %in% utils::tail(calendar_columns(table), 1)] <- 3.7
  ending <- span_side(table$titles[free]) %in% "end"
  rank[span_side(table$titles[free]) %in% "start" & !is.na(rank) & any(ending)] <- 0
  rank[ending] <- pmax(rank[ending], 4.7)
  sorted <- order(table$kinds[free] == "empty", rank, na.last = NA)
  if (!isTRUE(rank[sorted[1]] < 5)) {
    return(NULL)
  }
  best <- sorted[[1]]
  # The columns that are read together with the best one are no rivals of it.
  rivals <- sorted[!ending[sorted] & !free[sorted] %in% unlist(time_parts(table, free[[best]]))]
  rivals <- rivals[!whole[[best]] | rank[rivals] == rank[[best]]]
  rival <- Find(function(k) orders_differ(table, free[c(best, k)]), rivals)
  pair <- free[c(best, rival)][order(!whole[c(best, rival)])]
  list(taken = c(time = pair[[1]]), other = if (!is.null(rival)) c(time = pair[[2]]))
}

# Whether sorting by the first column leaves the second out of order.
orders_differ <- function(table, pair) {
  times <- tryCatch(
    suppressWarnings(lapply(pair, function(k) as.double(read_time_column(table, k, NULL)))),
    dyncover_error = function(error) NULL
  )
  if (is.null(times)) {
    return("date" %in% table$kinds[pair])
  }
  is.unsorted(times[[2]][do.call(order, times)])
}

# A date, else a number before the vertices, else the likeliest after them.
time_by_content <- function(table, free, roles) {
  numbers <- free[is_numeric_column(table, free)]
  signs <- vapply(numbers, function(k) all(column_numbers(table, k) %in% -1:1), NA)
  rising <- is_rising(table, numbers)
  score <- 4 * (numbers < roles$from) + 2 * is_epoch(table, numbers) + rising
  score[signs & !rising & length(table$columns[[1]]) > 1] <- -1
  best <- numbers[score == max(score, 0)]
  # As in KONECT, a weight comes before the time.
  if (length(best) > 1 && max(score) < 2 && !is_spell(table, best[1:2])) {
    best <- best[-1]
  }
  list(taken = c(time = c(free[table$kinds[free] %in% c("date", "clock")], best, NA)[[1]]))
}

# An end counts by its name. Without one, a column that could be the end is only pointed out.
guess_end <- function(table, free, roles) {
  if (!is.null(roles$end) || !isTRUE(roles$time > 0) || isTRUE(roles$op > 0)) {
    return(NULL)
  }
  ends <- free[span_side(table$titles[free]) %in% "end" & table$kinds[free] != "text"]
  following <- intersect(roles$time + 1, free[is.null(table$names)])
  if (length(ends) > 0) {
    list(taken = c(end = ends[[which.max(table$kinds[ends] == table$kinds[[roles$time]])]]))
  } else if (length(following) > 0 && is_spell(table, c(roles$time, following))) {
    list(taken = c(end = NA), other = c(end = following))
  }
}

is_spell <- function(table, pair) {
  all(table$kinds[pair] == "date") ||
    (is_span(table, pair) && is_alike(table, pair) && length(table$columns[[1]]) > 2)
}
