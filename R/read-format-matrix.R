# Matrices: a row and a column for each vertex, or rows and columns for the two sides of a bipartite
# graph. Above may stand the size and the vertices' weights, as in the benchmark of Shyu, Yin and
# Lin. Every cell that is not zero is an edge.

# What each cell holds: "zero", "one", another "number", a "gap" for no value, or a "word".
cell_kinds <- function(cells) {
  patterns <- c(
    gap = "|na|nan|-|inf", zero = "[-+]?0*[.,]?0*(?:e[-+]?\\d+)?|false",
    one = "1(?:[.,]0*(?:e\\+0+)?)?|true"
  )
  cells[] <- by_distinct(cells, function(x) {
    kinds <- ifelse(looks_like_number(x), "number", "word")
    for (kind in rev(names(patterns))) {
      kinds[has_pattern(x, paste0("(?i)^(?:", patterns[[kind]], ")$"))] <- kind
    }
    kinds
  })
  cells
}

# The instance if the table is a matrix, else NULL. With `sure`, the user has said that it is.
try_matrix <- function(table, sure = FALSE) {
  look <- if (sure) "like" else matrix_look(table)
  if (look == "unlike") {
    return(NULL)
  }
  rows <- matrix_rows(table_rows(table, paste(table$text, collapse = "")))
  grid <- if (length(rows) > 1) sized_grid(rows) %||% labelled_grid(rows)
  mode <- if (!is.null(grid)) matrix_mode(grid, sure)
  if (!is.null(mode)) {
    grid_instance(table$source, grid, mode)
  } else if (look == "like") {
    refuse_file(table$source, "format", c(
      x = "It looks like a matrix, but is not square or holds more than numbers.",
      i = "Check that it is complete. If rows and columns are two sides of a graph, give
           {.code format = \"matrix\"}."
    ))
  }
}

# Whether the top is "like" nothing but a matrix, "unlike" one, or "open" to both readings.
matrix_look <- function(table) {
  top <- spread_bits(table$rows)
  width <- max(lengths(top), 0)
  if (width < 3 || any(named_pair(top[[1]])$certain, !is.null(konect_kind(table)))) {
    return("unlike")
  }
  inner <- cell_kinds(as.character(unlist(lapply(top[-(1:2)], `[`, -1))))
  binary <- all(inner %in% c("zero", "one", "gap"))
  sparse <- width > 3 && sum(inner %in% c("zero", "gap")) > length(inner) / 4
  labelled <- cell_kinds(rev(top)[[1]][1]) == "word"
  if (sparse && any(binary, labelled & top[[1]][1] == "")) {
    "like"
  } else if (any(all(sparse, labelled, inner != "word"), binary, length(top) <= 2 * width + 3)) {
    "open"
  } else {
    "unlike"
  }
}

# Without titles, and the rules and totals of a spreadsheet.
matrix_rows <- function(rows) {
  rows <- spread_bits(rows)
  heads <- vapply(rows, `[`, "", 1)
  title <- lengths(rows) <= max(lengths(rows), 0) / 2 & !is_value(heads)
  totals <- seq_along(rows) == length(rows) & is_total(heads)
  rows <- rows[cumprod(title) == 0 & !totals]
  if (length(rows) > 2 && is_units_row(rows[[2]])) rows[-2] else rows
}

is_total <- function(labels) {
  tolower(labels) %in% c("total", "totals", "sum")
}

# nauty writes a row as `0110`.
spread_bits <- function(rows) {
  last <- unlist(utils::tail(rows, 1))
  if (length(last) != 1 || !has_pattern(last, "^[01]{3,}$")) {
    return(rows)
  }
  packed <- vapply(rows, function(x) length(x) == 1 && nchar(x) == nchar(last), NA)
  replace(rows, packed, strsplit(unlist(rows[packed]), ""))
}

# A grid has a matrix of `cells`, and perhaps labels for its `rows` and `columns`, and `weights`.
# This one starts with its size, so its lines may break anywhere.
sized_grid <- function(rows) {
  size <- rows[[1]]
  if (length(size) > 2 || !all(has_pattern(size, "^[1-9]\\d{0,7}$"))) {
    return(NULL)
  }
  size <- as.double(size)
  n <- size[[1]]
  cells <- unlist(rows[-1])
  if (length(cells) %in% (n^2 + c(0, n))) {
    weights <- if (length(cells) > n^2) cells[seq_len(n)]
    list(cells = matrix(utils::tail(cells, n^2), n, byrow = TRUE), weights = weights)
  } else if (length(rows) == n + 1 && all(lengths(rows[-1]) %in% size[2])) {
    list(cells = matrix(cells, n, byrow = TRUE), sided = TRUE)
  }
}

labelled_grid <- function(rows) {
  first <- rows[[1]]
  width <- max(lengths(rows), 2)
  numbered <- identical(first, as_labels(seq_along(first) - identical(first[[1]], "0")))
  unnamed <- any(first[[1]] == "", numbered & length(first) < width)
  headed <- any(unnamed, cell_kinds(first[-1]) == "word", length(rows) == width + 1)
  body <- rows[seq_along(rows) > headed]
  if (length(body) < 2 || !any(headed, all(lengths(rows) == width))) {
    return(NULL)
  }
  # Empty cells at the end of a row are gone.
  cells <- t(vapply(body, function(x) c(x, character(width))[seq_len(width)], character(width)))
  heads <- cell_kinds(cells[, 1])
  labelled <- any(unnamed, heads == "word", width == length(body) + 1 & heads == "number")
  weighs <- all(headed, !labelled, !numbered, is_value(first))
  kept <- seq_len(width) > labelled & !(seq_len(width) == width & is_total(rev(first)[[1]]))
  list(
    cells = cells[, kept, drop = FALSE], rows = if (labelled) cells[, 1],
    columns = if (headed && !weighs) c(character(width - length(first)), first)[kept],
    weights = if (weighs) first
  )
}

# "one" if rows and columns are the same vertices, "two" if they are two sides, and NULL if nothing
# shows that this is a matrix.
matrix_mode <- function(grid, sure) {
  kinds <- cell_kinds(grid$cells)
  n <- nrow(kinds)
  same <- names_match(grid)
  # Between the same labels, one mark such as `x` may stand for an edge or fill the diagonal.
  marks <- unique(grid$cells[kinds == "word"])
  if (any(anyDuplicated(grid$rows) > 0, length(marks) > same, marks %in% grid$rows)) {
    return(NULL)
  }
  empty <- kinds == "zero" | kinds == "gap"
  binary <- all(empty | kinds == "one")
  worded <- !all(is_value(grid$rows %||% 0))
  shape <- c(hollow = all(diag(empty)), mirrored = identical(grid$cells, t(grid$cells)))
  sided <- any(grid$sided, length(grid$rows) > 0 & length(grid$columns) > 0)
  apart <- all(sided, !same, worded | !all(has_pattern(grid$columns, "^[VX]?\\d+$")))
  # A small table of numbers can have one of these traits by chance.
  clues <- c(sure, binary, same & (worded | n > 3), sum(shape, n > 3) > 1, n > 10)
  one <- if (apart) all(shape) else any(clues)
  if (one && n == ncol(kinds)) {
    "one"
  } else if (any(sure, sided & binary, all(sided, worded, ncol(kinds) > 2, mean(empty) >= 0.25))) {
    "two"
  }
}

# R makes a column's name syntactic, and leaves a row's alone.
names_match <- function(grid) {
  length(grid$rows) > 0 && length(grid$rows) == length(grid$columns) &&
    setequal(make.names(grid$rows), make.names(grid$columns))
}

grid_instance <- function(source, grid, mode) {
  kinds <- cell_kinds(grid$cells)
  if (names_match(grid) && !anyDuplicated(make.names(grid$rows))) {
    kinds <- kinds[, match(make.names(grid$rows), make.names(grid$columns)), drop = FALSE]
  }
  if (mode == "one") {
    diag(kinds)[diag(kinds) %in% c("word", "gap")] <- "blank"
  }
  if (all(c("gap", "zero") %in% kinds)) {
    signal_warning("format", "Cells with no value in {.file {source$path}} were read as no edge.")
  }
  ends <- square_edges(which(t(kinds) %in% c("one", "number", "word")) - 1, ncol(kinds))
  if (mode == "two") {
    return(two_mode_instance(source, grid, ends))
  }
  weights <- if (!is.null(grid$weights)) {
    parse_numbers(grid$weights, "weight", source, function(k) NULL)
  }
  vertices <- list(name = own_names(grid$rows %||% grid$columns), weight = weights)
  layout <- paste0(if (!is.null(weights)) "vertex weights and ", "an adjacency matrix")
  c(ends, list(n = nrow(kinds), vertices = vertices, layout = layout))
}

two_mode_instance <- function(source, grid, ends) {
  rows <- grid$rows %||% seq_len(nrow(grid$cells))
  columns <- grid$columns %||% seq_len(ncol(grid$cells))
  instance <- bipartite_instance(ends$from, ends$to, rows, columns)
  common <- intersect(rows, columns)
  if (length(common) == 0) {
    instance$vertices$name <- c(rows, columns)
  } else if (!all(is_value(common))) {
    signal_warning("layout", c(
      "The rows and columns of {.file {source$path}} were read as two sides, but share
       {.val {common[[1]]}}.",
      i = "If they are the same vertices, give each a row and a column."
    ))
  }
  c(instance, layout = "the matrix of a bipartite graph")
}
