# Pajek: sections under headings with a star. A network is `*Vertices` and the sections of edges
# after it. A project holds several objects, of which partitions and vectors have `*Vertices` too.

pajek_objects <- c("partition", "vector", "permutation", "cluster", "hierarchy")

read_pajek <- function(source) {
  sections <- pajek_sections(source)
  before <- c("", utils::head(sections$name, -1))
  opens <- sections$name == "vertices" & !before %in% pajek_objects
  object <- cumsum(sections$name %in% c("network", pajek_objects) | opens)
  networks <- object[opens]
  if (length(networks) == 0) {
    refuse_file(source, "format", c(
      x = "It holds no Pajek network, only partitions, vectors or the like.",
      i = "Give the {.file .net} file, or a project that has a {.code *Network}."
    ))
  }
  stray <- match(TRUE, sections$name %in% names(pajek_readers) & !object %in% networks)
  if (!is.na(stray)) {
    refuse_content(source, sections$line[[stray]], "a network's `*Vertices` before its edges")
  }
  lapply(networks[choose_graphs(source, length(networks))], function(k) {
    read_pajek_network(source, sections[object == k, ])
  })
}

# A row per section: its `name`, its `heading` and that one's `line`, and the `text` below it.
pajek_sections <- function(source) {
  # A spreadsheet puts its own separator between the fields.
  sep <- capture(source$text, "(?i)^\\*vertices([,;])")[[1]]
  gaps <- paste0("\"[^\"\n]*\"(*SKIP)(*F)|[\t", if (!is.na(sep)) sep, "]")
  text <- swap_pattern(trim_lines(swap_pattern(source$text, gaps, " ")), "^[%#].*", "")
  headings <- find_all(text, "^\\*.*")
  data.frame(
    name = tolower(capture(headings$text, "^\\* *(\\w*)")[, 1]), heading = headings$text,
    line = lines_before(text, headings$start) + 1,
    text = cut_text(text, headings$end + 1, c(headings$start[-1] - 1, .Machine$integer.max))
  )
}

read_pajek_network <- function(source, sections) {
  # Each text gets back the lines above it, so that faults are named with their own line.
  section <- function(k) paste0(strrep("\n", sections$line[[k]] - 1), sections$text[[k]])
  size <- as.double(capture(sections$heading[[1]], "^\\S+ +(\\d+)(?: +(\\d+))?"))
  if (is.na(size[[1]]) || isTRUE(size[[2]] > size[[1]])) {
    refuse_content(source, sections$line[[1]], "the number of vertices")
  }
  check_vertex_count(source, size[[1]], sections$line[[1]])
  instance <- pajek_vertices(source, section(1), size, alone = nrow(sections) == 1)
  edges <- lapply(seq_len(nrow(sections))[-1], function(k) {
    read <- pajek_readers[[sections$name[[k]]]]
    if (is.null(read)) {
      refuse_content(source, sections$line[[k]], "a Pajek section such as `*Edges` or `*Arcs`")
    }
    # A line may start with the number of its relation, and end with the times at which it holds.
    read(source, squeeze_spaces(swap_pattern(section(k), "^\\d+ *:|\\[[-\\d,* ]*\\]", " ")), size)
  })
  if (any(has_pattern(sections$text[-1], "\\[[-\\d,* ]+\\]"))) {
    signal_message("stream", "{.file {source$path}} has time marks. This graph has all its edges.")
  }
  for (end in c("from", "to")) {
    instance[[end]] <- as.double(unlist(lapply(edges, `[[`, end)))
  }
  instance
}

# igraph knows the vertices' coordinates and styles. Where it does not, their labels still count.
pajek_vertices <- function(source, text, size, alone) {
  check_lines(source, text, "\\d+(?: .*)?", "the number of a vertex")
  if (alone && has_pattern(text, "\\d") && !has_pattern(text, "\\d ")) {
    refuse_file(source, "format", c(
      x = "It is a Pajek partition or vector, which has no edges.",
      i = "Give the {.file .net} file."
    ))
  }
  ids <- as.double(find_all(text, "^\\d+")$text)
  check_id_range(source, ids, size[[1]], function(row) row_line(text, row))
  heading <- paste(c("*Vertices", as_labels(size[!is.na(size)])), collapse = " ")
  parse <- function(text) {
    lines <- swap_pattern(text, "\\A\n+|\n\\K\n+", "")
    name_vertices(parse_with_igraph(source, c(heading, "\n", lines, "*Edges\n"), "pajek"))
  }
  label <- "(?>\"[^\"\n]*\"|\\S+)"
  text <- swap_pattern(text, paste0("^\\d+ +", label, ".*?\\K *\\[[-\\d,* ]*\\]"), "")
  # A label may lack both quotation marks, or the closing one.
  text <- swap_pattern(text, "^(\\d+) +(?|([^\"\\s]+)|\"([^\"\n]*)$)", "\\1 \"\\2\"")
  tryCatch(parse(text), dyncover_error_format = function(error) {
    instance <- parse(swap_pattern(text, paste0("^\\d+ +", label, "\\K.+"), ""))
    signal_warning("format", "Only the labels of the vertices in {.file {source$path}} were read.")
    instance
  })
}

pajek_pairs <- function(source, text, size) {
  check_lines(source, text, "\\d+ \\d+(?: .*)?", "the numbers of vertices")
  ends <- read_id_pairs(source, swap_pattern(text, "^\\d+ \\d+\\K .+", ""))
  for (ids in ends) {
    check_id_range(source, ids, size[[1]], function(row) row_line(text, row))
  }
  list(from = ends[[1]], to = ends[[2]])
}

pajek_lists <- function(source, text, size) {
  check_lines(source, text, "\\d+(?: -?\\d+)*+", "the numbers of vertices")
  rows <- strsplit(find_all(text, "^.+")$text, " ", fixed = TRUE)
  ids <- abs(as.double(unlist(rows)))
  row <- rep(seq_along(rows), lengths(rows))
  check_id_range(source, ids, size[[1]], function(k) row_line(text, row[[k]]))
  listed <- duplicated(row)
  list(from = ids[!listed][row[listed]], to = ids[listed])
}

# A two-mode network has a row for each vertex of the first mode, and a column for each other.
pajek_matrix <- function(source, text, size) {
  check_lines(source, text, "[-+.\\deE ]+", "a row of numbers")
  first <- max(size[[2]], 0, na.rm = TRUE)
  shape <- c(if (first > 0) first else size[[1]], size[[1]] - first)
  cells <- find_all(text, "\\S+")$text
  if (length(cells) != prod(shape)) {
    refuse_file(source, "format", c(
      x = "Its matrix has {format_count(length(cells))} cells, not {format_count(prod(shape))}.",
      i = "Check that the file is complete."
    ))
  }
  ends <- square_edges(which(cell_kinds(cells) != "zero") - 1, shape[[2]])
  list(from = ends$from, to = ends$to + first)
}

pajek_readers <- list(
  edges = pajek_pairs, arcs = pajek_pairs, edgeslist = pajek_lists, arcslist = pajek_lists,
  matrix = pajek_matrix
)
