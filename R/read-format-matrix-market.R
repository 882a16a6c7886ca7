# MatrixMarket: a banner, a size line `rows columns entries`, then `row column [value]`.

read_matrix_market <- function(source) {
  text <- squeeze_spaces(source$text)
  banner <- "(?i)^%[% ]*MatrixMarket matrix "
  if (has_pattern(text, paste0(banner, "array"))) {
    refuse_file(source, "format", c(
      x = "It holds a dense matrix.",
      i = "Save it in the coordinate form of MatrixMarket."
    ))
  }
  square <- has_pattern(text, paste0(banner, ".*(?:symmetric|hermitian)"))
  text <- blank_top(text, max(find_line(text, banner), 0, na.rm = TRUE))
  text <- swap_pattern(text, "^[%#].*", "")
  check_lines(source, text, "\\d+ \\d+(?: \\S+){0,2}", "a row, a column and perhaps a value")
  size <- as.double(capture(text, "\\A\n*+(\\d+) (\\d+) (\\d+)$"))
  if (anyNA(size) || (square && size[[1]] != size[[2]])) {
    signal_warning("count", c(
      "{.file {source$path}} lacks its size line, so every line was read as an edge.",
      i = "Vertices after the last one with an edge cannot be known."
    ))
    largest <- do.call(pmax, read_id_pairs(source, text))
    size <- c(rep(max(largest, 0), 2), NA)
    line <- row_line(text, which.max(c(largest, 0)))
  } else {
    line <- row_line(text, 1)
    text <- blank_top(text, line)
  }
  check_vertex_count(source, sum(unique(size[1:2])), line)
  matrix_instance(source, text, size)
}

matrix_instance <- function(source, text, size) {
  ends <- read_id_pairs(source, text)
  for (side in 1:2) {
    check_id_range(source, ends[[side]], size[[side]], function(row) row_line(text, row))
  }
  check_stated_count(source, size[[3]], length(ends[[1]]), "entries")
  if (size[[1]] == size[[2]]) {
    list(from = ends[[1]], to = ends[[2]], n = size[[1]])
  } else {
    bipartite_instance(ends[[1]], ends[[2]], seq_len(size[[1]]), seq_len(size[[2]]))
  }
}
