# The folder that keeps an experiment's finished cells.
#
#   experiment.rds     the seed, and a checksum for each part of the experiment
#   cells/000012.rds   the outcome of row 12
#   cells/000012.claim there while a job runs row 12; only ever a hint
#
# Each .rds file is a record: a list of `version`, `content` (serialised) and its `checksum`.
# Version 1 differs only in how the checksums of the parts are made: see experiment-store-v1.R.

store_version <- 2L

# Creates the store or checks that it is this experiment's. Returns its `path`, its `seed`, and the
# `ids` that its cells may bear, of which new cells get the first.
open_store <- function(store, experiment, fingerprint, seed, call = caller_env()) {
  path <- create_store_folder(check_string(store, call = call), call)
  file <- manifest_file(path)
  if (!is.null(seed) || !file.exists(file)) {
    manifest <- list(fingerprint = fingerprint, seed = resolve_seed(seed, call))
  }
  if (!file.exists(file)) {
    create_manifest(manifest, experiment, path, call)
  }
  # Read back even when just written: another job may have been first.
  manifest <- read_manifest(file, call)
  if (manifest$version == 1) {
    manifest <- upgrade_manifest(manifest, experiment, fingerprint, seed, path, call)
  }
  check_same_experiment(manifest, fingerprint, seed, path, call)
  ids <- c(experiment_id(fingerprint, manifest$seed), manifest$older_ids)
  list(path = path, seed = manifest$seed, ids = ids)
}

experiment_id <- function(fingerprint, seed) {
  checksum_value(list(sort(unname(fingerprint), method = "radix"), seed))
}

create_manifest <- function(manifest, experiment, path, call) {
  # Cells without a manifest may be of version 1.
  if (length(dir(file.path(path, "cells"), "\\.rds$")) > 0) {
    manifest$older_ids <- vapply(fingerprints_v1(experiment), experiment_id, "", manifest$seed)
  }
  file <- manifest_file(path)
  if (!write_record(manifest, file, move_if_absent) && !file.exists(file)) {
    signal_error("store", c(
      "Can't write to the store {.file {path}}.",
      i = "Check the folder's permissions and free space, or choose another {.arg store}."
    ), call = call)
  }
}

create_store_folder <- function(path, call) {
  if (!nzchar(path) || !create_folder(file.path(path, "cells"))) {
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
      "{.file {file}} is damaged.",
      i = "Delete it and repeat the call with the same {.arg seed}. Finished cells are kept."
    ), call = call)
  }
  c(manifest, version = record$version)
}

differing_parts <- function(a, b) {
  parts <- union(names(a), names(b))
  parts[!(a[parts] == b[parts]) %in% TRUE]
}

check_same_experiment <- function(manifest, fingerprint, seed, path, call) {
  differing <- differing_parts(fingerprint, manifest$fingerprint)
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
  if (isTRUE(cell$id %in% store$ids) && identical(cell$row, row)) cell[c("result", "warnings")]
}

write_cell <- function(store, row, outcome) {
  cell <- c(list(id = store$ids[[1]], row = row), outcome[c("result", "warnings")])
  write_record(cell, cell_file(store, row))
}

# Creating a folder succeeds for exactly one of several jobs that try at once.
claim_cell <- function(store, row) {
  dir.create(cell_file(store, row, "claim"), showWarnings = FALSE)
}

is_claimed <- function(store, rows) {
  dir.exists(cell_file(store, rows, "claim"))
}

release_cell <- function(store, row) {
  unlink(cell_file(store, row, "claim"), recursive = TRUE, expand = FALSE)
}

read_record <- function(file) {
  record <- if (file.exists(file)) tryCatch(suppressWarnings(readRDS(file)), error = function(e) 0)
  if (is.list(record)) record
}

unpack_record <- function(record) {
  intact <- isTRUE(record$version %in% seq_len(store_version)) && is.raw(record$content) &&
    identical(record$checksum, cli::hash_raw_md5(record$content))
  if (intact) unserialize(record$content)
}

# Readers see the whole file or none of it. Returns whether it was written.
write_record <- function(x, file, move = move_over) {
  content <- serialize(x, NULL)
  record <- list(version = store_version, checksum = cli::hash_raw_md5(content), content = content)
  place_files(file, list(serialize(record, NULL)), "fast_gzip", move)
}
