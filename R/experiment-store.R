# The folder that keeps an experiment's finished cells.
#
#   experiment.rds     the seed, and a checksum for each part of the experiment
#   cells/000012.rds   the outcome of row 12
#   cells/000012.claim there while a job runs row 12; only ever a hint
#
# Each .rds file is a record: a list of `version`, `content` (serialised) and its `checksum`.

store_version <- 1L

# Creates the store or checks that it is this experiment's. Returns its `path`, `seed` and `id`.
open_store <- function(store, fingerprint, seed, call = caller_env()) {
  path <- create_store_folder(check_string(store, call = call), call)
  file <- manifest_file(path)
  if (!is.null(seed) || !file.exists(file)) {
    manifest <- list(fingerprint = fingerprint, seed = resolve_seed(seed, call))
  }
  if (!file.exists(file)) {
    write_record(manifest, file, move_if_absent)
  }
  # Read back even when just written: another job may have been first.
  manifest <- read_manifest(file, call)
  check_same_experiment(manifest, fingerprint, seed, path, call)
  id <- checksum_value(list(sort(unname(fingerprint), method = "radix"), manifest$seed))
  list(path = path, seed = manifest$seed, id = id)
}

create_store_folder <- function(path, call) {
  cells <- file.path(path, "cells")
  if (nzchar(path)) {
    dir.create(cells, showWarnings = FALSE, recursive = TRUE)
  }
  if (!nzchar(path) || !dir.exists(cells)) {
    refuse_argument(path, "a folder that can be written to", "store", call)
  }
  normalizePath(path, winslash = "/")
}

manifest_file <- function(path) {
  file.path(path, "experiment.rds")
}

read_manifest <- function(file, call) {
  record <- read_record(file)
  if (isTRUE(record$version > store_version)) {
    signal_error("store", c(
      "{.file {file}} has format version {record$version}; this dyncover reads {store_version}.",
      i = "Update dyncover, or choose another {.arg store}."
    ), call = call)
  }
  manifest <- unpack_record(record)
  if (is.null(manifest$fingerprint)) {
    signal_error("store", c(
      "{.file {file}} is damaged or cannot be written.",
      i = "Delete it and repeat the call with the same {.arg seed}. Finished cells are kept."
    ), call = call)
  }
  manifest
}

check_same_experiment <- function(manifest, fingerprint, seed, path, call) {
  parts <- union(names(fingerprint), names(manifest$fingerprint))
  same <- fingerprint[parts] == manifest$fingerprint[parts]
  differing <- parts[!same %in% TRUE]
  if (!is.null(seed) && seed != manifest$seed) {
    differing <- c(differing, sprintf("`seed` (the store's is %.0f)", manifest$seed))
  }
  if (length(differing) > 0) {
    signal_error("store", c(
      "The store {.file {path}} belongs to another experiment.",
      x = "It differs in {differing}.",
      i = "Choose another {.arg store}, or delete this one to start afresh."
    ), call = call)
  }
}

store_is_visible <- function(store) {
  !is.null(store) && file.exists(manifest_file(store$path))
}

cell_file <- function(store, row, extension = "rds") {
  file.path(store$path, "cells", sprintf("%06d.%s", row, extension))
}

# NULL unless the store holds this very cell, intact.
read_cell <- function(store, row) {
  if (is.null(store)) {
    return(NULL)
  }
  cell <- unpack_record(read_record(cell_file(store, row)))
  if (identical(cell$id, store$id) && identical(cell$row, row)) cell[c("result", "warnings")]
}

write_cell <- function(store, row, outcome) {
  cell <- c(list(id = store$id, row = row), outcome[c("result", "warnings")])
  write_record(cell, cell_file(store, row))
}

# Creating a folder succeeds for exactly one of several jobs that try at once.
claim_cell <- function(store, row) {
  dir.create(cell_file(store, row, "claim"), showWarnings = FALSE)
}

release_cell <- function(store, row) {
  unlink(cell_file(store, row, "claim"), recursive = TRUE, expand = FALSE)
}

read_record <- function(file) {
  record <- if (file.exists(file)) tryCatch(suppressWarnings(readRDS(file)), error = function(e) 0)
  if (is.list(record)) record
}

unpack_record <- function(record) {
  intact <- identical(record$version, store_version) && is.raw(record$content) &&
    identical(record$checksum, cli::hash_raw_md5(record$content))
  if (intact) unserialize(record$content)
}

# Readers see the whole file or none of it. Returns whether it was written.
write_record <- function(x, file, move = move_over) {
  content <- serialize(x, NULL)
  record <- list(version = store_version, checksum = cli::hash_raw_md5(content), content = content)
  place_files(file, list(serialize(record, NULL)), "fast_gzip", move)
}
