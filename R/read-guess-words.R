# What columns are called.

plain_names <- function(names) {
  swap_pattern(tolower(names), "[\\s[:punct:]]", "")
}

# Two columns hold the vertices if their names differ only in these words, at the start or the end:
# `FromNodeId` and `ToNodeId`, or `user_1` and `user_2`. The `vague` ones often mean other things.
endpoint_words <- list(
  certain = c(
    "from|source|src|sender|origin|orig",
    "to|target|tgt|trg|dst|dest|destination|receiver|recipient"
  ),
  certain = c(
    "von|quelle|origen|origem|origine|source", "nach|ziel|destino|destinazione|destination|cible"
  ),
  c("1", "2"), c("u", "v"), c("i", "j"), c("a", "b"), c("0", "1"),
  c("home", "away|visitor|visiting"), c("ego", "alter"), either = c("tail", "head"),
  c("caller|follower|parent|user|person", "callee|followee|followed|child|friend"),
  c("node|vertex", "neighbou?r"), c("citing", "cited"),
  sides = c("user|u", "item|movie|product|i"),
  vague = c("x", "y"), vague = c("left|first|start", "right|second|end")
)

is_vertex_name <- function(names) {
  has_pattern(plain_names(names), paste0(
    "^(?:node|vertex|v|n|user|person|actor|author|member|player|team|character|gene|protein|drug|",
    "station|airport|city|country|account|page|word|)(?:id|name|label)?(?<=.)$"
  ))
}

# Each pair has its `columns`, whether its names are `certain` not to be labels, whether they are
# the two `sides` of a bipartite graph, and a `score` for how clearly they speak of vertices.
named_pairs <- function(names, usable = TRUE) {
  plain <- replace(plain_names(names), !usable | is_time_name(names) | is_measure_name(names), "")
  pairs <- Map(endpoint_words, names(endpoint_words), f = function(words, kind) {
    if (sum(nzchar(plain)) < 2 || !any(has_pattern(plain, words[[2]]))) {
      return(NULL)
    }
    stems <- lapply(words, function(word) {
      stem <- capture(plain, paste0("^(?:", word, ")(.*)$"))[, 1]
      suffixed <- capture(plain, paste0("^(.*?)(?:", word, ")$"))[, 1]
      ifelse(is.na(stem) | (kind != "certain" & !is.na(suffixed)), suffixed, stem)
    })
    partner <- match(stems[[1]], stems[[2]], incomparables = NA)
    lapply(utils::head(which(partner != seq_along(partner)), 10), function(k) {
      stem <- stems[[1]][[k]]
      clear <- if (stem == "") 3 - 2 * (kind == "vague") else 2 + is_vertex_name(stem)
      timely <- !is.na(time_name_rank(stem)) || stem == "valid"
      columns <- c(k, partner[[k]])
      list(
        columns = if (kind == "either") sort(columns) else columns,
        certain = kind == "certain", sides = kind == "sides",
        score = (clear + (kind == "certain") * (1 + (stem == ""))) * !timely
      )
    })
  })
  unname(do.call(c, pairs))
}

named_pair <- function(names) {
  pairs <- named_pairs(names)
  if (length(pairs) > 0) pairs[[which.max(vapply(pairs, `[[`, 0, "score"))]]
}

# The lower, the surer that a column of this name is the time. At 5 it is only a part of one.
time_name_rank <- function(names) {
  patterns <- c(
    "^(?:t|ts|time|timestamp|datetime|unixtime|epoch)$", "^(?:date|when|datum|zeit|fecha)$",
    "^(?:timestamp|time|date)|(?:timestamp|time|date)$|^(?:created|updated|sent)(?:at|on|utc)?$",
    "^(?:day|week|month|year|step|tick|round|period|snapshot|seconds)$", "^(?:hour|quarter|season)$"
  )
  plain <- plain_names(names)
  lookalike <- has_pattern(plain, "(?:candi|up|vali|man)date$|zone")
  ranks <- lapply(seq_along(patterns), function(k) ifelse(has_pattern(plain, patterns[[k]]), k, NA))
  ranks <- c(ranks, list(c(4, 5)[match(span_side(names), c("start", "end"))]))
  replace(do.call(pmin, c(ranks, na.rm = TRUE)), lookalike, NA)
}

# "start" or "end" for the names of a spell's two times, else NA.
span_side <- function(names) {
  unit <- "(?:time|timestamp|ts|t|date|day|year|valid|at|on)"
  has <- function(words, with_unit) {
    has_pattern(plain_names(names), paste0(
      "^", unit, "?(?:", words, ")", unit, "?$|^", unit, with_unit, "$|^", with_unit, unit, "$"
    ))
  }
  start <- has("start(?:ed)?|begin|onset|since", "(?:from|created|added)")
  end <- has("end(?:ed)?|stop|finish|terminus|until", "(?:to|deleted|removed)")
  ifelse(start, "start", ifelse(end, "end", NA))
}

is_day_name <- function(plain) {
  has_pattern(plain, "^(?:date|datum|fecha)")
}

is_time_name <- function(names) {
  time_name_rank(names) %in% 1:3
}

is_measure_name <- function(names) {
  has_pattern(plain_names(names), paste0(
    "weight|rating|score|goal|amount|duration|distance|sentiment|^w$|",
    "^(?:sign|value|count|cost|grade|vote|trust|length)s?\\d?$|",
    "(?:^|source|target|from|to)(?:lat|lon|lng)(?:g?itude)?\\d?$"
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

# An id, and then something that describes it.
names_vertex_table <- function(names) {
  traits <- "^(?:label|name|title|type|group|class|category|colou?r|size|age|sex|gender)$"
  has_pattern(plain_names(names[1]), "^(?:node|vertex|(?:node|vertex)?(?:id|name))$") &&
    (is_measure_name(names[2]) || has_pattern(plain_names(names[2]), traits))
}
