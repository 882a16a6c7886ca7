# graph6, sparse6 and digraph6, after McKay's "Description of graph6, sparse6 and digraph6
# encodings". A line is a graph: a character for the kind, the vertex count, and then the edges.
# Each character from `?` on holds six bits.

graph6_header <- ">>(?:graph|sparse|di?graph)6<<"

# Without a header, the evidence is a line just as long as its vertex count demands. `|` is also a
# separator, so lines that all hold one must all fit.
is_graph6 <- function(source) {
  if (has_pattern(source$top, paste0("\\A\\s*", graph6_header))) {
    return(TRUE)
  }
  if (has_pattern(source$top, "^ *+[:;&]?+[?-~]*+ *+.")) {
    return(FALSE)
  }
  lines <- utils::head(head_lines(source$top), 100)
  fits <- vapply(lines, function(line) graph6_fields(line, 0)$fits, NA)
  file_extension(source$path) %in% c("g6", "s6", "d6") ||
    isTRUE(fits[1] && (all(fits) || !all(grepl("|", lines, fixed = TRUE))))
}

read_graph6 <- function(source) {
  text <- trim_lines(swap_pattern(swap_pattern(source$text, graph6_header, ""), "\t", " "))
  check_lines(source, text, "[:&]?[?-~]+|;[?-~]*", "a graph in graph6 or sparse6")
  lines <- strsplit(text, "\n", fixed = TRUE)[[1]]
  rows <- which(nzchar(lines))
  rows <- rows[choose_graphs(source, length(rows))]
  previous <- NULL
  lapply(rows, function(row) {
    previous <<- decode_graph6(source, row, graph6_fields(lines[[row]], previous$n), previous)
  })
}

# The `kind`, the count `n`, the `digits` of the edges, and whether their number `fits`. A line of
# the kind `;` lists what changed since the previous graph, and so has no count of its own.
graph6_fields <- function(line, previous_n) {
  digits <- utf8ToInt(line) - 63L
  kind <- if (digits[[1]] < 0) substr(line, 1, 1) else ""
  digits <- digits[digits >= 0]
  if (kind == ";") {
    return(list(kind = kind, n = previous_n, digits = digits, fits = !is.null(previous_n)))
  }
  place <- if (!digits[1] %in% 63) 1 else if (!digits[2] %in% 63) 2:4 else 3:8
  n <- sum(digits[place] * 64^(max(place) - place))
  digits <- digits[-seq_len(max(place))]
  bits <- if (kind == "&") n^2 else choose(n, 2)
  fits <- !is.na(n) && (kind == ":" || length(digits) == ceiling(bits / 6))
  list(kind = kind, n = n, digits = digits, fits = fits)
}

decode_graph6 <- function(source, line, fields, previous) {
  if (!fields$fits) {
    refuse_line(source, line, "format", c(
      x = "It is no whole graph in graph6 or sparse6.",
      i = "Check that the line is complete, and that the file has not lost its start."
    ))
  }
  n <- fields$n
  check_vertex_count(source, n, line)
  bits <- bitwAnd(rep(fields$digits, each = 6), c(32L, 16L, 8L, 4L, 2L, 1L)) > 0
  ends <- switch(fields$kind,
    ":" = sparse6_edges(bits, n),
    ";" = toggle_edges(previous, sparse6_edges(bits, n)),
    "&" = square_edges(which(bits[seq_len(n^2)]) - 1, n),
    triangle_edges(which(bits[seq_len(choose(n, 2))]) - 1, n)
  )
  c(ends, n = n)
}

square_edges <- function(cells, n) {
  list(from = cells %/% n + 1, to = cells %% n + 1)
}

# The cells above the diagonal count from 0, column by column.
triangle_edges <- function(cells, n) {
  to <- findInterval(cells, choose(seq_len(n) - 1, 2))
  list(from = cells - choose(to - 1, 2) + 1, to = to)
}

# Each item is a bit that moves on to the next vertex, and a vertex. A later vertex is jumped to,
# and any other is a neighbour. The padding runs past the last vertex.
sparse6_edges <- function(bits, n) {
  width <- ceiling(log2(max(n, 1)))
  items <- matrix(bits[seq_len(length(bits) %/% (width + 1) * (width + 1))], width + 1)
  steps <- cumsum(items[1, ])
  named <- colSums(items[-1, , drop = FALSE] * 2^(width - seq_len(width)))
  current <- steps + cummax(c(0, named - steps))[seq_along(steps)]
  edge <- named <= current & current < n
  list(from = named[edge] + 1, to = current[edge] + 1)
}

toggle_edges <- function(previous, changes) {
  ends <- Map(c, previous[c("from", "to")], changes)
  pairs <- pair_ids(ends$from, ends$to)
  lapply(ends, `[`, tabulate(pairs, length(pairs)) %% 2 == 1)
}
