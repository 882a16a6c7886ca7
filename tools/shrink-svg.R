# Cairo writes letters as outlines, which look alike everywhere, but at length. Without its needless
# decimals, spaces, defaults and repeated styles, the installed package stays within CRAN's 5 MB.
shrink_svg <- function(path) {
  needless <- c(
    "(?<=Z) M [-\\d. ]+(?=\")", " clip-rule=\"nonzero\"",
    "(?<=\\d\\.\\d\\d)\\d+", "(?<=[MLCZ]) (?=[-\\dM\"])", "(?<=\\d) (?=[MLCZ\"])", "^ +",
    "(fill-rule:nonzero|(fill|stroke)-opacity:1|stroke-linecap:butt|stroke-miterlimit:10);"
  )
  lines <- gsub(paste(needless, collapse = "|"), "", readLines(path), perl = TRUE)
  found <- regexpr("style=\"[^\"]*\"", lines)
  styles <- gsub("style=|\"", "", regmatches(lines, found))
  distinct <- unique(styles)
  regmatches(lines, found) <- sprintf("class=\"s%d\"", match(styles, distinct))
  sheet <- c("<style>", sprintf(".s%d{%s}", seq_along(distinct), distinct), "</style>")
  lines <- gsub("(?<=#|id=\")glyph-?", "g", lines, perl = TRUE)
  writeLines(append(lines, sheet, grep("<svg", lines)), path)
}
