# What igraph parses. It gets a clean UTF-8 copy of one graph, on the same lines as in the file.

# `format` is igraph's name for it.
parse_with_igraph <- function(source, text, format) {
  path <- temporary_copy(source, text)
  on.exit(unlink(path))
  reason <- function(condition) {
    sub("^At \\S+ ?: ", "", iconv(conditionMessage(condition), "UTF-8", "UTF-8", sub = "?"))
  }
  notes <- character()
  graph <- withCallingHandlers(
    tryCatch(keep_interrupts(igraph::read_graph(path, format)), error = identity),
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
  edges <- igraph::as_edgelist(graph, names = FALSE)
  vertices <- lapply(igraph::vertex_attr(graph), function(x) if (is.character(x)) as_utf8(x) else x)
  list(from = edges[, 1], to = edges[, 2], n = igraph::vcount(graph), vertices = vertices)
}

# The name is the first attribute that tells all vertices apart.
name_vertices <- function(instance) {
  vertices <- instance$vertices
  candidates <- lapply(vertices[intersect(c("name", "label", "id"), names(vertices))], as_labels)
  distinct <- function(x) !anyNA(x) && all(nzchar(x)) && !anyDuplicated(x)
  instance$vertices$name <- Find(distinct, candidates)
  instance
}

# igraph passes over what it does not expect, so its result is held against the file's own elements.
check_elements <- function(source, instance, vertices, edges) {
  if (instance$n != vertices || length(instance$from) != edges) {
    signal_warning("count", c(
      "{.file {source$path}} declares {vertices} vert{?ex/ices} and {edges} edge{?s}, but
       {instance$n} and {length(instance$from)} were read.",
      i = "Check that each vertex is declared once, and that the edges name no other."
    ))
  }
}
