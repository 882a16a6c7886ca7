# What an experiment can reach of the user's: to send to its workers, and to tell it from others.

# Functions that take a variable's name as a string. Any string may name a function.
string_readers <- c("get", "get0", "mget", "dynGet", "as.name", "as.symbol", "sym")

# Follows the code in the experiment's values to the variables that it uses, and on through theirs.
# Returns the `bindings`, each with its `name`, `value` and `home`; the user's `code`, each piece as
# from scan_code() with its `env` and `key`; and the `strings` that stand in both.
find_reach <- function(experiment) {
  reach <- list2env(list(bindings = list(), code = list(), strings = list(), seen = new.env()))
  constants <- experiment$constants[order(rlang::names2(experiment$constants), method = "radix")]
  home <- environment(experiment$fun) %||% globalenv()
  visit(list(experiment$fun, experiment$design, constants), home, reach)
  # A string can name something for a function that was followed before the string was met.
  repeat {
    known <- length(reach$bindings)
    follow_code(reach, home)
    if (length(reach$bindings) == known) {
      return(as.list(reach))
    }
  }
}

# Notes the code and strings in `x`. Quoted code is taken to run in `env`.
visit <- function(x, env, reach) {
  strings_in <- function(x) {
    strings <- switch(typeof(x),
      closure = if (!isNamespace(environment(x))) note_code(x, environment(x), reach),
      language = , symbol = note_code(x, environment(x) %||% env, reach),
      character = unclass(x),
      list = , expression = if (!inherits(x, "igraph")) lapply(unclass(x), strings_in)
    )
    c(unlist(strings, use.names = FALSE), oldClass(x), if (is.factor(x)) levels(x))
  }
  strings <- unique(strings_in(x))
  reach$strings <- c(reach$strings, list(strings))
}

note_code <- function(x, env, reach) {
  key <- code_key(x, env)
  if (is_new(key, reach)) {
    code <- if (is.function(x)) scan_function(x) else scan_code(x)
    reach$code <- c(reach$code, list(c(code, list(env = env, key = key))))
    visit(code$values, env, reach)
  }
  NULL
}

code_key <- function(x, env = environment(x)) {
  paste(checksum_code(x), rlang::obj_address(env))
}

is_new <- function(key, reach) {
  new <- is.null(reach$seen[[key]])
  reach$seen[[key]] <- TRUE
  new
}

follow_code <- function(reach, home) {
  calls <- unique(unlist(lapply(reach$code, function(code) c(code$call, code$qualified))))
  generics <- unlist(lapply(reach$code, `[[`, "generics"))
  mode <- if (any(string_readers %in% calls)) "any" else "function"
  for (code in reach$code) {
    note_bindings(code$read, "any", code$env, reach)
    note_bindings(code$call, "function", code$env, reach)
  }
  strings <- unique(unlist(reach$strings, use.names = FALSE))
  for (env in unique(c(home, lapply(reach$code, `[[`, "env")))) {
    names <- user_names(env)
    note_bindings(names[names %in% strings], mode, env, reach)
    note_bindings(names[is_method(names, calls, generics, strings)], "function", env, reach)
  }
}

# Any method of a generic of the user's, and a method of another call for a class that was met.
is_method <- function(names, calls, generics, classes) {
  found <- logical(length(names))
  for (generic in union(calls, generics)) {
    fits <- which(startsWith(names, paste0(generic, ".")))
    class <- substring(names[fits], nchar(generic) + 2)
    found[fits[generic %in% generics | class %in% classes]] <- TRUE
  }
  found
}

user_names <- function(env) {
  names <- character()
  while (!identical(env, emptyenv())) {
    names <- c(names, if (is.null(package_of(env))) names(env))
    env <- parent.env(env)
  }
  sort(unique(names), method = "radix")
}

# The package that an environment belongs to, "" if no worker has to attach it, or else NULL.
package_of <- function(env) {
  label <- environmentName(env)
  if (isNamespace(env) || label %in% c("base", "Autoloads") || startsWith(label, "imports:")) {
    ""
  } else if (startsWith(label, "package:")) {
    sub("package:", "", label, fixed = TRUE)
  }
}

note_bindings <- function(names, mode, env, reach) {
  for (name in names) {
    binding <- find_binding(name, mode, env)
    if (!is.null(binding) && is_new(binding_key(binding), reach)) {
      reach$bindings <- c(reach$bindings, list(binding))
      if (binding$home != "package") visit(binding$value, env, reach)
    }
  }
}

binding_key <- function(binding) {
  paste(binding$name, rlang::obj_address(binding$env))
}

# Its `home` is "enclosed" if it travels with the closure, "global", or "package", with that package
# as its value.
find_binding <- function(name, mode, env) {
  home <- "enclosed"
  while (!identical(env, emptyenv())) {
    if (identical(env, globalenv())) {
      home <- "global"
    }
    value <- if (exists(name, env, inherits = FALSE)) value_in(env, name)
    if (length(value) > 0 && (mode == "any" || is.function(value[[1]]))) {
      package <- package_of(env)
      if (is.null(package)) {
        return(list(name = name, env = env, home = home, value = value[[1]]))
      }
      return(if (nzchar(package)) list(name = name, env = env, home = "package", value = package))
    }
    env <- parent.env(env)
  }
}

# A list of the value. An argument that is missing has none, and need not be one that is ever read.
value_in <- function(env, name) {
  getter <- if (name == "...") quote(list(...)) else as.name(name)
  tryCatch(list(eval(getter, env)), error = function(error) list())
}

# The global `variables` and attached `packages` that a worker lacks.
worker_needs <- function(reach) {
  values_at <- function(home) {
    bindings <- Filter(function(binding) binding$home == home, reach$bindings)
    rlang::set_names(lapply(bindings, `[[`, "value"), vapply(bindings, `[[`, "", "name"))
  }
  variables <- values_at("global")
  list(
    variables = variables[!duplicated(names(variables))],
    packages = unique(unlist(values_at("package")))
  )
}
