# GraphML. igraph reads one flat graph whose keys have distinct names, so it is given just that.

# Comments and character data can hold anything, so every search passes over them.
find_tags <- function(text, names) {
  find_all(text, paste0(
    "(?s)(?:<!--.*?-->|<!\\[CDATA\\[.*?]]>)(*SKIP)(*F)|",
    "<(?:", names, ")(?=[\\s/>])(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>"
  ))
}

read_graphml <- function(source) {
  text <- swap_pattern(source$text, "\\A\\s*<\\?xml[^>\n]*>", "")
  hyperedges <- find_tags(text, "hyperedge|locator")
  if (nrow(hyperedges) > 0) {
    refuse_line(source, lines_before(text, hyperedges$start[[1]]) + 1, "format", c(
      x = "It has a hyperedge, or a graph that is kept in another file.",
      i = "Export the graph whole, with edges of two vertices."
    ))
  }
  text <- flatten_graphs(number_keys(text))
  tags <- graph_tags(text)
  starts <- tags$start[tags$step >= 0]
  ends <- tags$end[tags$step <= 0]
  if (length(starts) == 0 || length(starts) != length(ends)) {
    refuse_file(source, "format", c(
      x = "It holds no whole GraphML graph.",
      i = "Check that the file is complete."
    ))
  }
  chosen <- choose_graphs(source, length(starts))
  top <- cut_text(text, 1, starts[[1]] - 1)
  gaps <- strrep("\n", lines_before(text, starts[chosen]) - lines_before(text, starts[[1]]))
  lapply(paste0(top, gaps, cut_text(text, starts[chosen], ends[chosen]), "</graphml>\n"),
    read_graphml_graph,
    source = source
  )
}

read_graphml_graph <- function(text, source) {
  instance <- parse_with_igraph(source, text, "graphml")
  check_elements(source, instance, nrow(find_tags(text, "node")), nrow(find_tags(text, "edge")))
  instance$vertices <- merge_keys(instance$vertices)
  name_vertices(instance)
}

# The tags that open (`step` 1) or close (-1) a graph, or are an empty one (0).
graph_tags <- function(text) {
  tags <- find_tags(text, "/?graph")
  tags$step <- ifelse(startsWith(tags$text, "</"), -1, 1 - endsWith(tags$text, "/>"))
  tags$nested <- cumsum(tags$step) - pmax(tags$step, 0) > 0
  tags
}

# A graph inside a node or an edge is the last thing there. So its owner can be closed before it,
# which leaves a group as a vertex beside its members.
flatten_graphs <- function(text) {
  tags <- graph_tags(text)
  if (!any(tags$nested)) {
    return(text)
  }
  tags <- find_tags(text, "/?(?:graph|node|edge)")
  tags <- tags[!endsWith(tags$text, "/>") | startsWith(tags$text, "<graph"), ]
  name <- capture(tags$text, "^<(/?\\w+)")[, 1]
  before <- c("", utils::head(name, -1))
  empty <- endsWith(tags$text, "/>")
  opens <- name == "graph" & before %in% c("node", "edge")
  closes <- which(name == "/graph" & c(name[-1], "") %in% c("/node", "/edge"))
  new <- replace(tags$text, opens, ifelse(empty, "", paste0("</", before, ">"))[opens])
  replace_spans(text, tags, replace(new, c(closes, closes + 1), ""))
}

key_suffix <- " #dyncover"

# NetworkX declares an attribute once for each type that its values have. A key with no `for` is for
# all elements, which older versions of igraph ignore; only the vertices' attributes are kept.
number_keys <- function(text) {
  keys <- find_tags(text, "key")
  new <- swap_pattern(keys$text, "\\sfor\\s*=\\s*[\"']all[\"']", "")
  general <- !has_pattern(new, "\\sfor\\s*=")
  new[general] <- sub("<key", "<key for=\"node\"", new[general], fixed = TRUE)
  name <- "\\sattr\\.name\\s*=\\s*(\"[^\"]*|'[^']*)"
  meaning <- paste(capture(new, "\\sfor\\s*=\\s*.(\\w+)"), substring(capture(new, name), 2))
  for (k in which(duplicated(meaning))) {
    new[[k]] <- swap_pattern(new[[k]], paste0(name, "\\K"), paste0(key_suffix, k))
  }
  replace_spans(text, keys, new)
}

# Joins the attributes that number_keys() told apart.
merge_keys <- function(vertices) {
  names <- sub(paste0(key_suffix, "\\d+$"), "", names(vertices))
  lapply(split(vertices, factor(names, unique(names))), Reduce, f = function(x, y) {
    given <- !is.na(y) & nzchar(y) & (is.na(x) | !nzchar(x) | is.logical(x))
    replace(x, given, if (is.character(x)) as_labels(y[given]) else y[given])
  })
}
