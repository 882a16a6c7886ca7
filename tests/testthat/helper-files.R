# Files are made in a scratch folder under a fixed name, so that snapshots show no temporary path.
with_file_of <- function(content, reader, ..., name = "file.txt") {
  withr::local_dir(withr::local_tempdir())
  writeBin(if (is.raw(content)) content else file_bytes(content), name)
  reader(name, ...)
}

# " / " separates lines.
file_bytes <- function(text) {
  charToRaw(enc2utf8(paste0(gsub(" / ", "\n", text, fixed = TRUE), "\n", collapse = "")))
}

instance_of <- function(content, ...) {
  with_file_of(content, function(path, ...) read_instance(path, ...), ...)
}

events_of <- function(content, ...) {
  suppressMessages(noisy_events_of(content, ...), classes = "dyncover_message_columns")
}

noisy_events_of <- function(content, ...) {
  with_file_of(content, function(path, ...) read_events(path, ...), ...)
}

# Edges as sorted "a~b", by label.
labelled_edges <- function(graph) {
  ends <- matrix(as.character(igraph::as_edgelist(graph)), ncol = 2)
  swap <- as.logical(apply(ends, 1, function(pair) order(pair, method = "radix")[[1]] == 2))
  ends[swap, ] <- ends[swap, 2:1]
  sort(paste(ends[, 1], ends[, 2], sep = "~"), method = "radix")
}

expect_edges <- function(content, edges, ..., n = NULL) {
  graph <- suppressMessages(instance_of(content, ...))
  label <- if (is.character(content)) content[[1]]
  testthat::expect_identical(labelled_edges(graph), sort(edges, method = "radix"), info = label)
  if (!is.null(n)) {
    testthat::expect_equal(igraph::vcount(graph), n, info = label)
  }
  invisible(graph)
}

# Each row as "op from to time".
expect_events <- function(content, rows, ...) {
  testthat::expect_identical(do.call(paste, events_of(content, ...)), rows, info = content[[1]])
}

# Shows each condition with its kind.
expect_reported <- function(code) {
  show <- function(condition) {
    cat("<", class(condition)[[1]], "> ", conditionMessage(condition), "\n", sep = "")
  }
  testthat::expect_snapshot_output(invisible(tryCatch(
    withCallingHandlers(code,
      dyncover_warning = function(warning) {
        show(warning)
        invokeRestart("muffleWarning")
      },
      dyncover_message = function(message) {
        show(message)
        invokeRestart("muffleMessage")
      }
    ),
    dyncover_error = show
  )))
}

public_file <- function(name) {
  folder <- Sys.getenv("DYNCOVER_DATA")
  testthat::skip_if_not(dir.exists(folder), "DYNCOVER_DATA is not set")
  file.path(folder, name)
}

instances_of <- function(content, ...) {
  with_file_of(content, function(path, ...) read_instances(path, ...), ...)
}

weights_of <- function(content, ...) {
  igraph::V(suppressMessages(instance_of(content, ...)))$weight
}

# The warning that names both readings, of which the `other` is given as arguments.
expect_two_readings <- function(code, other) {
  testthat::expect_warning(
    code, paste0("`", gsub(" ", "[[:space:]]+", other, fixed = TRUE), "`[[:space:]]+may"),
    class = "dyncover_warning_columns"
  )
}

# 60 distinct edges on 31 vertices, in no order.
scattered_edges <- function() {
  list(u = c(0:29 * 7, 0:29 * 11) %% 31 + 1, v = c(0:29 * 7 + 3, 0:29 * 11 + 9) %% 31 + 1)
}
