# Telling a file's format from its content.

# The first match wins. METIS and edge lists have no such mark; see try_metis().
format_marks <- c(
  graphml = "(?i)<graphml[\\s>]",
  gml = "(?i)^\\s*graph\\s*\\[",
  pajek = "(?i)^[ \t]*\\*vertices[ \t]+\\d",
  matrixmarket = "(?i)^[ \t]*%[% ]*MatrixMarket[ \t]+matrix",
  dimacs = paste0(
    "(?i)^[ \t]*p[ \t,;]+(?:edges?|col|clq|td|tw|sp|cnf)[ \t,;]+[-\\d]|",
    # Any other problem line, or none, shows in the lines that follow.
    "^[ \t]*p(?:[ \t]+[a-z]+)?(?:[ \t]+\\d+){2,}\\s*\n(?:c\\b.*\\s+)*+",
    "(?:[env][ \t]+)?\\d+[ \t]+\\d|",
    "\\A(?:\\s*+c\\b.*)*+(?:\\s*+e[ \t]+\\d+[ \t]+\\d+\\b.*\n){2}"
  )
)

# Other things that get passed as a graph file, and would be misread as an edge list.
other_marks <- c(
  "a Git LFS pointer to the real file" = "\\Aversion https://git-lfs",
  "a web page" = "(?i)\\A\\s*<(?:!doctype html|html)",
  "XML other than GraphML" = "(?i)\\A\\s*<(?:\\?xml|gexf)",
  "JSON" = "\\A\\s*(?:\\[\\s*)?(?:\\{\\s*\"|\\[\\s*[\"\\d])",
  "in the DOT language" = "(?i)^\\s*(?:strict +)?(?:di)?graph\\b[^\n{]*\\s*\\{(?![}'])",
  "in UCINET's DL format" = "(?i)\\A\\s*dl[\\s,]+n\\s*=",
  "an adjacency list" = "\\A(?:\\s*\\d+ ?:(?:[ \t,]+\\d+)+ *\n){2}",
  "in the GDF format" = "(?i)\\A\\s*nodedef>",
  "in the LEDA format" = "^LEDA\\.GRAPH\\s",
  "in GraphStream's DGS format" = "\\ADGS00\\d\\s",
  "in the Trivial Graph Format" = "\\A(?:\\d+ +[^-+.\\d\\s].*\n)++#[ \t]*\n\\d+ +\\d",
  "a list of labelled vertices and edges" = "\\A\\s*t [#\\d].*\nv \\d+ .*\nv \\d",
  "in the SteinLib format" = "(?i)^section graph\\s"
)

# NULL if the file has no mark.
detect_format <- function(source) {
  # Comments can fill the top.
  top <- if (has_pattern(source$top, "^[^c#%\\s]")) source$top else source$text
  first_match <- function(marks) Find(function(name) has_pattern(top, marks[[name]]), names(marks))
  format <- first_match(format_marks)
  other <- if (is.null(format)) first_match(other_marks)
  if (!is.null(other)) {
    refuse_file(source, "format", c(
      x = "It is {other}.",
      i = "See {.code ?read_instance} for the formats that are read."
    ))
  }
  format
}
