# Each `kind` that the package's code gives to a function which signals one, as "type kind".
raised_kinds <- function() {
  functions <- Filter(is.function, as.list(asNamespace("dyncover")))
  signals <- grep("^(signal|refuse)_", names(functions), value = TRUE)
  signals <- Filter(function(name) "kind" %in% names(formals(functions[[name]])), signals)
  walk <- function(code) {
    if (!is.call(code)) {
      return(NULL)
    }
    name <- deparse1(code[[1]])
    kind <- if (name %in% signals) code[[1 + match("kind", names(formals(functions[[name]])))]]
    type <- sub("^refuse_.*", "error", sub("signal_", "", name))
    c(if (is.character(kind)) paste(type, kind), unlist(lapply(Filter(is.call, code), walk)))
  }
  unique(unlist(lapply(lapply(functions, body), walk)))
}

test_that("the help page lists the kinds that are raised, and no others", {
  page <- tools::Rd_db("dyncover")[["dyncover-conditions.Rd"]]
  skip_if(is.null(page), "installed without help")
  text <- paste(as.character(page), collapse = "")
  sections <- strsplit(text, "\\section{", fixed = TRUE)[[1]][-1]
  listed <- unlist(lapply(sections, function(section) {
    cells <- sub("\\\\tab .*", "", strsplit(section, "\\cr", fixed = TRUE)[[1]])
    cells <- cells[grepl("^\\s*\\\\code", cells)]
    kinds <- unlist(regmatches(cells, gregexpr("(?<=code\\{)[a-z]+", cells, perl = TRUE)))
    paste(tolower(sub("s\\}.*", "", section)), kinds)
  }))
  expect_setequal(listed, raised_kinds())
})
