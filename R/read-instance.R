#' Read graphs from a file
#'
#' Reads the formats in which vertex cover instances and real networks are published. The format is
#' told from the content, so the file's name rarely matters. `read_instance()` gives a file's graph,
#' or its first with a warning. `read_instances()` gives all of them.
#'
#' @section Formats:
#' * `"dimacs"`: `p edge`, `p edges`, `p col` or `p sp`, then `e u v` or `a u v`. Weights are on `n`
#'   or `v` lines; a vertex without one weighs 1.
#' * `"pace"`: `p td`, `p tw` and the like, then `u v`.
#' * `"metis"`: every `fmt`. A blank line is a vertex with no edge. Further weights go to
#'   `weight_2`, `weight_3` and so on.
#' * `"graph6"` and `"sparse6"` are one reader, of nauty's lists with a graph a line. It also reads
#'   digraph6 and incremental sparse6.
#' * `"matrixmarket"`: the coordinate form. Every stored entry is an edge. A matrix that is not
#'   square is a bipartite graph.
#' * `"matrix"`: an adjacency matrix, with or without labels. A cell is an edge unless it is 0,
#'   empty, `NA`, `Inf` or `-`, and on the diagonal it is a loop. The size and the vertices' weights
#'   may stand above, as in the benchmark of Shyu, Yin and Lin. If rows and columns have different
#'   labels, they are the sides of a bipartite graph.
#' * `"adjlist"`: a line has a vertex, perhaps a colon, and its neighbours. `"sif"` has a relation
#'   after the vertex, and `"lgl"` a line for each neighbour below `# vertex`.
#' * `"edgelist"`, `"csv"`, `"snap"` and `"konect"` are one reader, of one edge a line. Columns are
#'   found as in [read_events()]. A first line `n m` gives the size. A file that also deletes edges
#'   gives the graph at its end, and one with starts and ends gives all its edges.
#' * With no name: the size, the vertices' weights, and then an edge a line. The weights stand on
#'   one line, one a line, or each after its vertex.
#' * `"gml"`, `"graphml"` and `"pajek"` keep the vertex attributes that [igraph::read_graph()]
#'   finds. `name` is the first of `name`, `label` and `id` that tells all vertices apart. A group
#'   in nested GraphML is a vertex beside its members. Of a Pajek project only the networks are
#'   read, with the edges of all relations and times.
#'
#' Other formats, such as DOT, GEXF and JSON, are refused by their name.
#'
#' The two sides of a bipartite file (KONECT's `% bip`, or numbered columns `user` and `item`) get
#' the vertex attribute `type`. Where their labels could clash, they are named `L1`, `L2`, ... and
#' `R1`, `R2`, ....
#'
#' @section When a file can be read in two ways:
#' A layout with no mark of its own is recognised only if the whole file bears it out: a matrix by
#' its shape, an adjacency list by naming vertices throughout, weights by the stated counts. A
#' message then names it. Anything else is taken to have an edge a line.
#'
#' Columns are found by their names, or else by what they hold. Where a second reading remains, a
#' warning of class `dyncover_warning_columns` gives the arguments for both. Give one of them, and
#' nothing is guessed in its place. Without a header no guess is certain, so look at the message
#' that says which columns were read.
#'
#' @section Files as people save them:
#' * Files may be compressed (gzip, bzip2, xz), or be the one data file in a zip or tar archive. An
#'   archive may also hold two tables, named after edges or links and after nodes or vertices.
#' * UTF-8, UTF-16 and UTF-32 are recognised. Other text is read as Latin-1, with a message.
#' * Cells are separated by spaces, tabs, commas, semicolons or `|`, and may be quoted.
#' * Titles, empty rows and lines that start with `#` or `%` are skipped. Among text labels a
#'   hashtag is a label.
#' * Labels are text: `NA`, `007` and `7` are three vertices. Only whole numbers that a program
#'   wrote as `1e+05`, or all as `1.0`, become plain digits. A message points out labels that differ
#'   only in case, and a stray word among numbered vertices. `NA` among these gives a warning.
#' * A header whose count is off gives a warning. What is broken or ambiguous gives an error, whose
#'   fields `path` and `line` say where; see [dyncover-conditions].
#'
#' @section Limits:
#' A file holds at most 2 GB once unpacked, and is read into memory whole. A table of edges has at
#' most 1,000 columns. A header may promise at most 100 million vertices, and a complement may have
#' at most 50 million edges; more is refused before anything is allocated.
#'
#' @param path A string: the path of the file.
#' @param ... Must be empty. Give the options after it by name.
#' @param format `NULL` to tell the format from the content, or a string from the list below.
#' @param complement `TRUE` or `FALSE`. `TRUE` gives the complement graph, without loops. Use it for
#'   clique benchmarks: the vertices outside a cover of the complement are a clique.
#' @param from,to The columns of a table that hold the two vertices, each as a name (a string,
#'   in any letter case) or a position (a number). `NULL` finds them.
#' @param header `TRUE` if the table's first line is a header, `FALSE` if it is data, or `NULL` to
#'   tell from the content.
#' @param encoding `NULL`, or a string from [iconvlist()] such as `"CP1251"`.
#' @param op The column that says whether a line adds or deletes its edge, as a name (a string) or a
#'   position (a number). `NULL` finds it, and `NA` says that there is none.
#' @param vertices `NULL`, or a table with a row for each vertex, as a path (a string) or a data
#'   frame. The column that holds all the labels of the edges names the vertices. The weights are
#'   the column `weight`, `cost` or `w`, or the second of two with no header. Other columns become
#'   attributes. The graph has the table's vertices in the table's order, also those with no edge.
#'
#' @return `read_instance()` returns an undirected igraph without repeated edges. Loops stay. Vertex
#'   weights are in the vertex attribute `weight`; edge weights are left out. The file's labels are
#'   in the vertex attribute `name`, unless they are just the numbers from 1 to n.
#'
#'   `read_instances()` returns a plain list of such graphs, in the order of the file.
#' @seealso [write_instance()], and [read_events()] for graphs that change.
#' @export
#' @examples
#' path <- tempfile()
#' writeLines(c("p edge 3 2", "n 1 5", "n 2 1", "n 3 4", "e 1 2", "e 2 3"), path)
#' graph <- read_instance(path)
#' igraph::V(graph)$weight
#' read_instance(path, complement = TRUE)
#'
#' writeLines(c("Source;Target", "Ann;Bo", "Bo;Cy"), path)
#' read_instance(path)
#' read_instance(path, vertices = data.frame(id = c("Ann", "Bo", "Cy"), weight = c(1, 5, 2)))
#'
#' # The connected graphs on four vertices, from nauty's `geng -c 4`.
#' writeLines(c("CF", "CU", "CV", "C]", "C^", "C~"), path)
#' vapply(read_instances(path), function(graph) vertex_cover(graph)$weight, 0)
#' unlink(path)
read_instance <- function(path, ..., format = NULL, complement = FALSE, from = NULL, to = NULL,
                          header = NULL, encoding = NULL, op = NULL, vertices = NULL) {
  check_no_dots(...)
  check_given(path)
  read_graphs(path, format, complement, from, to, header, encoding, op, vertices, all = FALSE)[[1]]
}

#' @rdname read_instance
#' @export
read_instances <- function(path, ..., format = NULL, complement = FALSE, from = NULL, to = NULL,
                           header = NULL, encoding = NULL, op = NULL, vertices = NULL) {
  check_no_dots(...)
  check_given(path)
  read_graphs(path, format, complement, from, to, header, encoding, op, vertices, all = TRUE)
}

read_graphs <- function(path, format, complement, from, to, header, encoding, op, vertices, all,
                        call = caller_env()) {
  path <- check_string(path, call = call)
  format <- if (!is.null(format)) check_choice(format, instance_formats, call = call)
  complement <- check_flag(complement, call = call)
  given <- list(
    from = check_column_argument(from, call = call), to = check_column_argument(to, call = call),
    op = check_column_argument(op, TRUE, call = call), end = NA
  )
  header <- if (!is.null(header)) check_flag(header, call = call)
  encoding <- if (!is.null(encoding)) check_string(encoding, call = call)
  if (!any(is.null(vertices), is.data.frame(vertices), rlang::is_string(vertices))) {
    refuse_argument(vertices, "a path or a data frame", "vertices", call)
  }

  source <- open_source(path, encoding, call, all)
  vertices <- open_vertices(vertices, source, encoding)
  lapply(unname(parse_instances(source, format, given, header)), function(instance) {
    if (!is.null(vertices)) {
      instance <- join_vertices(instance, vertices, source)
    }
    if (complement) {
      instance <- complement_instance(source, instance)
    }
    graph_from_pairs(instance$from, instance$to, instance$n, instance$vertices)
  })
}

instance_formats <- c(
  "dimacs", "pace", "metis", "matrixmarket", "edgelist", "csv", "snap", "konect", "gml", "graphml",
  "pajek", "graph6", "sparse6", "matrix", "adjlist", "sif", "lgl"
)

# An instance has the vertex ids `from` and `to`, the count `n`, and the attributes of `vertices`.
parse_instances <- function(source, format, given, header) {
  switch(format %||% detect_format(source) %||% "unmarked",
    gml = read_gml(source),
    graphml = read_graphml(source),
    pajek = read_pajek(source),
    graph6 = ,
    sparse6 = read_graph6(source),
    dimacs = ,
    pace = list(read_dimacs(source)),
    metis = list(read_metis(source)),
    matrixmarket = list(read_matrix_market(source)),
    matrix = list(try_matrix(clean_table(source), sure = TRUE)),
    adjlist = list(read_adjacency_list(source)),
    sif = list(read_adjacency_list(source, relation = TRUE)),
    lgl = list(read_lgl(source)),
    unmarked = list(read_unmarked(source, given, header)),
    csv = list(read_unmarked(source, given, header, metis = FALSE)),
    list(read_edge_list(clean_table(source), given, header))
  )
}

# A layout with no mark must be borne out by the whole file. What none fits is an edge list.
read_unmarked <- function(source, given, header, metis = TRUE) {
  free <- is.null(c(given$from, given$to))
  metis <- if (all(metis, free, is.null(header))) {
    tryCatch(try_metis(source), dyncover_error = identity)
  }
  if (!is.null(metis) && !inherits(metis, "error")) {
    return(metis)
  }
  table <- clean_table(source)
  instance <- if (free) try_layouts(table, header)
  if (is.null(instance)) {
    return(if (is.null(metis)) read_edge_list(table, given, header) else stop(metis))
  }
  signal_message("layout", c(
    "Read {.file {source$path}} as {instance$layout}.",
    i = "If it has an edge a line, give {.code format = \"edgelist\"}."
  ))
  instance
}

try_layouts <- function(table, header) {
  try_matrix(table) %||%
    if (is.null(header)) try_weight_lines(table$source) %||% try_adjacency_list(table)
}

max_complement_edges <- 5e7

complement_instance <- function(source, instance) {
  size <- choose(instance$n, 2) - length(instance$from)
  if (size > max_complement_edges) {
    refuse_file(source, "limit", c(
      x = "Its complement has {format_count(size)} edges or more, and the limit is
           {format_count(max_complement_edges)}.",
      i = "Use {.code complement = TRUE} only for dense clique instances."
    ))
  }
  graph <- graph_from_pairs(instance$from, instance$to, instance$n)
  graph <- keep_interrupts(igraph::complementer(graph))
  edges <- igraph::as_edgelist(graph, names = FALSE)
  sorted <- order(edges[, 1], edges[, 2])
  instance[c("from", "to")] <- list(edges[sorted, 1], edges[sorted, 2])
  instance
}
