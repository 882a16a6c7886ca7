# METIS: a header `n m [fmt [ncon]]`, then a line per vertex. The three digits of `fmt` say whether
# a line starts with a size, whether `ncon` weights follow, and whether each neighbour has a weight.

read_metis <- function(source, layout = metis_layout(source)) {
  if (is.null(layout)) {
    refuse_file(source, "format", c(
      x = "It does not start with a METIS header.",
      i = "The first line after the comments is {.code <vertices> <edges> [fmt [ncon]]}."
    ))
  }
  finish_metis(source, layout, parse_metis(source, layout))
}

# The instance if this is a METIS file, else NULL. A header looks just like an edge, so the evidence
# is in the rest: as many lines as vertices, which list every edge from both ends.
try_metis <- function(source) {
  layout <- if (!starts_like_table(source)) metis_layout(source)
  clues <- if (!is.null(layout)) metis_clues(source, layout)
  if (!any(clues)) {
    return(NULL)
  }
  if (clues[["certain"]]) {
    return(read_metis(source, layout))
  }
  parsed <- tryCatch(parse_metis(source, layout), dyncover_error = function(error) NULL)
  entries <- length(parsed$from)
  convincing <- !is.null(parsed) && all(parsed$from != parsed$to) &&
    (entries == 2 * layout$m || (entries > 2 && clues[["lines"]]))
  if (convincing) finish_metis(source, layout, parsed)
}

# Whether the top alone rules METIS out: its lines are all as long as the first, which therefore
# would have to be the header of a regular graph.
starts_like_table <- function(source) {
  if (!nzchar(source$rest)) {
    return(FALSE)
  }
  layout <- metis_layout(list(text = source$top))
  if (is.null(layout)) {
    return(TRUE)
  }
  widths <- lengths(strsplit(head_lines(layout$text), " ", fixed = TRUE))
  length(widths) > 100 && all(widths == widths[[1]]) && layout$numbers != layout$n * widths[[1]]
}

metis_clues <- function(source, layout) {
  lines <- head_lines(layout$text)[-1]
  widths <- lengths(strsplit(lines, " ", fixed = TRUE))
  count <- length(line_ends(layout$text)) - 1
  blank <- nchar(capture(layout$text, "\n(\n*+)(?:\\z|(*SKIP)(*F))")[[1]])
  fits <- count - blank <= layout$n && layout$n <= count
  named <- file_extension(source$path) %in% c("graph", "metis")
  ragged <- length(unique(widths))
  !any(has_pattern(lines, "[^-+.\\deE ]")) & c(
    lines = fits && layout$n > 1,
    numbers = isTRUE((count - blank) * widths[1] == layout$numbers),
    ragged = ragged > 1,
    # No edge list looks like this, so a fault is reported as one of METIS.
    certain = any(
      ragged > 2, sum(widths == 1) > max(1, length(widths) / 2), fits && 1 %in% widths,
      named && (ragged > 1 || (fits && !2 %in% widths)),
      fits && layout$n > 3 && layout$m > layout$n && any(widths > 4)
    )
  )
}

# NULL without a header. Blank lines are vertices, so comments are removed whole.
metis_layout <- function(source) {
  header <- "\\A(?:[ \t]*(?:%.*)?\n)*+[ \t]*(\\d+)[ \t]+(\\d+)"
  options <- "(?:[ \t]+0*([01]{1,3})(?:[ \t]+(\\d+))?)?[ \t]*$"
  fields <- as.double(capture(head_text(source$text), paste0(header, options)))
  if (is.na(fields[[1]])) {
    return(NULL)
  }
  text <- squeeze_spaces(source$text)
  has <- max(fields[[3]], 0, na.rm = TRUE) %/% c(100, 10, 1) %% 10
  weights <- has[[2]] * max(fields[[4]], 1, na.rm = TRUE)
  list(
    n = fields[[1]], m = fields[[2]], sizes = has[[1]], weights = weights,
    lead = has[[1]] + weights, stride = 1 + has[[3]],
    numbers = fields[[1]] * (has[[1]] + weights) + 2 * fields[[2]] * (1 + has[[3]]),
    text = swap_pattern(text, "\\A(?:(?:%.*)?\n)++|^%.*\n", ""),
    locate = function(vertex) find_line(text, "\\A(?:(?:%.*)?\n)*+\\K.+\n|^(?!%).*\n", vertex + 1)
  )
}

parse_metis <- function(source, layout) {
  check_vertex_count(source, layout$n, layout$locate(0))
  number <- "-?\\d{1,16}(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?"
  line <- paste0("%.*|(?:", number, "(?: |$))++")
  check_lines(source, squeeze_spaces(source$text), line, "numbers")
  # One number a line, with Inf for each line end, turns ragged lines into one column.
  column <- swap_pattern(swap_pattern(layout$text, "\n", " Inf "), " +", "\n")
  values <- as.double(fread_text(source, column, ",", 1)[[1]])
  ends <- which(values == Inf)
  counts <- diff(ends) - 1
  check_metis_counts(source, layout, counts)
  counts <- utils::head(counts, layout$n)
  starts <- ends[seq_along(counts)]
  degrees <- (counts - layout$lead) / layout$stride
  from <- rep(seq_along(counts), degrees)
  to <- values[sequence(degrees, starts + layout$lead + 1, by = layout$stride)]
  check_id_range(source, to, layout$n, function(entry) layout$locate(from[[entry]]))
  check_metis_symmetry(source, layout, from, to)
  weights <- lapply(seq_len(layout$weights * (layout$n > 0)), function(k) {
    values[starts + layout$sizes + k]
  })
  list(from = from, to = to, weights = weights, lines = length(counts))
}

check_metis_counts <- function(source, layout, counts) {
  spare <- counts - layout$lead
  beyond <- seq_along(counts) > layout$n
  bad <- match(TRUE, ifelse(beyond, counts > 0, spare < 0 | spare %% layout$stride != 0))
  if (!is.na(bad)) {
    refuse_line(source, layout$locate(bad), "format", c(
      x = if (beyond[[bad]]) {
        "The header promises only {format_count(layout$n)} vertices, a line for each."
      } else {
        "Its {counts[[bad]]} number{?s} cannot be the weights and neighbours that the header names."
      },
      i = "Check the METIS header. A blank line counts as a vertex."
    ))
  }
  if (length(counts) < layout$n && layout$lead > 0) {
    refuse_file(source, "format", c(
      x = "It ends after {length(counts)} of {format_count(layout$n)} vertices.",
      i = "Check that the file is complete."
    ))
  }
}

# A stray or lost line shifts all later vertices, and shows only here.
check_metis_symmetry <- function(source, layout, from, to) {
  pairs <- pair_ids(from, to)
  seen <- function(side) tabulate(pairs[side], length(pairs)) > 0
  bad <- match(FALSE, (seen(from <= to) & seen(from >= to))[pairs])
  if (!is.na(bad)) {
    refuse_line(source, layout$locate(from[[bad]]), "format", c(
      x = "Vertex {from[[bad]]} lists {as_labels(to[[bad]])}, which does not list it in turn.",
      i = "METIS lists each edge at both ends. Look for a lost line or a stray blank one."
    ))
  }
}

finish_metis <- function(source, layout, parsed) {
  once <- parsed$from <= parsed$to
  # The blank line of a last vertex with no edge vanishes with the file's last line end.
  check_stated_count(source, layout$n, parsed$lines + 0:1, "vertices")
  check_edge_count(source, layout$m, parsed$from[once], parsed$to[once])
  weights <- parsed$weights
  names(weights) <- sub("_1$", "", sprintf("weight_%d", seq_along(weights)))
  list(from = parsed$from[once], to = parsed$to[once], n = layout$n, vertices = weights)
}
