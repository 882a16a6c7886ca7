# Numbers as people write them.

number_styles <- c(
  plain = "^[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?$",
  point = "^[-+]?(?:[1-9]\\d{0,2}(?:[, ]\\d{3})+|\\d+)(?:\\.\\d+)?$",
  comma = "^[-+]?(?:[1-9]\\d{0,2}(?:[. ]\\d{3})+|\\d+)(?:,\\d+)?(?:[eE][-+]?\\d+)?$"
)

looks_like_number <- function(x) {
  is.numeric(x) | has_pattern(x, paste(number_styles, collapse = "|"))
}

# One style must fit all of `x`. `locate` gives the line of a position, and `thing` is what a value
# means. Files with semicolons use them because the comma is their `decimal_comma`.
parse_numbers <- function(x, thing, source, locate, decimal_comma = FALSE) {
  plain <- has_pattern(x, number_styles[["plain"]])
  values <- if (all(plain)) {
    as.double(x)
  } else {
    parse_local_numbers(x, thing, source, locate, decimal_comma)
  }
  bad <- match(FALSE, is.finite(values))
  if (!is.na(bad)) {
    refuse_line(source, locate(bad), "value", c(
      x = "The {thing} {.val {x[[bad]]}} is not a finite number in the style of the others.",
      i = "Correct or remove the line."
    ))
  }
  values
}

parse_local_numbers <- function(x, thing, source, locate, decimal_comma) {
  read <- function(style, text) as.double(ifelse(has_pattern(x, style), text, NA))
  point <- read(paste(number_styles[1:2], collapse = "|"), gsub("[, ]", "", x))
  comma <- read(number_styles[["comma"]], chartr(",", ".", gsub("[. ]", "", x)))
  unclear <- if (anyNA(c(point, comma)) || decimal_comma) NA else match(TRUE, point != comma)
  if (!is.na(unclear)) {
    refuse_line(source, locate(unclear), "ambiguous", c(
      x = "The comma in the {thing} {.val {x[[unclear]]}} may mark decimals or thousands.",
      i = "Save the numbers with a decimal point and no thousands marks."
    ))
  }
  if (sum(is.na(point)) < sum(is.na(comma))) point else comma
}
