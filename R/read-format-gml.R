# GML: keys with values, where a value in brackets is a list of keys again.

# Strings and comments can hold anything, so every search passes over them.
gml_opaque <- "\"[^\"]*+\"|^[ \t]*#.*"

# The lists that have this key and lie in no other list of `text`, or in its outermost if `inside`.
gml_lists <- function(text, key, inside = FALSE) {
  list <- paste0("(\\[(?:", gml_opaque, "|[^][\"\n]++|\n|(?1))*+\\])")
  skipped <- paste0(if (inside) "\\A[^[]*\\[|", gml_opaque, "|", list)
  find_all(text, paste0("(?:", skipped, ")(*SKIP)(*F)|(?<!\\w)", key, "\\s*(?1)"))
}

read_gml <- function(source) {
  graphs <- gml_lists(source$text, "graph")
  rest <- cut_text(source$text, max(graphs$end, 0) + 1, .Machine$integer.max)
  if (nrow(graphs) == 0 || has_pattern(rest, "^\\s*(?:graph|node|edge)\\s*\\[")) {
    refuse_file(source, "format", c(
      x = "Its brackets do not enclose whole GML graphs.",
      i = "Check that the file is complete, and that each bracket and quotation mark is closed."
    ))
  }
  graphs <- graphs[choose_graphs(source, nrow(graphs)), ]
  Map(read_gml_graph, graphs$text, lines_before(source$text, graphs$start), list(source))
}

read_gml_graph <- function(text, lines_above, source) {
  instance <- parse_with_igraph(source, c(strrep("\n", lines_above), text, "\n"), "gml")
  nodes <- gml_lists(text, "node", inside = TRUE)$text
  count <- function(key) {
    nrow(find_all(text, paste0("(?:", gml_opaque, ")(*SKIP)(*F)|(?<!\\w)", key, "\\s*\\[")))
  }
  check_elements(source, instance, count("node"), count("edge"))
  # Older versions of igraph make a missing weight 0.
  if (!is.null(instance$vertices[["weight"]]) && length(nodes) == instance$n) {
    weighed <- has_pattern(nodes, paste0("(?:", gml_opaque, ")(*SKIP)(*F)|(?<!\\w)weight\\s"))
    instance$vertices$weight[!weighed] <- NA
  }
  instance$vertices <- lapply(instance$vertices, decode_entities)
  name_vertices(instance)
}

# NetworkX writes all but ASCII as `&#233;`, which igraph leaves as it is.
decode_entities <- function(x) {
  if (!is.character(x) || !any(grepl("&", x, fixed = TRUE))) {
    return(x)
  }
  named <- c("&quot;" = 34, "&amp;" = 38, "&apos;" = 39, "&lt;" = 60, "&gt;" = 62)
  rows <- grep("&", x, fixed = TRUE)
  found <- gregexpr("&(?:#\\d{2,6}|#x[[:xdigit:]]{2,5}|quot|amp|apos|lt|gt);", x[rows], perl = TRUE)
  regmatches(x[rows], found) <- lapply(regmatches(x[rows], found), function(entities) {
    numbers <- suppressWarnings(as.integer(chartr("#", "0", gsub("[&;]", "", entities))))
    letters <- intToUtf8(ifelse(is.na(numbers), named[entities], numbers), multiple = TRUE)
    ifelse(is.na(letters), entities, letters)
  })
  x
}
