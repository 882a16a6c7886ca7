# What column names and operations are called.

plain_names <- function(names) {
  swap_pattern(tolower(names), "[\\s[:punct:]]", "")
}

# Two columns hold the vertices if their names differ only in these words, at the start or the end:
# `FromNodeId` and `ToNodeId`, or `user_1` and `user_2`. Earlier entries win.
endpoint_words <- list(
  c(
    "from|source|src|sender|origin|orig",
    "to|target|tgt|trg|dst|dest|destination|receiver|recipient"
  ),
  c("von|quelle|origen|origem|origine|source", "nach|ziel|destino|destinazione|destination|cible"),
  c("1", "2"), c("u", "v"), c("i", "j"), c("a", "b"), c("0", "1"), c("x", "y"),
  c("home", "away|visitor|visiting"), c("ego", "alter"), c("tail|head", "head|tail"),
  c("caller|follower|parent|user|person", "callee|followee|followed|child|friend"),
  c("node|vertex", "neighbou?r"), c("citing", "cited"),
  sides = c("user|u", "item|movie|product|i"),
  c("left|first|start", "right|second|end")
)

# The `columns` of the two vertices, whether their names are `certain` not to be labels, and whether
# they are the two `sides` of a bipartite graph.
named_pair <- function(names, usable = TRUE) {
  if (sum(nzchar(names)) < 2) {
    return(NULL)
  }
  plain <- replace(plain_names(names), !usable | is_time_name(names) | is_measure_name(names), "")
  for (k in seq_along(endpoint_words)) {
    if (!any(has_pattern(plain, endpoint_words[[k]][[2]]))) {
      next
    }
    stems <- lapply(endpoint_words[[k]], function(words) {
      stem <- capture(plain, paste0("^(?:", words, ")(.*)$"))[, 1]
      suffixed <- capture(plain, paste0("^(.*?)(?:", words, ")$"))[, 1]
      ifelse(is.na(stem) | (k > 2 & !is.na(suffixed)), suffixed, stem)
    })
    same <- which(outer(stems[[1]], stems[[2]], "=="), arr.ind = TRUE)
    same <- same[same[, 1] != same[, 2], , drop = FALSE]
    if (nrow(same) > 0) {
      best <- order(nzchar(stems[[1]][same[, 1]]), same[, 1])[[1]]
      sides <- names(endpoint_words)[[k]] == "sides"
      return(list(columns = unname(same[best, ]), certain = k <= 2, sides = sides))
    }
  }
}

# The lower, the surer that a column of this name is the time; NA if it is not.
time_name_rank <- function(names) {
  patterns <- c(
    "^(?:t|ts|time|timestamp|datetime|unixtime|epoch)$", "^(?:date|when|datum|zeit|fecha)$",
    "^(?:timestamp|time|date)|(?:timestamp|time|date)$|^(?:created|updated|sent)(?:at|on|utc)?$",
    "^(?:day|week|month|year|step|tick|round|period|snapshot|seconds|onset|start|begin)$"
  )
  plain <- plain_names(names)
  lookalike <- has_pattern(plain, "(?:candi|up|vali|man)date$|zone")
  ranks <- lapply(seq_along(patterns), function(k) ifelse(has_pattern(plain, patterns[[k]]), k, NA))
  replace(do.call(pmin, c(ranks, na.rm = TRUE)), lookalike, NA)
}

is_time_name <- function(names) {
  time_name_rank(names) %in% 1:3
}

is_measure_name <- function(names) {
  has_pattern(plain_names(names), paste0(
    "weight|rating|score|goal|amount|duration|distance|sentiment|^w$|",
    "^(?:sign|value|count|cost|grade|vote|trust|lat|lon|latitude|longitude)s?\\d?$"
  ))
}

is_index_name <- function(names) {
  rows <- "edge|link|row|record|event|action|interaction|transaction|message|call|trip|match|game"
  pattern <- paste0("^(?:|index|row|unnamed0|(?:", rows, ")?(?:id|no|nr|number))$")
  has_pattern(plain_names(names), pattern)
}

# Columns of these names must hold operations.
is_op_name <- function(names) {
  has_pattern(plain_names(names), "^(?:op|operation|a[ck]tion|change|update)(?:type)?$")
}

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

# "add", "delete" or NA. Numbers count only where the column is known to be the operation.
op_from_words <- function(x, numbers = FALSE) {
  distinct <- unique(x)
  # `edge_added` and `addEdge` are `added` and `add`.
  noun <- "^(?:edge|link|tie)[ _.-]?(?=[a-z]{3}|up)|(?<=[a-z]{3})[ _.-]?(?:edge|link|tie)$"
  words <- swap_pattern(swap_pattern(tolower(distinct), "\\.0*$", ""), noun, "")
  words <- swap_pattern(words, "(?<=[a-z])[ _-](?=[a-z])", "")
  add <- c(op_words$add, if (numbers) c("1", "+1", "true"))
  delete <- c(op_words$delete, if (numbers) c("0", "-1", "\u{2212}1", "false"))
  rep(c("add", "delete"), c(length(add), length(delete)))[match(words, c(add, delete))][
    match(x, distinct)
  ]
}
