# DIMACS and PACE: a problem line `p word n m`, then edges as `e u v` (DIMACS) or `u v` (PACE).

read_dimacs <- function(source) {
  # A spreadsheet puts its own separator between the fields.
  sep <- capture(source$top, "^[pP]([,;])")[[1]]
  text <- if (is.na(sep)) source$text else swap_pattern(source$text, sep, " ")
  text <- squeeze_spaces(swap_pattern(text, "[#%].*", ""))
  text <- swap_pattern(text, "(?i)^(?:c.*|eof$|end$)", "")
  header <- dimacs_header(source, text)
  text <- blank_top(text, header$line)
  # After a `d` line, `v` lines hold coordinates. `x` lines hold a generator's parameters.
  ignored <- if (has_pattern(text, "^[dD] ")) "(?i)^[dvx] .*" else "^[xX] .*"
  text <- swap_pattern(text, ignored, "")
  check_lines(
    source, text, "(?i)(?:[ea] )?\\d+ \\d+(?: [-+.,\\de]+)?|[nv] \\d+ \\S+",
    "an edge as `e 1 2` or a weight as `n 1 5`"
  )
  edge_text <- swap_pattern(text, "(?i)^(?:[nv].*|[ea] )", "")
  ends <- read_id_pairs(source, edge_text)
  first <- first_vertex(source, ends, header$n)
  for (ids in ends) {
    check_id_range(source, ids, header$n, function(row) row_line(edge_text, row), first)
  }
  ends <- lapply(ends, `+`, 1 - first)
  check_edge_count(source, header$m, ends[[1]], ends[[2]])
  list(
    from = ends[[1]], to = ends[[2]], n = header$n,
    vertices = list(
      name = if (first == 0) as_names(seq_len(header$n) - 1L),
      weight = dimacs_weights(source, text, header$n, first)
    )
  )
}

dimacs_header <- function(source, text) {
  # A title may come first, but no data. In flow problems and formulas `n` lines are no weights.
  line <- find_line(text, "(?i)^(?:p |(?:[eanv] )?\\d+ \\d)")
  pattern <- "(?i)^p (?!w?cnf|max|min|asn|hs)(?:[a-z_-]+ )?(\\d+) (\\d+)(?: \\d+)?$"
  found <- if (is.na(line)) "" else line_text(text, line)
  counts <- as.double(capture(found, pattern))
  if (anyNA(counts)) {
    refuse_line(source, if (is.na(line)) 1 else line, "format", c(
      x = "Expected the problem line of a graph, not {.val {found}}.",
      i = "Before the first edge comes {.code p edge <vertices> <edges>}."
    ))
  }
  check_vertex_count(source, counts[[1]], line)
  list(n = counts[[1]], m = counts[[2]], line = line)
}

first_vertex <- function(source, ends, n) {
  if (do.call(min, c(ends, 1)) > 0 || do.call(max, ends) >= n) {
    return(1)
  }
  signal_warning("count", c(
    "{.file {source$path}} numbers its vertices from 0, where the format starts at 1.",
    i = "The file's numbers are in the vertex attribute {.field name}."
  ))
  0
}

# A vertex with no line of its own weighs 1, as the format defines.
dimacs_weights <- function(source, text, n, first) {
  if (!has_pattern(text, "(?i)^[nv]")) {
    return(NULL)
  }
  text <- swap_pattern(text, "(?i)^(?:[nv] |.+)", "")
  locate <- function(row) row_line(text, row)
  columns <- fread_text(source, text, " ", 2, colClasses = "character")
  ids <- as.double(columns[[1]])
  check_id_range(source, ids, n, locate, first)
  values <- parse_numbers(columns[[2]], "weight", source, locate)
  clash <- match(TRUE, values != values[match(ids, ids)])
  if (!is.na(clash)) {
    refuse_line(source, locate(clash), "weights", c(
      x = "Vertex {format_count(ids[[clash]])} already has another weight.",
      i = "Keep one of the two lines."
    ))
  }
  replace(rep(1, n), ids + 1 - first, values)
}
