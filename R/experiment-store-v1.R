# Opens stores of format version 1. Its checksums missed things that decide results, but must be
# made exactly as they were, or those stores would be refused.

# Checks the experiment as far as version 1 can, and gives the store today's checksums.
upgrade_manifest <- function(manifest, experiment, fingerprint, seed, path, call) {
  candidates <- fingerprints_v1(experiment)
  misses <- lengths(lapply(candidates, differing_parts, manifest$fingerprint))
  check_same_experiment(manifest, candidates[[which.min(misses)]], seed, path, call)
  upgraded <- list(
    fingerprint = fingerprint, seed = manifest$seed,
    older_ids = experiment_id(manifest$fingerprint, manifest$seed)
  )
  # A store that is read-only stays as it is, and still opens.
  write_record(upgraded, manifest_file(path))
  signal_message("store", c(
    "Resuming {.file {path}}, which an earlier dyncover wrote.",
    i = "It did not record attributes, S4 objects, functions named by a string, or variables that
         are assigned under a condition. If you have changed any, delete the store."
  ))
  upgraded
}

# Version 1 took a package's function by its code, which has changed since.
released_functions <- c(
  run_search = "76318dc746e672371415975bdcf983b6",
  theory_bounds = "e08da511240a1549f55f3e19d1ce4527"
)

# One for each toolchain that may have written the store. Before R 4.4, NULL was atomic. Before
# igraph 2, an empty list of attributes had no names.
fingerprints_v1 <- function(experiment) {
  fun <- experiment$fun
  design <- as.list(experiment$design)
  parts <- name_parts(design, code_v1(fun), experiment$constants, settings_v1(fun))
  released <- Find(function(name) identical(get(name), fun), names(released_functions))
  toolchains <- expand.grid(r = c(FALSE, TRUE), igraph = c(FALSE, TRUE))
  lapply(split(toolchains, seq_len(nrow(toolchains))), function(old) {
    sums <- vapply(parts, function(part) checksum_value(portable_v1(part, list(fun), old)), "")
    replace(sums, if (!is.null(released)) "`fun`", released_functions[released])
  })
}

settings_v1 <- function(fun) {
  if (is.primitive(fun) || isNamespace(environment(fun))) {
    return(list())
  }
  names <- globals::findGlobals(fun, envir = environment(fun), dotdotdot = "return")
  names <- rlang::set_names(sort(unique(names), method = "radix"))
  bindings <- Filter(length, lapply(names, find_binding, "any", environment(fun)))
  values <- lapply(Filter(function(binding) binding$home != "package", bindings), `[[`, "value")
  state <- unlist(lapply(c(fun, functions_in(values)), function(f) assigned_outside(body(f))))
  values[setdiff(names(values), state)]
}

functions_in <- function(x) {
  if (is.function(x)) list(x) else if (is.list(x)) unlist(lapply(unclass(x), functions_in))
}

assigned_outside <- function(code) {
  if (!is.call(code)) {
    return(NULL)
  }
  target <- if (identical(code[[1]], quote(`<<-`))) all.vars(code[[2]])[1]
  c(target, unlist(lapply(as.list(code), assigned_outside)))
}

code_v1 <- function(x) {
  control <- c("keepNA", "keepInteger", "niceNames", "digits17")
  deparse(x, width.cutoff = 500L, control = control)
}

portable_v1 <- function(x, callers, old) {
  if (is.null(x)) {
    if (old$r) list(NULL, NULL, NULL)
  } else if (is.function(x)) {
    is_caller <- any(vapply(callers, identical, NA, x))
    list(code_v1(x), if (!is_caller) portable_v1(settings_v1(x), c(callers, x), old))
  } else if (inherits(x, "igraph")) {
    portable_v1(graph_v1(x, old), callers, old)
  } else if (is.language(x)) {
    code_v1(x)
  } else if (is.list(x)) {
    list(names(x), lapply(unname(c(unclass(x))), portable_v1, callers, old))
  } else if (is.atomic(x)) {
    list(names(x), dim(x), vector_v1(x))
  }
}

graph_v1 <- function(graph, old) {
  tidy <- function(attributes) if (old$igraph && length(attributes) == 0) list() else attributes
  list(
    igraph::vcount(graph), igraph::as_edgelist(graph, names = FALSE),
    tidy(igraph::vertex_attr(graph)), tidy(igraph::edge_attr(graph)), igraph::graph_attr(graph)
  )
}

vector_v1 <- function(x) {
  if (is.factor(x) || is.character(x)) {
    enc2utf8(as.character(x))
  } else if (is.integer(x)) {
    as.double(x)
  } else {
    as.vector(unclass(x))
  }
}
