# GML, GraphML and Pajek, which igraph parses. It gets a clean UTF-8 copy with the same lines.

read_through_igraph <- function(source, format) {
  text <- switch(format,
    graphml = swap_pattern(source$text, "\\A\\s*<\\?xml[^>\n]*>", ""),
    pajek = clean_pajek(source),
    gml = source$text
  )
  path <- temporary_copy(source, text)
  on.exit(unlink(path))
  graph <- parse_with_igraph(source, path, format)
  edges <- igraph::as_edgelist(graph, names = FALSE)
  vertices <- lapply(igraph::vertex_attr(graph), function(x) if (is.character(x)) as_utf8(x) else x)
  vertices$name <- choose_names(vertices)
  list(from = edges[, 1], to = edges[, 2], n = igraph::vcount(graph), vertices = vertices)
}

parse_with_igraph <- function(source, path, format) {
  reason <- function(condition) {
    sub("^At \\S+ ?: ", "", iconv(conditionMessage(condition), "UTF-8", "UTF-8", sub = "?"))
  }
  notes <- character()
  graph <- withCallingHandlers(
    tryCatch(igraph::read_graph(path, format), error = identity),
    warning = function(warning) {
      notes <<- c(notes, reason(warning))
      invokeRestart("muffleWarning")
    }
  )
  if (inherits(graph, "error")) {
    refuse_file(source, "format", c(
      x = "igraph reports: {reason(graph)}",
      i = "Correct the file, or export it as an edge list."
    ))
  }
  if (length(notes) > 0) {
    signal_warning("format", "While reading {.file {source$path}}, igraph warns: {notes[[1]]}")
  }
  graph
}

# The first attribute that tells all vertices apart.
choose_names <- function(vertices) {
  candidates <- lapply(vertices[intersect(c("name", "label", "id"), names(vertices))], as_labels)
  Find(function(x) !anyNA(x) && all(nzchar(x)) && !anyDuplicated(x), candidates)
}

clean_pajek <- function(source) {
  text <- trim_lines(swap_pattern(source$text, "\t", " "))
  start <- "(?i)^\\*vertices +(\\d+)"
  line <- find_line(text, start)
  if (is.na(line)) {
    return(text)
  }
  n <- as.double(capture(text, start))
  check_vertex_count(source, n, line)
  # igraph knows no title, and none of the partitions and vectors that follow in a project file.
  text <- swap_pattern(blank_top(text, line - 1), "(?is)^\\*(?:partition|vector|network).*", "")
  # Nor does it know the relations of a multiplex network, as in `*Arcs :1 "likes"`.
  text <- swap_pattern(text, "^%.*|^\\*\\w+\\K *:\\d.*", "")
  check_pajek_ids(source, text, n)
  swap_pattern(text, "^\n", "%\n")
}

# igraph names no line for an unknown vertex, and does not always notice one.
check_pajek_ids <- function(source, text, n) {
  lines <- strsplit(text, "\n", fixed = TRUE)[[1]]
  heading <- startsWith(lines, "*")
  section <- tolower(c("", capture(lines[heading], "^\\*(\\w*)")))[cumsum(heading) + 1]
  ids <- c(vertices = "^(\\d+)(?: |$)", edges = "^(\\d+) +(\\d+)(?: |$)")
  ids[["arcs"]] <- ids[["edges"]]
  for (name in names(ids)) {
    rows <- which(section == name & !heading & nzchar(lines))
    found <- as.double(t(capture(lines[rows], ids[[name]])))
    locate <- function(k) rows[[ceiling(k * length(rows) / length(found))]]
    if (anyNA(found)) {
      refuse_content(source, locate(which(is.na(found))[[1]]), "the numbers of vertices")
    }
    check_id_range(source, found, n, locate)
  }
}
