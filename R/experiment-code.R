# Reads a function's code for the names that it may take from outside.
#
# A name is the function's own only once it is certain to have been assigned. The globals package
# takes any assignment for certain, and so misses `reps` in `if (large) reps <- 10; run(reps)`.

# The names that `fun` may `read` as variables, `call`, call with `::` (`qualified`) or assign with
# `<<-` (`state`); the `generics` that it dispatches on; and its literal `values`.
scan_function <- function(fun) {
  scan_code(call("function", formals(fun), body(fun)))
}

scan_code <- function(code) {
  found <- new.env()
  scan_part(code, character(), found)
  as.list(found)
}

# `own` holds the names that are certainly assigned before `code`, with "()" after those that are
# certainly functions. Returns the same for after `code`.
scan_part <- function(code, own, found) {
  if (is.name(code)) {
    note_name(sub("^\\.\\.[0-9]+$", "...", as.character(code)), "read", own, found)
  } else if (is.call(code)) {
    own <- scan_call(code, own, found)
  } else {
    found$values <- c(found$values, list(code))
  }
  own
}

note_name <- function(name, use, own, found) {
  # A call passes over variables that are not functions.
  if (nzchar(name) && !paste0(name, if (use == "call") "()") %in% own) {
    found[[use]] <- union(found[[use]], name)
  }
}

scan_call <- function(code, own, found) {
  head <- code[[1]]
  parts <- as.list(code)[-1]
  if (is.name(head)) {
    note_name(as.character(head), "call", own, found)
  } else {
    own <- scan_part(head, own, found)
  }
  name <- if (rlang::is_call(head, c("::", ":::"))) head[[3]] else head
  found$qualified <- union(found$qualified, if (!identical(name, head)) as.character(name))
  scanner <- if (is.name(name) && length(parts) > 0) choose_scanner(as.character(name))
  (scanner %||% scan_in_turn)(parts, own, found)
}

choose_scanner <- function(name) {
  switch(name,
    "<-" = , "=" = scan_assignment,
    "<<-" = scan_outer_assignment,
    "function" = scan_definition,
    "for" = scan_loop,
    "repeat" = scan_first_pass,
    "if" = scan_if,
    "switch" = scan_switch,
    "UseMethod" = scan_dispatch,
    "$" = , "@" = function(parts, own, found) scan_part(parts[[1]], own, found),
    "::" = , ":::" = function(parts, own, found) own,
    "&&" = , "||" = , "%||%" = , "while" = , "ifelse" = scan_first_surely,
    # These may stop halfway, or keep what is assigned to themselves.
    "try" = , "tryCatch" = , "local" = , "with" = , "within" = , "replicate" = ,
    "on.exit" = , "quote" = , "bquote" = , "expression" = , "~" = scan_perhaps
  )
}

scan_in_turn <- function(parts, own, found) {
  for (i in seq_along(parts)) {
    own <- scan_part(parts[[i]], own, found)
  }
  own
}

scan_perhaps <- function(parts, own, found) {
  lapply(parts, scan_part, own, found)
  own
}

scan_first_surely <- function(parts, own, found) {
  scan_perhaps(parts[-1], scan_part(parts[[1]], own, found), found)
}

scan_assignment <- function(parts, own, found) {
  if (length(parts) != 2) {
    return(scan_in_turn(parts, own, found))
  }
  name <- assigned_name(parts[[1]])
  as_function <- paste0(name, "()")
  if (rlang::is_call(parts[[2]], "function") && !is.call(parts[[1]])) {
    return(scan_part(parts[[2]], c(own, name, as_function), found))
  }
  own <- scan_part(parts[[2]], own, found)
  # `f(x) <- value` reads `x` and calls `f<-`.
  target <- parts[[1]]
  if (is.call(target)) {
    scan_part(target, own, found)
  }
  while (is.call(target) && length(target) > 1) {
    note_name(paste0(deparse1(target[[1]]), "<-"), "call", own, found)
    target <- target[[2]]
  }
  union(setdiff(own, as_function), name)
}

assigned_name <- function(target) {
  if (is.character(target)) target else utils::head(all.vars(target), 1)
}

scan_outer_assignment <- function(parts, own, found) {
  name <- assigned_name(parts[[1]])
  found$state <- union(found$state, setdiff(name, own))
  # The workers need it even so.
  found$read <- union(found$read, setdiff(name, own))
  scan_in_turn(parts, own, found)
}

scan_definition <- function(parts, own, found) {
  scan_perhaps(c(as.list(parts[[1]]), parts[2]), c(own, names(parts[[1]])), found)
  own
}

scan_loop <- function(parts, own, found) {
  own <- scan_in_turn(parts[2], own, found)
  after <- scan_first_pass(parts[3], c(own, as.character(parts[[1]])), found)
  # Only `a:b` is certain not to be empty.
  if (rlang::is_call(parts[2][[1]], ":")) after else own
}

# A loop's body is certain to run as far as the first statement that can leave it.
scan_first_pass <- function(parts, own, found) {
  statements <- if (rlang::is_call(parts[[1]], "{")) as.list(parts[[1]])[-1] else parts
  leaves <- vapply(statements, function(code) any(all.names(code) %in% c("break", "next")), NA)
  own <- scan_in_turn(statements[cumsum(leaves) == 0], own, found)
  scan_in_turn(statements[cumsum(leaves) > 0], own, found)
  own
}

scan_if <- function(parts, own, found) {
  scan_branches(parts, has_default = length(parts) == 3, own, found)
}

scan_switch <- function(parts, own, found) {
  labels <- rlang::names2(parts)[-1]
  scan_branches(parts, has_default = any(nzchar(labels)) && !all(nzchar(labels)), own, found)
}

# What each branch assigns is certain, leaving out branches that fall through or do not come back.
scan_branches <- function(parts, has_default, own, found) {
  own <- scan_part(parts[[1]], own, found)
  after <- lapply(parts[-1], scan_part, own, found)
  after <- after[!vapply(parts[-1], is_dead_end, NA)]
  if (has_default && length(after) > 0) Reduce(intersect, after) else own
}

is_dead_end <- function(code) {
  if (rlang::is_call(code, "{") && length(code) > 1) {
    return(is_dead_end(code[[length(code)]]))
  }
  rlang::is_missing(code) || rlang::is_call(code, c("stop", "return", "abort", "cli_abort"))
}

scan_dispatch <- function(parts, own, found) {
  found$generics <- union(found$generics, if (is.character(parts[[1]])) parts[[1]])
  scan_in_turn(parts[-1], own, found)
}
