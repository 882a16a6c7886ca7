# Knits one vignettes/NAME.Rmd.orig for tools/vignettes. An error stops it, and so does a warning
# unless its chunk has the option `warns = TRUE`. The committed files are replaced only after a
# successful run at full size.
local({
  name <- commandArgs(trailingOnly = TRUE)[[1]]
  size <- Sys.getenv("DYNCOVER_VIGNETTE_SIZE", "full")
  vignettes <- normalizePath("vignettes")
  scratch <- tempfile()
  dir.create(scratch)
  knitted <- file.path(scratch, paste0(name, ".Rmd"))
  original <- file.path(vignettes, paste0(name, ".Rmd.orig"))

  # A reader must be able to rerun what is shown, so it may use nothing that is hidden.
  lines <- readLines(original)
  fences <- matrix(grep("^```", lines), 2)
  code_of <- function(chunks) {
    rows <- unlist(Map(seq, fences[1, chunks] + 1, fences[2, chunks] - 1))
    as.function(list(as.call(c(quote(`{`), parse(text = lines[rows])))))
  }
  hidden <- grepl("(include|echo) = FALSE", lines[fences[1, ]])
  unseen <- intersect(
    codetools::findGlobals(code_of(!hidden)), codetools::findLocals(body(code_of(hidden)))
  )
  if (length(unseen) > 0) {
    stop("The code that ", name, " shows uses the hidden ", toString(unseen), call. = FALSE)
  }

  # The output must not depend on the terminal or the locale.
  options(width = 90, cli.unicode = FALSE, cli.num_colors = 1)
  Sys.setlocale("LC_COLLATE", "C")
  knitr::render_markdown()
  knitr::opts_knit$set(root.dir = vignettes, base.dir = scratch)
  knitr::opts_chunk$set(
    error = FALSE, collapse = TRUE, comment = "#>",
    fig.path = paste0("figures/", name, "-"), fig.cap = "", fig.width = 7, fig.height = 4,
    dev = "svg"
  )

  refuse_warning <- function(text) stop("Unexpected warning in ", name, ": ", text, call. = FALSE)
  show_warning <- knitr::knit_hooks$get("warning")
  knitr::knit_hooks$set(warning = function(x, options) {
    if (isTRUE(options$warns)) show_warning(x, options) else refuse_warning(x)
  })
  # The hook sees the warnings of chunks; this handler sees those of inline code.
  time <- system.time(withCallingHandlers(
    knitr::knit(original, knitted, envir = globalenv(), quiet = TRUE),
    warning = function(warning) refuse_warning(conditionMessage(warning))
  ))

  if (size == "full") {
    figures <- function(folder) Sys.glob(file.path(folder, "figures", paste0(name, "-*")))
    source("tools/shrink-svg.R", local = TRUE)
    lapply(figures(scratch), shrink_svg)
    unlink(figures(vignettes))
    dir.create(file.path(vignettes, "figures"), showWarnings = FALSE)
    stopifnot(
      file.copy(figures(scratch), file.path(vignettes, "figures")),
      file.copy(knitted, vignettes, overwrite = TRUE)
    )
  }
  message(sprintf(
    "Knitted %s at %s size in %.0f s (%.0f s of CPU time)",
    name, size, time[["elapsed"]], time[["user.self"]] + time[["sys.self"]]
  ))
})
