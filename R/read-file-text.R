# What all readers do with a file's text. Patterns run over the whole text at once, as bytes:
# splitting a million lines into strings would cost more than all the rest of reading.

has_pattern <- function(text, pattern) {
  grepl(paste0("(?m)", pattern), text, perl = TRUE, useBytes = TRUE)
}

swap_pattern <- function(text, pattern, replacement) {
  if (!any(has_pattern(text, pattern))) {
    return(text)
  }
  as_utf8(gsub(paste0("(?m)", pattern), replacement, text, perl = TRUE, useBytes = TRUE))
}

as_utf8 <- function(text) {
  Encoding(text) <- "UTF-8"
  text
}

# The groups of the first match in each string: a matrix with a row per string, NA if none.
capture <- function(text, pattern) {
  found <- regexpr(paste0("(?m)", pattern), text, perl = TRUE, useBytes = TRUE)
  start <- attr(found, "capture.start")
  groups <- matrix(NA_character_, nrow(start), ncol(start))
  hit <- found > 0
  end <- start + attr(found, "capture.length") - 1
  text <- text[hit]
  Encoding(text) <- "bytes"
  groups[hit, ] <- as_utf8(substring(text, start[hit, ], end[hit, ]))
  groups
}

# All matches in one string: their `text`, and the bytes at which they `start` and `end`.
find_all <- function(text, pattern) {
  found <- gregexpr(paste0("(?m)", pattern), text, perl = TRUE, useBytes = TRUE)[[1]]
  start <- found[found > 0]
  end <- start + attr(found, "match.length")[found > 0] - 1
  list2DF(list(text = cut_text(text, start, end), start = start, end = end))
}

cut_text <- function(text, start, end) {
  Encoding(text) <- "bytes"
  if (length(start) > 0) as_utf8(substring(text, start, end)) else character()
}

# Puts `new` in the place of the matches of find_all(), and keeps their line ends.
replace_spans <- function(text, spans, new) {
  kept <- cut_text(text, c(1, spans$end + 1), c(spans$start - 1, .Machine$integer.max))
  lost <- ifelse(grepl("\n", new, fixed = TRUE), "", gsub("[^\n]", "", spans$text))
  paste0(kept, c(paste0(new, lost), ""), collapse = "")
}

lines_before <- function(text, bytes) {
  findInterval(bytes - 1, line_ends(text))
}

# Cells repeat, so `fun` sees each only once.
by_distinct <- function(x, fun) {
  distinct <- unique(as.vector(x))
  fun(distinct)[match(x, distinct)]
}

line_ends <- function(text) {
  grepRaw("\n", charToRaw(text), fixed = TRUE, all = TRUE)
}

# The line on which the `nth` match starts, or NA. `text` may come in pieces.
find_line <- function(text, pattern, nth = 1) {
  text <- if (length(text) > 1) paste(text, collapse = "") else text
  search <- if (identical(nth, 1)) regexpr else gregexpr
  at <- unlist(search(paste0("(?m)", pattern), text, perl = TRUE, useBytes = TRUE))[nth]
  if (is.na(at) || at < 0) NA else lines_before(text, at) + 1
}

# The line of a row, where blank lines give no row.
row_line <- function(text, row) {
  find_line(text, "^ *[^ \n]", row)
}

line_text <- function(text, line) {
  ends <- c(0, line_ends(text))
  bytes <- charToRaw(text)[seq(ends[[line]] + 1, ends[[line + 1]])]
  shown <- trimws(as_utf8(rawToChar(bytes)))
  if (nchar(shown) > 60) paste0(substr(shown, 1, 57), "...") else shown
}

# Whole lines from the top, enough to tell the layout.
head_text <- function(text) {
  top <- substr(text, 1, 2^16)
  ends <- line_ends(top)
  if (length(ends) == 0) text else as_utf8(rawToChar(charToRaw(top)[seq_len(max(ends))]))
}

text_after <- function(text, top) {
  substring(text, nchar(top) + 1, .Machine$integer.max)
}

head_lines <- function(text) {
  lines <- trimws(strsplit(head_text(text), "\n", fixed = TRUE)[[1]], whitespace = " ")
  lines[has_pattern(lines, "\\S")]
}

blank_top <- function(text, lines) {
  if (lines == 0) {
    return(text)
  }
  top <- head_text(text)
  if (length(line_ends(top)) < lines) {
    top <- text
  }
  top <- as_utf8(rawToChar(charToRaw(top)[seq_len(line_ends(top)[[lines]])]))
  paste0(strrep("\n", lines), text_after(text, top))
}

# Drops spaces at both ends of lines, and with `sep` the empty cells at their end.
trim_lines <- function(text, sep = "") {
  swap_pattern(swap_pattern(text, "^ +", ""), paste0("[ ", sep, "]++(?:$|(*SKIP)(*F))"), "")
}

# For formats of words and numbers: one space between them, none around them.
squeeze_spaces <- function(text) {
  # Four searches are several times faster than one for any of the four.
  if (!any(vapply(c("\t", "  ", " \n", "^ "), has_pattern, NA, text = text))) {
    return(text)
  }
  trim_lines(swap_pattern(text, "[ \t]{2,}|\t", " "))
}

file_extension <- function(path) {
  tolower(capture(basename(path), "(?i)(?:\\.(\\w+?))?(?:\\.(?:gz|bz2|xz|zip))?$")[[1]])
}

# `width` columns from the lines that are not blank, none of which may have more fields. The
# header that we add stops fread() from guessing where the table starts.
fread_text <- function(source, text, sep, width, quote = "", ...) {
  header <- paste0(paste0("V", seq_len(width), collapse = sep), "\n")
  path <- temporary_copy(source, c(header, text))
  on.exit(unlink(path))
  read <- try_fread(path, sep, quote, ...)
  # Despite its options, fread() makes a 64-bit column if the first long number lies far down.
  long <- names(Filter(function(x) inherits(x, "integer64"), read$columns))
  if (length(long) > 0) {
    read <- try_fread(path, sep, quote, colClasses = list(character = long), ...)
  }
  if (!is.null(read$trouble)) {
    refuse_file(source, "format", c(
      x = "Its table is irregular: {conditionMessage(read$trouble)}",
      i = "Check its quotes and separators."
    ))
  }
  unname(as.list(read$columns))
}

# The `columns`, and the error or warning that was the `trouble`, if any.
try_fread <- function(path, sep, quote, ...) {
  trouble <- NULL
  columns <- withCallingHandlers(
    tryCatch(
      data.table::fread(
        file = path, sep = sep, quote = quote, dec = ".", header = TRUE, skip = 0, fill = TRUE,
        blank.lines.skip = TRUE, na.strings = NULL, integer64 = "character", logical01 = FALSE,
        keepLeadingZeros = TRUE, encoding = "UTF-8", data.table = FALSE, showProgress = FALSE, ...
      ),
      error = function(error) trouble <<- error
    ),
    # Leaving fread() at a warning would skip its clean-up.
    warning = function(warning) {
      trouble <<- warning
      invokeRestart("muffleWarning")
    }
  )
  list(columns = if (is.data.frame(columns)) columns, trouble = trouble)
}

# `message` holds the bullets: the cause (x) and the remedy (i).
refuse_file <- function(source, kind, message, line = NULL, env = parent.frame()) {
  place <- paste0(if (!is.null(line)) "line {format_count(.line)} of ", "{.file {(.path)}}")
  signal_error(kind, c(paste0("Can't read ", place, "."), message),
    path = source$path, line = line, call = source$call,
    env = list2env(list(.line = line, .path = source$path), parent = env)
  )
}

refuse_line <- function(source, line, kind, message, env = parent.frame()) {
  refuse_file(source, kind, message, line, env)
}

# Refuses the first line that is neither blank nor matched by `pattern`.
check_lines <- function(source, text, pattern, expected) {
  line <- find_line(text, paste0("^(?!(?:", pattern, ")$)."))
  if (!is.na(line)) {
    refuse_content(source, line, expected)
  }
}

refuse_content <- function(source, line, expected) {
  refuse_line(source, line, "format", c(
    x = "Expected {expected}, not {.val {line_text(source$text, line)}}.",
    i = "Correct or remove the line."
  ))
}
