# Telling a file's format from the marks in its content.

# The first match wins. The layouts that have no mark are in read_unmarked().
format_marks <- c(
  graphml = "(?i)<graphml[\\s>]",
  gml = "(?i)(?:^|\\A\\s*creator\\s.*\\s)\\s*graph\\s*\\[(?!\\s*\\w+\\s*=)",
  pajek = "(?i)^[ \t]*\\*vertices[ \t,;]+\\d",
  matrixmarket = "(?i)^[ \t]*%[% ]*MatrixMarket[ \t]+matrix",
  dimacs = paste0(
    "(?i)^[ \t]*p[ \t,;]+(?:edges?|col|clq|td|tw|sp|cnf)[ \t,;]+[-\\d]|",
    # Any other problem line, or none, shows in the lines that follow.
    "^[ \t]*p(?:[ \t]+[a-z]+)?(?:[ \t]+\\d+){2,}\\s*\n(?:c\\b.*\\s+)*+",
    "(?:[env][ \t]+)?\\d+[ \t]+\\d|",
    "\\A(?:\\s*+c\\b.*)*+(?:\\s*+e[ \t]+\\d+[ \t]+\\d+\\b.*\n){2}"
  ),
  # NetworkX's comment, or a colon after each vertex.
  adjlist = paste0(
    "\\A#.*\n# GMT .*\n#.*\n(?!.* \\d+\n(?:.* 0\n)*+(?:.* \\d+\n)?.*\\{)|",
    "\\A(?:\\s*[#%].*)*+(?:\\s*+\\w+ ?:(?:[][ \t,;]++\\w++)*+[][ \t]*\n){2,}+\\s*\\z"
  ),
  # Names below `# name`, of which one has no weight, or is a heading further down.
  lgl = paste0(
    "\\A\\s*(?=(?:(?:# ?\\S+|[^#\\s,;|]+(?:[ \t]+[-+.\\deE]+)?)\\s*\n)++\\z)#(?=(?s:.*)^#)",
    "(?s:.*?)^(?:\\w+ *$|([^\\W\\d]\\w*)\\s(?s:.*)^# ?\\1$)"
  )
)

# Formats that only their extension tells from an edge list.
format_extensions <- c(lgl = "lgl", sif = "sif", adjlist = "adjlist")

# Other things that get passed as a graph file, and would be misread as an edge list.
other_marks <- c(
  "a Git LFS pointer to the real file" = "\\Aversion https://git-lfs",
  "a web page" = "(?i)\\A\\s*<(?:!doctype html|html)",
  "in the GEXF format" = "<gexf[\\s>]",
  "XML other than GraphML" = "(?i)\\A\\s*<(?:\\?xml|graph\\s|gxl)",
  "JSON" = "\\A\\s*(?:\\[\\s*)?(?:\\{\\s*\"|\\[\\s*[\"\\d])",
  "a dictionary or list in a programming language" = "\\A\\s*(?:\\w+ *:?= *)?[[{]\\s*[[({'\\d]",
  "YAML" = "\\A(?:%YAML|(?:---\\s+)?(?:nodes|edges|graph): *\n)",
  "in the DOT language" = "(?i)^\\s*(?:strict +)?(?:di)?graph\\b[^\n{]*\\s*\\{(?![}'])",
  "a Mermaid diagram" = "\\A\\s*(?:graph|flowchart) +(?:T[BD]|BT|LR|RL)\\b",
  "in UCINET's DL format" = "(?i)\\A\\s*dl(?:[\\s,]+n[rcm]?\\s*=|\\s+format\\b)",
  "in Netdraw's VNA format" = "(?i)^\\*(?:node|tie) data",
  "in the GDF format" = "(?i)\\A\\s*nodedef>",
  "in the LEDA format" = "^LEDA\\.GRAPH\\s",
  "in Tulip's TLP format" = "\\A\\s*\\(tlp\\s",
  "in GraphStream's DGS format" = "\\ADGS00\\d\\s",
  "in the Trivial Graph Format" = "\\A(?:\\d+(?: +[^-+.\\d\\s].*)?\n)++#[ \t]*\n\\d+ +\\d",
  "a list of labelled vertices and edges" = "\\A\\s*t [#\\d].*\nv \\d+ .*\nv \\d",
  "in the SteinLib format" = "(?i)^section graph\\s",
  "in the TSPLIB format" = "^DIMENSION *: *\\d",
  "in the Harwell-Boeing format" = "\\A.*\n[ \\d]+\n[PRCIprci][SUHZRsuhzr][AEae] +\\d",
  "in Ligra's format" = "\\A(?:Weighted)?(?:AdjacencyGraph|EdgeArray)\\s",
  "NetworkX's multiline adjacency list" = "^[^#\\s]+ \\d+\n\\S+ \\{.*\\}$",
  "nauty's listing, not graph6" = "\\A\\s*(?:Graph \\d+, order \\d|n ?= ?\\d+ .*\\bg\\b)",
  "RDF" = "\\A\\s*(?:@prefix\\s|<\\w+:\\S+> <\\w+:\\S+> .* \\.$)",
  "a list of logic facts" = "^\\w+\\(\\w+, ?\\w+[\\w, ]*\\)\\.",
  "data for AMPL or a linear program" = "(?i)^(?:(?:param|set) +\\w+ *:=|subject to *$)"
)

# NULL if the file has no mark.
detect_format <- function(source) {
  # Comments can fill the top.
  top <- if (has_pattern(source$top, "^[^c#%\\s]")) source$top else source$text
  first_match <- function(marks) Find(function(name) has_pattern(top, marks[[name]]), names(marks))
  format <- first_match(format_marks) %||% if (is_graph6(source)) "graph6"
  other <- if (is.null(format)) first_match(other_marks)
  if (!is.null(other)) {
    refuse_other_format(source, "format", other)
  }
  format %||% Find(Negate(is.na), unname(format_extensions[file_extension(source$path)]))
}

refuse_other_format <- function(source, kind, other) {
  refuse_file(source, kind, c(
    x = "It is {other}.",
    i = "See {.code ?read_instance} for the formats that are read."
  ))
}
