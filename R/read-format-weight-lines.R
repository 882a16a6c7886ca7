# The vertex count and perhaps the edge count, then the vertices' weights, then an edge a line. The
# weights stand on one line, or one a line, or each after the number of its vertex.

# The instance if the file's counts bear this layout out, else NULL.
try_weight_lines <- function(source) {
  if (is.null(weight_block(number_rows(source$top)))) {
    return(NULL)
  }
  text <- plain_numbers(source$text)
  block <- weight_block(number_rows(source$text))
  if (is.null(block) || length(block$weights) != block$n) {
    return(NULL)
  }
  edge_text <- blank_top(text, row_line(text, block$rows))
  if (has_pattern(edge_text, "^(?!\\d+ \\d+(?: \\S+)?$).")) {
    return(NULL)
  }
  ends <- read_id_pairs(source, edge_text)
  first <- block$first %||% min(unlist(ends), 1)
  if (!bears_weights(block, ends, first)) {
    return(NULL)
  }
  for (ids in ends) {
    check_id_range(source, ids, block$n, function(row) row_line(edge_text, row), first)
  }
  ends <- lapply(ends, `+`, 1 - first)
  check_edge_count(source, block$m, ends[[1]], ends[[2]])
  locate <- function(k) row_line(text, block$rows - (block$n - k) * block$tall)
  list(
    from = ends[[1]], to = ends[[2]], n = block$n,
    vertices = list(
      name = own_names(seq_len(block$n) + first - 1),
      weight = parse_numbers(block$weights, "weight", source, locate)
    ),
    layout = "vertex weights and then edges"
  )
}

# Where spaces separate, a comma marks decimals.
plain_numbers <- function(text) {
  text <- swap_pattern(swap_pattern(text, "^[ \t]*[#%].*", ""), ";|,(?=\\s)", " ")
  spaced <- has_pattern(text, "\\d[ \t]+\\d")
  squeeze_spaces(if (spaced) text else swap_pattern(text, ",", " "))
}

# The cells of as many lines as the counts and weights can take, if the first line is a count.
number_rows <- function(text) {
  n <- as.double(capture(text, "\\A(?:\\s*[#%].*)*+\\s*(\\d+)(?:[ \t,;]+[\\d.]+)?[ \t,;]*$"))
  lines <- if (!is.na(n)) strsplit(plain_numbers(text), "\n", fixed = TRUE)[[1]]
  strsplit(utils::head(as.character(lines[nzchar(lines)]), max(n + 3, 0, na.rm = TRUE)), " ")
}

# The counts `n` and `m`, the `weights`, and the `rows` that these take. `rows` may stop early.
weight_block <- function(rows) {
  if (length(rows) < 3) {
    return(NULL)
  }
  n <- as.double(rows[[1]][[1]])
  singles <- sum(cumprod(lengths(rows) == 1))
  above <- if (singles >= 2 && singles != n + 1) 2 else 1
  m <- suppressWarnings(as.double(unlist(rows[seq_len(above)])[2]))
  rows <- utils::head(rows[-seq_len(above)], n)
  ids <- vapply(rows, `[[`, "", 1)
  first <- as.double(identical(ids[1], "1"))
  block <- if (n < 3) {
    NULL
  } else if (length(rows[[1]]) == n) {
    list(weights = rows[[1]], tall = FALSE)
  } else if (all(lengths(rows) == 1)) {
    list(weights = ids, tall = TRUE)
  } else if (all(lengths(rows) == 2) && identical(ids, as_labels(seq_along(ids) + first - 1))) {
    list(weights = vapply(rows, `[[`, "", 2), tall = TRUE, first = first)
  }
  if (!is.null(block)) c(block, n = n, m = m, rows = above + if (block$tall) n else 1)
}

# Lines of two or three numbers could be edges themselves. They are weights if the edge count is
# right only without them, or if they name what cannot be a vertex.
bears_weights <- function(block, ends, first) {
  if (is.null(block$first) && (block$tall || block$n > 3)) {
    return(any(length(ends[[1]]) > 0, block$m %in% 0))
  }
  counts <- length(ends[[1]]) + c(0, if (block$tall) block$n else 1)
  counted <- counts %in% (block$m * 1:2)
  foreign <- block$tall & !all(block$weights %in% as_labels(0:block$n))
  borne <- counted[[1]] & !counted[[2]] | foreign & any(counted[[1]], is.na(block$m), block$n > 9)
  all(borne, counts[[1]] > 0, unlist(ends) < block$n + first)
}
