# Tells one experiment from another. Stores keep these checksums, so a change to what they count or
# how they are made needs a new `store_version`.

# A checksum for each part of an experiment, named as an error message would name it.
fingerprint_experiment <- function(experiment, reach = find_reach(experiment)) {
  # Cells get factors as text.
  design <- lapply(experiment$design, function(x) if (is.factor(x)) as.character(x) else x)
  parts <- name_parts(design, experiment$fun, experiment$constants, settings_in(reach))
  # Closures with the same code differ in their variables, which are listed in the order of these.
  keys <- vapply(reach$code, `[[`, "", "key")
  twins <- split(keys, sub(" .*", "", keys))
  number <- function(fun) match(code_key(fun), twins[[checksum_code(fun)]])
  vapply(parts, function(part) checksum_value(portable(part, number)), "")
}

name_parts <- function(design, fun, constants, variables) {
  c(
    list("`design`" = design, "`fun`" = fun),
    rlang::set_names(constants, sprintf("the argument `%s`", names(constants))),
    rlang::set_names(variables, sprintf("`%s`, which `fun` uses", names(variables)))
  )
}

# The values of each of the user's names. What is assigned with `<<-` is state, not a setting.
settings_in <- function(reach) {
  state <- unlist(lapply(reach$code, function(code) {
    lapply(lapply(code$state, find_binding, "any", code$env), binding_key)
  }))
  bindings <- Filter(function(x) x$home != "package" && !binding_key(x) %in% state, reach$bindings)
  split(lapply(bindings, `[[`, "value"), vapply(bindings, `[[`, "", "name"))
}

# `x` without what differs between sessions and versions: addresses, source references, byte code,
# caches, the insides of a graph, and whether a number is stored as an integer.
portable <- function(x, number = function(fun) NULL) {
  each <- function(values) lapply(unname(values), portable, number)
  if (is.name(x)) {
    list("name", enc2utf8(as.character(x)))
  } else if (is.null(x) || typeof(x) %in% c("environment", "externalptr", "weakref")) {
    NULL
  } else if (is.function(x)) {
    package_name_of(x) %||% list(checksum_code(x), number(x))
  } else if (inherits(x, "igraph")) {
    each(graph_content(x))
  } else {
    kept <- lasting_attributes(x)
    content <- if (is.atomic(x)) portable_vector(x) else each(elements_of(x))
    list(is.call(x), content, enc2utf8(as.character(names(kept))), each(kept))
  }
}

checksum_code <- function(x) {
  checksum_value(portable(if (is.function(x)) list(formals(x), body(x)) else x))
}

# Such as "stats::runif", for a function that a package exports.
package_name_of <- function(fun) {
  namespace <- environment(fun)
  if (is.primitive(fun)) {
    deparse1(fun)
  } else if (isNamespace(namespace)) {
    exports <- sort(getNamespaceExports(namespace), method = "radix")
    name <- Find(function(name) identical(get0(name, namespace), fun), exports)
    if (!is.null(name)) paste0(getNamespaceName(namespace), "::", name)
  }
}

graph_content <- function(graph) {
  list(
    igraph::vcount(graph), igraph::is_directed(graph), igraph::as_edgelist(graph, names = FALSE),
    igraph::vertex_attr(graph), igraph::edge_attr(graph), igraph::graph_attr(graph)
  )
}

elements_of <- function(x) {
  if (!is.list(x) && !is.language(x)) {
    return(list())
  }
  elements <- as.list(unclass(x))
  attributes(elements) <- NULL
  # The fourth part of a definition is its source.
  if (rlang::is_call(x, "function")) elements[1:3] else elements
}

lasting_attributes <- function(x) {
  kept <- as.list(attributes(x))
  if (is.call(x) || is.pairlist(x)) {
    kept$names <- names(x)
  }
  if (length(kept) == 0) {
    return(list())
  }
  passing <- c(
    "srcref", "srcfile", "wholeSrcref",
    if (length(x) == 0) "names",
    if (inherits(x, "data.table")) "index",
    if (isS4(x) && inherits(x, "Matrix")) "factors",
    if (inherits(x, c("igraph.vs", "igraph.es"))) c("env", "graph", "is_all")
  )
  kept[sort(setdiff(names(kept), passing), method = "radix")]
}

portable_vector <- function(x) {
  attributes(x) <- NULL
  x <- asS4(x, FALSE)
  if (is.character(x)) enc2utf8(x) else if (is.integer(x)) as.double(x) else x
}

checksum_value <- function(x) {
  # Version 2 expands compact sequences. Its first 14 bytes name the version of R.
  cli::hash_raw_md5(serialize(x, NULL, version = 2)[-(1:14)])
}
