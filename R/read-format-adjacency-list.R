# Adjacency lists: a line holds a vertex and then its neighbours. Cytoscape's SIF has a relation
# between the two, and LGL gives each neighbour a line below `# vertex`.

read_adjacency_list <- function(source, relation = FALSE) {
  text <- swap_pattern(source$text, "^[ \t]*[#%].*|[][]", "")
  table <- split_comments(source, swap_pattern(text, "^ *[^\\s:\"]+\\K *(?::|->)(?=\\s|$)", " "))
  # Only tabs let a label hold a space. After a colon, neighbours are separated in any way.
  if (table$sep != "\t" && has_pattern(text, "\\A\\s*[^\\s:\"]+ *(?::|->)\\s")) {
    table[c("text", "sep")] <- list(trim_lines(swap_pattern(table$text, "[,;]", " ")), " ")
  }
  table$quote <- choose_quote(table)
  rows <- table_rows(table, table$text)
  list_instance(if (relation) lapply(rows, `[`, -2) else rows)
}

list_instance <- function(rows, heads = vapply(rows, `[[`, "", 1), lists = lapply(rows, `[`, -1)) {
  from <- rep(heads, lengths(lists))
  to <- as.character(unlist(lists))
  filled <- nzchar(to)
  # The heads go in as loops, so that a vertex with no neighbour counts.
  ids <- number_vertices(c(heads, from[filled]), c(heads, to[filled]))
  edges <- seq_along(ids$from) > length(heads)
  list(
    from = ids$from[edges], to = ids$to[edges], n = length(ids$labels),
    vertices = list(name = own_names(ids$labels)), layout = "an adjacency list"
  )
}

read_lgl <- function(source) {
  text <- squeeze_spaces(source$text)
  check_lines(source, text, "# ?\\S+|[^#\\s]\\S*(?: [-+.\\deE]+)?", "a vertex as in LGL")
  lines <- find_all(text, "^.+")$text
  heading <- startsWith(lines, "#")
  if (!heading[[1]]) {
    refuse_content(source, row_line(text, 1), "`# vertex` as in LGL")
  }
  labels <- capture(lines, "^(?:# ?)?(\\S+)")[, 1]
  owner <- factor(cumsum(heading)[!heading], seq_len(sum(heading)))
  list_instance(heads = labels[heading], lists = unname(split(labels[!heading], owner)))
}

# The instance if the table is an adjacency list with no mark, else NULL. The evidence is that each
# vertex has one line, and that the later cells are vertices too.
try_adjacency_list <- function(table) {
  if (!may_be_list(table)) {
    return(NULL)
  }
  rows <- drop_size_row(table_rows(table, paste(table$text, collapse = "")))
  by_place <- lapply(0:1, function(first) as_labels(seq_along(rows) + first - 1))
  mutual <- Find(is_mutual, c(
    list(list_instance(rows)), lapply(by_place, list_instance, rows = NULL, lists = rows)
  ))
  mutual %||% one_way_list(table, rows) %||% relation_list(rows)
}

drop_size_row <- function(rows) {
  size <- suppressWarnings(as.double(unlist(rows[1])))
  sized <- length(size) %in% 1:2 && size[[1]] %in% (length(rows) - 1) && any(lengths(rows) > 2)
  # The last vertex, counted from 0, may come first with one neighbour. It has no other line.
  vertex <- sized && length(size) == 2 && !rows[[1]][[1]] %in% vapply(rows[-1], `[[`, "", 1) &&
    !size[[2]] %in% (sum(lengths(rows[-1]) - 1) / 1:2)
  if (sized && !vertex) rows[-1] else rows
}

# Spares other tables the full test. Where rows are equal, those that one row lists must list it.
may_be_list <- function(table) {
  top <- table$rows[-1]
  cells <- as.character(unlist(top))
  if (max(lengths(table$rows), 0) < 3 || any(
    length(top) == 0, !is.null(konect_kind(table)), has_pattern(cells, "^-?\\d*[.,]\\d+$"),
    looks_like_date(cells), named_pair(table$rows[[1]])$certain
  )) {
    return(FALSE)
  }
  last <- top[[length(top)]]
  lists_back <- function(label) {
    any(has_pattern(table$text, paste0("^\"?\\Q", label, "\\E\\b.*\\b\\Q", last[[1]], "\\E\\b")))
  }
  widths <- length(unique(lengths(top)))
  once <- !anyDuplicated(vapply(top, `[[`, "", 1))
  any(length(top) < 199, widths > 1 & once, widths > 2 & all(is_value(cells))) ||
    (once && is.null(Find(Negate(lists_back), last[-1])))
}

# Whether every edge is listed once at each of its two ends.
is_mutual <- function(instance) {
  pairs <- pair_ids(instance$from, instance$to)
  all(instance$from != instance$to, tabulate(pairs)[pairs] == 2) &&
    !anyDuplicated(2 * pairs + (instance$from < instance$to))
}

# NetworkX lists an edge at one end only. Then the rows must differ in length as no table's do.
one_way_list <- function(table, rows) {
  heads <- vapply(rows, `[[`, "", 1)
  later <- unlist(lapply(rows, `[`, -(1:2)))
  widths <- unique(lengths(rows))
  if (anyDuplicated(heads) || any(vapply(rows, function(x) anyDuplicated(x[-1]) > 0, NA))) {
    return(NULL)
  }
  closed <- all(unlist(rows) %in% heads, 1 %in% widths | diff(range(widths)) > 1)
  known <- mean(later %in% c(heads, vapply(rows, `[`, "", 2)))
  alike <- length(unique(by_distinct(unlist(rows), looks_like_number))) == 1
  if (closed || all(length(widths) > 2, alike, nzchar(later), known >= 0.25)) list_instance(rows)
}

# SIF: the second cell is no vertex, and some lines have more than one vertex after it.
relation_list <- function(rows) {
  vertices <- unlist(lapply(rows, function(x) x[c(1, 3)]))
  later <- unlist(lapply(rows, `[`, -(1:3)))
  relations <- vapply(rows[lengths(rows) > 1], `[[`, "", 2)
  if (all(
    !2 %in% lengths(rows), 3 %in% lengths(rows), any(later %in% vertices),
    anyDuplicated(relations) > 0, !relations %in% c(vertices, later), !is_value(unique(relations))
  )) {
    list_instance(lapply(rows, `[`, -2))
  }
}
