# KONECT, after its handbook: `% sym|asym|bip weights`, perhaps `% lines rows columns`, and then
# lines of `from to [weight [time]]`.

konect_kind <- function(table) {
  kind <- capture(tolower(table$comments), "^% *(sym|asym|bip)\\b[ \t,;]*(\\w*)")
  row <- match(FALSE, is.na(kind[, 1]))
  if (!is.na(row)) c(structure = kind[[row, 1]], weights = kind[[row, 2]])
}

# The number of lines `m`, and of the vertices on each side. They are NA if not stated.
konect_counts <- function(table) {
  pattern <- "^% *(\\d+)[ \t,;]+(\\d+)[ \t,;]+(\\d+)[ \t,;]*$"
  counts <- capture(paste(table$comments, collapse = "\n"), pattern)
  counts <- if (is.null(konect_kind(table))) rep(NA, 3) else as.double(counts)
  c(m = counts[[1]], from = counts[[2]], to = counts[[3]])
}

# Some copies call a dynamic network `positive`, which has no weight of -1.
konect_roles <- function(table) {
  weights <- konect_kind(table)[["weights"]]
  third <- table$columns[3][[1]]
  unrated <- !has_pattern(weights, "signed|^(?:multi)?weighted")
  dynamic <- weights == "dynamic" || (unrated && -1 %in% third && all(third %in% c(-1:1, "+1")))
  roles <- c(from = 1, to = 2, op = if (dynamic) 3 else NA, time = 4, end = NA)
  as.list(replace(roles, which(roles > table$width), NA))
}

# A dynamic network may hold an edge several times, and a directed one in both directions. The
# undirected edge goes with the last of them. `from` and `to` are vertex ids, in order of time.
leaves_copies <- function(table, op, from, to) {
  kind <- konect_kind(table)
  if (is.null(kind) || length(op) == 0) {
    return(logical(length(op)))
  }
  pairs <- pair_ids(from, to)
  arcs <- 2 * pairs + (kind[["structure"]] == "asym" & from > to)
  adds <- op == "add"
  balance <- running_sum(2 * adds - 1, arcs)
  # A deletion of what is not there takes the balance to a new low, and counts for nothing.
  void <- !adds & balance < 0 & !duplicated(data.table::data.table(arcs, balance))
  !adds & running_sum((2 * adds - 1) * !void, pairs) > 0
}
