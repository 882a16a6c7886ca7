# The column `instance`: how a graph gets its name, and what a table's names tell.

# A digest, then the largest weight if it is not 1, which no other column holds and the bounds need.
# The letter in front keeps it text in a CSV file.
name_instance <- function(edges, weights) {
  weights <- if (is.numeric(weights) && !isTRUE(all(weights == 1))) as.double(weights)
  ends <- edges[c("from", "to")]
  if (any(ends$from > ends$to)) {
    ends <- list(pmin(ends$from, ends$to), pmax(ends$from, ends$to))
  }
  digest <- .Call(C_digest, c(list(edges$n), ends, list(weights)))
  paste0(
    sprintf("g%06x%07x", as.integer(digest %/% 2^28), as.integer(digest %% 2^28)),
    if (!is.null(weights)) sprintf("w%.16g", max(weights))
  )
}

instance_pattern <- "^g[0-9a-f]{13}(w(.+))?$"

is_instance_name <- function(x) {
  grepl(instance_pattern, x)
}

# The largest weight among these instances, or NA if they have other names than ours.
largest_weight <- function(instances) {
  if (length(instances) == 0 || !all(is_instance_name(instances))) {
    return(NA_real_)
  }
  max(1, suppressWarnings(as.double(sub(instance_pattern, "0\\2", instances))))
}

# An experiment's design may have taken the name `instance`, also for a list of graphs.
instance_column <- function(columns) {
  column <- columns[["run_instance"]] %||% columns[["instance"]]
  if (is.atomic(column)) column
}

# Some writers of CSV files turn NA into an empty text.
instance_labels <- function(instance) {
  text <- as.character(instance)
  replace(text, !nzchar(text), NA)
}
