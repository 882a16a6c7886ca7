# Every file that the package writes goes through here, and counts only once it is known to be
# whole. R does not report every failed write: its compressed connections drop errors on closing.
#
# A `content` is a raw vector, or strings whose bytes are written as they are, each before `sep`.

# Writes lines, packed as the extension of `path` says. A failure leaves an older file as it was.
replace_file <- function(path, lines, call = caller_env()) {
  packing <- switch(sub(".*\\.", "", tolower(path)), gz = "gzip", bz2 = "bzip2", xz = "xz", "none")
  if (!place_files(path, list(lines), packing)) {
    refuse_writing(path, call)
  }
}

refuse_writing <- function(path, call) {
  signal_error("file", c(
    "Can't write {.file {path}}.",
    i = "Check that its folder exists, that you may write there, and that the disk has room."
  ), path = path, call = call)
}

# Returns whether the folder is there afterwards.
create_folder <- function(path) {
  dir.create(path, showWarnings = FALSE, recursive = TRUE)
  dir.exists(path)
}

# The path of a new file that holds `text`, for a library that reads only files. The caller deletes
# it. `source` is the file that is being read: its `path`, and the `call` to blame.
temporary_copy <- function(source, text, sep = "") {
  # Systems clear old temporary folders away, also under a running R.
  path <- tempfile(tmpdir = tempdir(check = TRUE))
  whole <- FALSE
  on.exit(if (!whole) unlink(path, expand = FALSE))
  whole <- write_whole(path, text, sep = sep)
  if (!whole) {
    signal_error("file", c(
      "Can't read {.file {source$path}}.",
      x = "Its temporary copy could not be written in full.",
      i = "Make room in {.file {tempdir()}}, or start R with {.envvar TMPDIR} on another disk."
    ), path = source$path, call = source$call)
  }
  path
}

# Writes a draft beside each path, and gives them their names once all are whole. So a reader sees
# the old file or the new one, never a part. Returns whether it succeeded.
place_files <- function(paths, contents, packing = "none", move = move_over) {
  targets <- normalizePath(paths, mustWork = FALSE)
  # Machines that share a folder can draw the same temporary name.
  drafts <- tempfile(paste0(".draft-", Sys.info()[["nodename"]], "-"), dirname(targets))
  on.exit(unlink(drafts, expand = FALSE))
  all(vapply(targets, may_write, NA)) &&
    all(mapply(write_whole, drafts, contents, packing)) &&
    all(suppressWarnings(mapply(move, drafts, targets)))
}

# Renaming would also replace a file that is read-only.
may_write <- function(path) {
  !file.exists(path) || (!dir.exists(path) && file.access(path, 2) == 0)
}

move_over <- function(from, to) {
  if (file.exists(to)) {
    Sys.chmod(from, file.mode(to), use_umask = FALSE)
  }
  file.rename(from, to)
}

# A hard link never replaces a file. Some file systems have none, and get the next best thing.
move_if_absent <- function(from, to) {
  file.link(from, to) || !file.exists(to) && file.rename(from, to)
}

# Returns whether `path` now holds all of `content`.
write_whole <- function(path, content, packing = "none", sep = "\n") {
  force(content)
  written <- succeeds(with_connection(path, packing, "wb", function(connection) {
    if (is.raw(content)) {
      writeBin(content, connection)
    } else {
      writeLines(content, connection, sep = sep, useBytes = TRUE)
    }
  }))
  written && holds_bytes(path, packing, count_bytes(content, sep))
}

count_bytes <- function(content, sep) {
  if (is.raw(content)) length(content) else sum(nchar(content, "bytes") + as.double(nchar(sep)))
}

holds_bytes <- function(path, packing, size) {
  if (packing == "none") {
    return(isTRUE(file.size(path) == size))
  }
  found <- 0
  readable <- succeeds(with_connection(path, packing, "rb", function(connection) {
    while (length(chunk <- readBin(connection, "raw", min(size + 1, 2^24))) > 0) {
      found <<- found + length(chunk)
    }
  }))
  readable && found == size && has_trailer(path, packing, size)
}

# R can unpack all the data of a file that lacks its last bytes, which other programs refuse.
has_trailer <- function(path, packing, size) {
  last <- utils::tail(readBin(path, "raw", file.size(path)), 11)
  switch(packing,
    gzip = ,
    fast_gzip = length(last) == 11 && sum(as.integer(last[8:11]) * 256^(0:3)) == size %% 2^32,
    # A marker of 48 bits, a checksum of 32, and up to 7 that fill the last byte.
    bzip2 = grepl(paste0(as_bits(bzip2_marker), ".{32,39}$"), as_bits(last)),
    xz = identical(utils::tail(last, 2), charToRaw("YZ"))
  )
}

bzip2_marker <- c(0x17, 0x72, 0x45, 0x38, 0x50, 0x90)

as_bits <- function(bytes) {
  paste(rev(as.integer(rawToBits(rev(as.raw(bytes))))), collapse = "")
}

with_connection <- function(path, packing, mode, use) {
  connection <- switch(packing,
    none = file(path, mode),
    gzip = gzfile(path, mode),
    fast_gzip = gzfile(path, mode, compression = 1),
    bzip2 = bzfile(path, mode),
    xz = xzfile(path, mode)
  )
  on.exit(close_fully(connection))
  use(connection)
}

# On a full disk, closing an xz file fails once for each buffer that it has left, and stays open.
close_fully <- function(connection) {
  failure <- NULL
  for (attempt in seq_len(1e4)) {
    error <- rlang::catch_cnd(close(connection), "error")
    if (is.null(error)) {
      break
    }
    failure <- error
  }
  if (!is.null(failure)) stop(failure)
}

# Whether `code` ran without an error or warning. A warning does not end it, because leaving
# close() halfway would leak the connection.
succeeds <- function(code) {
  quiet <- TRUE
  tryCatch(
    withCallingHandlers(code, warning = function(warning) {
      quiet <<- FALSE
      invokeRestart("muffleWarning")
    }),
    error = function(error) quiet <<- FALSE
  )
  quiet
}
