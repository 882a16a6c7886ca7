#' Write a graph to a file
#'
#' Writes the formats that vertex cover solvers read. They number the vertices from 1 in igraph's
#' order and have no place for names. Direction is ignored, and repeated edges are written once.
#'
#' | `format` | file extensions | vertex weights | loops |
#' |---|---|---|---|
#' | `"dimacs"` | any other | on `n` lines, to the last digit | yes |
#' | `"pace"` | `.gr` | left out, with a warning | yes |
#' | `"metis"` | `.graph`, `.metis` | whole numbers | an error |
#'
#' @param graph An igraph.
#' @param path A string: the path of the file. It is compressed if it ends in `.gz`, `.bz2` or
#'   `.xz`. A file that is already there is replaced once the new one is complete.
#' @inheritParams read_instance
#' @param format `NULL` to go by the extension of `path`, or one of the strings `"dimacs"`, `"pace"`
#'   and `"metis"`.
#' @param weights `NULL` for the vertex attribute `weight`, if there is one; `NA` for none; or a
#'   numeric vector of finite weights of at least 0, matched by name if it has names.
#'
#' @return `graph`, invisibly.
#' @seealso [read_instance()]
#' @export
#' @examples
#' path <- tempfile(fileext = ".gr")
#' write_instance(igraph::make_ring(4), path)
#' readLines(path)
#' unlink(path)
write_instance <- function(graph, path, ..., format = NULL, weights = NULL) {
  check_no_dots(...)
  check_graph(graph)
  check_given(path)
  path <- check_string(path)
  usual <- switch(file_extension(path), gr = "pace", graph = "metis", metis = "metis", "dimacs")
  format <- if (is.null(format)) usual else check_choice(format, c("dimacs", "pace", "metis"))

  edges <- igraph::as_edgelist(graph, names = FALSE)
  storage.mode(edges) <- "integer"
  edges <- edges[first_of_pair(edges[, 1], edges[, 2]), , drop = FALSE]
  weights <- resolve_weights(graph, weights, whole = FALSE)
  format_lines <- switch(format, dimacs = dimacs_lines, pace = pace_lines, metis = metis_lines)
  lines <- format_lines(edges, as.integer(igraph::vcount(graph)), weights)
  replace_file(path, lines)
  invisible(graph)
}
