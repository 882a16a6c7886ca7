# Usage: Rscript tools/dependencies.R FIELD... [PACKAGE...]
# Installs what is missing of the R packages in these fields of DESCRIPTION, and of those named.
# Debian's built packages come first, because CRAN's igraph compiles for a long time.

wanted_packages <- function(args) {
  description <- read.dcf("DESCRIPTION")[1, ]
  fields <- intersect(args, names(description))
  entries <- unlist(strsplit(description[fields], ","), use.names = FALSE)
  c(trimws(entries), setdiff(args, fields))
}

# The names of the entries, such as "cli (>= 3.4.0)", that no installed package satisfies.
missing_packages <- function(entries) {
  name <- sub("\\s*\\(.*", "", entries)
  least <- ifelse(grepl(">=", entries), sub(".*>=\\s*([0-9.-]+).*", "\\1", entries), "0.0")
  name[!mapply(function(name, least) {
    nzchar(system.file(package = name)) && utils::packageVersion(name) >= least
  }, name, least)]
}

install_built <- function(packages) {
  if (length(packages) > 0) {
    system2("tools/apt-install", paste0("r-cran-", tolower(packages)))
  }
}

install_from_cran <- function(packages) {
  if (length(packages) == 0) {
    return(invisible())
  }
  if (identical(unname(getOption("repos")["CRAN"]), "@CRAN@")) {
    utils::chooseCRANmirror(ind = 1, local.only = TRUE)
  }
  message("Installing from CRAN: ", toString(packages))
  utils::install.packages(packages, Ncpus = 2)
}

if (file.access(.libPaths()[[1]], mode = 2) != 0) {
  personal <- strsplit(Sys.getenv("R_LIBS_USER"), .Platform$path.sep)[[1]][[1]]
  dir.create(personal, recursive = TRUE, showWarnings = FALSE)
  .libPaths(c(personal, .libPaths()))
}
wanted <- wanted_packages(commandArgs(trailingOnly = TRUE))
install_built(missing_packages(wanted))
install_from_cran(missing_packages(wanted))
if (length(missing_packages(wanted)) > 0) {
  stop("Could not install ", toString(missing_packages(wanted)), ".", call. = FALSE)
}

# For tools/readme: that library gets links to the wanted packages and to all that they need.
if (nzchar(library <- Sys.getenv("DYNCOVER_LINK_INTO"))) {
  installed <- utils::installed.packages()
  installed <- installed[!duplicated(installed[, "Package"]), ]
  names <- sub("\\s*\\(.*", "", wanted)
  needed <- tools::package_dependencies(names, installed, c("Depends", "Imports"), recursive = TRUE)
  paths <- find.package(setdiff(c(names, unlist(needed)), list.files(c(library, .Library))))
  stopifnot(file.symlink(paths, library))
}
