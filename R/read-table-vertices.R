# A table of vertices beside the edges: a row per vertex, with its weight and other attributes.

# With no `vertices` given, an archive may hold them beside the edges.
open_vertices <- function(vertices, source, encoding) {
  if (is.character(vertices)) {
    open_source(vertices, encoding, source$call)
  } else if (is.null(vertices) && !is.null(source$beside)) {
    open_source(source$path, encoding, source$call, member = source$beside)
  } else {
    vertices
  }
}

# `vertices` is a data frame, or the source of a table.
join_vertices <- function(instance, vertices, edge_source) {
  labels <- instance$vertices[["name"]] %||% as_names(seq_len(instance$n))
  table <- if (is.data.frame(vertices)) {
    frame_table(vertices, edge_source)
  } else {
    read_vertex_table(vertices, labels)
  }
  key <- find_key(table, labels)
  ids <- table$labels[[key]]
  place <- match(labels, ids)
  old <- lapply(Filter(Negate(is.null), instance$vertices), `[`, match(ids, labels))
  new <- vertex_attributes(table, key)
  kept <- old[setdiff(names(old), c("name", names(new)))]
  list(
    from = place[instance$from], to = place[instance$to], n = length(ids),
    vertices = c(list(name = own_names(ids)), kept, new)
  )
}

frame_table <- function(frame, source) {
  columns <- lapply(Filter(is.atomic, as.list(frame)), function(x) {
    if (is.factor(x)) as.character(x) else x
  })
  list(
    source = source, names = names(columns), columns = unname(columns),
    labels = unname(lapply(columns, as_labels))
  )
}

read_vertex_table <- function(source, labels) {
  table <- clean_table(source)
  first <- Find(function(cells) length(cells) == most_common(lengths(table$rows)), table$rows)
  numbered <- identical(first[1:3], c("", "0", "1"))
  table <- read_table(table, header = numbered || !any(is_value(first), first %in% labels))
  table$labels <- lapply(seq_len(table$width), function(k) {
    as_names(whole_labels(table_column(table, k)))
  })
  text <- vapply(table$columns, is.character, NA)
  table$columns[text] <- table$labels[text]
  table
}

# The column that names every vertex of the edges, each once.
find_key <- function(table, labels) {
  found <- vapply(table$labels, function(x) sum(labels %in% x), 0)
  titles <- column_titles(table)
  ranked <- order(-found, is_weight_name(titles), !is_vertex_name(titles))
  key <- ranked[1]
  ids <- table$labels[key][[1]]
  twice <- anyDuplicated(ids)
  if (is.na(key) || found[[key]] < length(labels) || twice > 0 || any(ids %in% c(NA, ""))) {
    lacking <- setdiff(labels, ids)
    refuse_file(table$source, "vertex", c(
      x = if (length(lacking) > 0) {
        "The table of vertices has no row for {.val {lacking[[1]]}}, which has an edge."
      } else if (twice > 0) {
        "The table of vertices has two rows for {.val {ids[[twice]]}}."
      } else {
        "The table of vertices has a row that names no vertex."
      },
      i = "Give {.arg vertices} a row for each vertex, spelt as in the edges."
    ))
  }
  key
}

is_weight_name <- function(names) {
  has_pattern(plain_names(names), "^(?:vertex|node)?(?:weights?|w|costs?)$")
}

# Without a header, the one column beside the vertices is their weight.
vertex_attributes <- function(table, key) {
  titles <- replace(column_titles(table), key, "")
  weight <- if (is.null(table$names) && length(titles) == 2) {
    3 - key
  } else {
    c(which(plain_names(titles) == "weight"), which(is_weight_name(titles)))[1]
  }
  titles[titles == "name"] <- "label"
  if (is.na(weight)) {
    signal_message("columns", c(
      "The table of vertices for {.file {table$source$path}} gives no weights.",
      i = "If it has them, name their column {.field weight}."
    ))
  } else {
    titles[[weight]] <- ""
    values <- table$columns[[weight]]
    if (!is.numeric(values) || !all(is.finite(values))) {
      locate <- function(row) if (!is.null(table$text)) table_line(table, row)
      cells <- table$labels[[weight]]
      values <- parse_numbers(cells, "weight", table$source, locate, identical(table$sep, ";"))
    }
  }
  others <- stats::setNames(table$columns, make.unique(titles))[nzchar(titles)]
  c(if (!is.na(weight)) list(weight = as.double(values)), others)
}

check_not_vertex_table <- function(table) {
  if (names_vertex_table(table$titles) && is.null(named_pair(table$titles)) &&
        !anyDuplicated(table$columns[[1]])) {
    refuse_file(table$source, "column", c(
      x = "It is a table of vertices, which has no edges.",
      i = "Give it as {.arg vertices}, beside the file of the edges. Or give {.arg from} and
           {.arg to}."
    ))
  }
}
