# From bytes to text. Every reader starts here, so none knows about encodings or line ends.

# A source is the `path`, the `call` to blame, and the `text`: one string of UTF-8 in which every
# line ends in "\n". Readers blank the lines they are done with, so line numbers stay true.
# The text is also there as its `top`, enough to tell the layout, and the `rest`, which may still
# have Windows line ends. A large plain table needs no more, so `text` is made on first use.
# `all` says whether every graph of the file is wanted, and `member` names a file in an archive.
open_source <- function(path, encoding, call, all = FALSE, member = NULL) {
  source <- list2env(list(path = path, call = call, all = all, member = member))
  text <- decode_bytes(source, read_bytes(source), encoding)
  top <- head_text(text)
  source$top <- tidy_line_ends(top)
  delayedAssign("rest", text_after(text, top), assign.env = source)
  delayedAssign("text", tidy_line_ends(text), assign.env = source)
  if (!has_pattern(text, "\\S")) {
    refuse_file(source, "format", c(x = "It is empty.", i = "Download or export it again."))
  }
  source
}

byte_order_marks <- list(
  "UTF-32LE" = c(0xff, 0xfe, 0, 0), "UTF-32BE" = c(0, 0, 0xfe, 0xff),
  "UTF-16LE" = c(0xff, 0xfe), "UTF-16BE" = c(0xfe, 0xff)
)

marked_encoding <- function(bytes) {
  marked <- names(Filter(function(mark) starts_with_bytes(bytes, mark), byte_order_marks))
  # Without a mark, UTF-16 shows in the zero half of every ASCII character.
  zero <- matrix(bytes[seq_len(min(200, length(bytes) %/% 2 * 2))] == 0, nrow = 2)
  unmarked <- c("UTF-16BE", "UTF-16LE")[which(rowMeans(zero) > 0.7 & rev(rowMeans(zero)) < 0.1)]
  opening <- rawToChar(bytes[seq_len(min(match(TRUE, zero, length(zero)) - 1, 200) * any(!zero))])
  declared <- capture(opening, "\\A<\\?xml[^>]*encoding *= *[\"'](?!(?i)utf)([\\w-]+)")
  Find(Negate(is.na), c(marked, unmarked, declared))
}

# What files that are not text start with.
binary_marks <- c(
  "an Excel workbook" = "^d0cf11e0", "a PDF document" = "^255044462d",
  "an image" = "^89504e47|^ffd8ff", "an R data file" = "^580a0000|^5244[5841]3[23]0a",
  "a Python pickle" = "^800[2-5]", "a NumPy array" = "^934e554d5059",
  "a MATLAB file" = "^4d41544c414220352e", "an HDF5 file" = "^89484446",
  "a Parquet file" = "^5041523115", "an Arrow file" = "^4152524f573100",
  "an SQLite database" = "^53514c69746520666f", "in graph-tool's format" = "^e29bbe206774",
  "in plantri's planar code" = "^3e3e706c616e6172", "packed with Zstandard" = "^28b52ffd",
  "a 7-Zip archive" = "^377abcaf", "a RAR archive" = "^526172211a"
)

decode_bytes <- function(source, bytes, encoding) {
  start <- paste(utils::head(bytes, 10), collapse = "")
  binary <- Find(function(name) grepl(binary_marks[[name]], start), names(binary_marks))
  if (!is.null(binary)) {
    refuse_other_format(source, "encoding", binary)
  }
  encoding <- encoding %||% marked_encoding(bytes)
  text <- if (is.null(encoding)) bare_text(source, bytes) else recode(source, bytes, encoding)
  if (has_pattern(text, "[\\x80-\\xff]")) {
    text <- tidy_unicode(if (validUTF8(text)) text else decode_western(source, text))
  }
  # DOS ends a file in Ctrl-Z, and terminals leave colour codes.
  text <- swap_pattern(swap_pattern(text, "\\x1a\\s*\\z", ""), "\\x1b\\[[\\d;]*m", "")
  if (endsWith(text, "\n") || endsWith(text, "\r")) text else paste0(text, "\n")
}

bare_text <- function(source, bytes) {
  zero <- grepRaw(as.raw(0), bytes, fixed = TRUE)
  if (length(zero) > 0) {
    refuse_line(source, sum(bytes[seq_len(zero)] == 10) + 1, "encoding", c(
      x = "It holds a zero byte, so this is not a text file.",
      i = "Save it as text. Binary DIMACS, spreadsheets and R data files are not read."
    ))
  }
  rawToChar(bytes)
}

recode <- function(source, bytes, encoding) {
  text <- tryCatch(iconv(list(bytes), encoding, "UTF-8"), error = function(error) NA)
  if (is.na(text) || !validUTF8(text)) {
    refuse_file(source, "encoding", c(
      x = "It is not text in the encoding {.val {encoding}}.",
      i = "Give {.arg encoding} as one of {.code iconvlist()}, or save the file as UTF-8."
    ))
  }
  text
}

# Piece by piece, because an edit can leave one legacy byte in a UTF-8 file.
decode_western <- function(source, text) {
  valid <- "[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}|[\\xf0-\\xf4][\\x80-\\xbf]{3}"
  # Western words seldom have four accents in a row. Other scripts are all such bytes.
  harmless <- paste0("(?:", valid, ")++(?![\\x80-\\xff])|^(?:[#%]|c ).*")
  other <- find_line(text, paste0("(?:", harmless, ")(*SKIP)(*F)|[\\x80-\\xff]{4}"))
  if (!is.na(other)) {
    refuse_line(source, other, "encoding", c(
      x = "It is neither UTF-8 nor likely to be Latin-1.",
      i = "Give {.arg encoding}, such as {.val CP1251}, {.val GBK} or {.val CP1252}."
    ))
  }
  signal_message("encoding", c(
    "{.file {source$path}} is not UTF-8, and was read as Latin-1.",
    i = "If the labels look wrong, give {.arg encoding}, such as {.val CP1250}."
  ))
  marked <- gsub("([\\x80-\\xff]+)", "\x1f\\1\x1f", text, perl = TRUE, useBytes = TRUE)
  pieces <- strsplit(marked, "\x1f", fixed = TRUE, useBytes = TRUE)[[1]]
  legacy <- !validUTF8(pieces)
  decoded <- iconv(pieces[legacy], "CP1252", "UTF-8")
  pieces[legacy] <- ifelse(is.na(decoded), iconv(pieces[legacy], "latin1", "UTF-8"), decoded)
  paste(as_utf8(pieces), collapse = "")
}

tidy_unicode <- function(text) {
  # Byte-order marks, also in joined files, and no-break spaces.
  text <- swap_pattern(swap_pattern(text, "\\xef\\xbb\\xbf", ""), "\\xc2\\xa0", " ")
  # An accent can be stored in its letter or after it. Both must name one vertex.
  utf8::utf8_normalize(as_utf8(text))
}

tidy_line_ends <- function(text) {
  if (!has_pattern(text, "\r")) {
    return(text)
  }
  # The second pass is for old Macs, and for line ends that were converted twice.
  swap_pattern(as_utf8(gsub("\r\n", "\n", text, fixed = TRUE, useBytes = TRUE)), "\r\n?", "\n")
}
