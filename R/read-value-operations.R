# Operations as people write them.

op_words <- list(
  add = c(
    "add", "added", "addition", "adds", "a", "+", "insert", "inserted", "insertion", "ins", "i",
    "create", "created", "new", "connect", "connected", "link", "linked", "join", "joined", "on",
    "up", "open", "opened", "start", "begin", "appear", "follow", "friend", "befriend",
    "ae", "form", "formed", "active", "hinzuf\u00fcgen", "einf\u00fcgen"
  ),
  delete = c(
    "delete", "deleted", "deletion", "deletes", "del", "d", "-", "\u2212", "remove", "removed",
    "removal", "removes", "rem", "rm", "r", "drop", "dropped", "erase", "destroy", "disconnect",
    "disconnected", "unlink", "unlinked", "leave", "left", "off", "down", "close", "closed", "end",
    "stop", "disappear", "unfollow", "unfriend", "de", "dissolve", "dissolved", "inactive",
    "entfernen", "l\u00f6schen"
  )
)

# "add", "delete" or NA.
op_from_words <- function(x) {
  by_distinct(x, function(words) {
    # `edge_added` and `addEdge` are `added` and `add`.
    noun <- "^(?:edge|link|tie)[ _.-]?(?=[a-z]{3}|up)|(?<=[a-z]{3})[ _.-]?(?:edge|link|tie)$"
    words <- swap_pattern(swap_pattern(tolower(words), noun, ""), "(?<=[a-z])[ _-](?=[a-z])", "")
    rep(names(op_words), lengths(op_words))[match(words, unlist(op_words))]
  })
}

# What a flag of this name says when it is set: `added` and `is_deleted` name their operation.
flag_meaning <- function(name) {
  word <- swap_pattern(plain_names(name), "^(?:is|was)|flag$", "")
  if (has_pattern(word, "add|ins|del|rem|drop|inact|^un|^dis")) op_from_words(word) else NA
}

# As op_from_words(), where the column is taken to be the operation, so numbers and flags count.
column_ops <- function(cells, name) {
  meanings <- if (flag_meaning(name) %in% "delete") c("delete", "add") else c("add", "delete")
  by_distinct(cells, function(x) {
    x <- swap_pattern(tolower(x), "\\.0*$", "")
    set <- ifelse(x %in% c("0", "-1", "\u{2212}1", "false", "no"), 2, NA)
    set[x %in% c("1", "+1", "true", "yes")] <- 1
    ifelse(is.na(set), op_from_words(x), meanings[set])
  })
}
