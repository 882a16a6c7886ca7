# From a path to its bytes, through any compression or archive.

# A file is held as one string, and R's strings end here.
max_file_bytes <- 2^31 - 2^20

read_bytes <- function(source, limit = max_file_bytes) {
  path <- source$path
  if (!file.exists(path) || dir.exists(path) || file.access(path, 4) != 0) {
    refuse_file(source, "file", c(
      x = "There is no readable file at this path.",
      i = "Check the path and the working directory. Download a URL first."
    ))
  }
  # A full path cannot be mistaken for "stdin" or "clipboard".
  path <- normalizePath(path)
  magic <- readBin(path, "raw", 4)
  bytes <- if (starts_with_bytes(magic, c(0x50, 0x4b, 3, 4))) {
    members <- unpacking(source, utils::unzip(path, list = TRUE)$Name)
    read_connection(source, unz(path, choose_member(source, members), "rb"), limit)
  } else {
    read_connection(source, gzfile(path, "rb"), limit)
  }
  check_stream_end(source, path, length(bytes))
  if (identical(bytes[258:262], charToRaw("ustar"))) untar_bytes(source, bytes) else bytes
}

starts_with_bytes <- function(bytes, prefix) {
  length(bytes) >= length(prefix) && all(bytes[seq_along(prefix)] == as.raw(prefix))
}

refuse_damaged <- function(source) {
  refuse_file(source, "file", c(
    x = "Its compressed data are damaged or cut short.",
    i = "Download or pack it again."
  ))
}

unpacking <- function(source, code) {
  tryCatch(code,
    error = function(error) refuse_damaged(source),
    warning = function(warning) refuse_damaged(source)
  )
}

read_connection <- function(source, connection, limit) {
  unpacking(source, connection)
  on.exit(close(connection))
  chunk_size <- min(2^26, max(2^16, file.size(source$path)))
  chunks <- list(raw())
  size <- 0
  while (length(chunk <- unpacking(source, readBin(connection, "raw", chunk_size))) > 0) {
    size <- size + length(chunk)
    if (size > limit) {
      refuse_file(source, "limit", c(
        x = "It holds more than the limit of {format_count(limit)} bytes.",
        i = "Split it, or drop the columns that you do not need."
      ))
    }
    chunks[[length(chunks) + 1]] <- chunk
  }
  if (length(chunks) == 2) chunks[[2]] else do.call(c, chunks)
}

# R reads a gzip or bzip2 file that was cut short without a word, so look for the stream's end.
check_stream_end <- function(source, path, size) {
  magic <- readBin(path, "raw", 4)
  is_gzip <- starts_with_bytes(magic, c(0x1f, 0x8b))
  if (!is_gzip && !starts_with_bytes(magic, charToRaw("BZh"))) {
    return(invisible())
  }
  packed <- readBin(path, "raw", file.size(path))
  if (!(if (is_gzip) gzip_ends(packed, size) else bzip2_ends(packed))) {
    refuse_damaged(source)
  }
}

# The last four bytes give the size of the last member, which is mostly the only one.
gzip_ends <- function(packed, size) {
  stated <- sum(as.integer(utils::tail(packed, 4)) * 256^(0:3))
  members <- grepRaw(as.raw(c(0x1f, 0x8b, 8)), packed, fixed = TRUE, all = TRUE)
  length(packed) >= 18 && (stated == size || (stated < size && length(members) > 1))
}

# The end marker is not aligned to bytes.
bzip2_ends <- function(packed) {
  grepl(as_bits(bzip2_marker), as_bits(utils::tail(packed, 11)), fixed = TRUE)
}

# Archives of KONECT and the Network Repository hold notes beside the graph. Others hold a table of
# edges and one of vertices, whose name is left in the source as the member `beside`.
choose_member <- function(source, members) {
  if (!is.null(source$member)) {
    return(source$member)
  }
  notes <- "(^|/)(readme|licen[cs]e|meta\\.|ent\\.|\\.[^/])[^/]*$|/$"
  data <- members[!grepl(notes, members, ignore.case = TRUE, useBytes = TRUE)]
  named <- function(words) has_pattern(data, paste0("(?i)(?:", words, ")[^/]*$"))
  edges <- named("edge|link")
  if (length(data) == 2 && sum(edges) == 1 && named("node|vert")[!edges]) {
    source$beside <- data[!edges]
    return(data[edges])
  }
  if (length(data) != 1) {
    refuse_file(source, "file", if ("[Content_Types].xml" %in% members) {
      c(x = "It is a spreadsheet or another office document.", i = "Save the table as CSV.")
    } else {
      c(
        x = "The archive holds {length(data)} data files, not one.",
        i = "Unpack it, and give the path of the file that you want."
      )
    })
  }
  data
}

# Walks the 512-byte headers in memory, so that nothing in an archive is ever written to disk.
untar_bytes <- function(source, bytes) {
  field <- function(at) readBin(c(bytes[at], as.raw(0)), "character")
  members <- list()
  start <- 0
  while (start + 512 <= length(bytes) && bytes[[start + 1]] != 0) {
    size <- strtoi(trimws(field(start + 125:136)), 8)
    if (is.na(size) || size < 0 || start + 512 + size > length(bytes)) {
      refuse_damaged(source)
    }
    if (field(start + 157) %in% c("0", "")) {
      members[[field(start + 1:100)]] <- c(start + 512, size)
    }
    start <- start + 512 * (1 + ceiling(size / 512))
  }
  member <- members[[choose_member(source, as.character(names(members)))]]
  bytes[seq.int(member[[1]] + 1, length.out = member[[2]])]
}
