# Runs a function in a new R process whose files cannot grow past `kilobytes`, as on a full disk.
# It sees the package's internal functions, and its value must be small.
on_full_disk <- function(kilobytes, fun, ...) {
  testthat::skip_on_os("windows")
  testthat::skip_if(!nzchar(Sys.which("bash")), "no bash")
  testthat::skip_if(is.null(utils::packageDescription("dyncover")$Built), "not installed")
  environment(fun) <- asNamespace("dyncover")
  files <- file.path(withr::local_tempdir(), c("script.R", "call.rds"))
  writeLines("dput(eval(readRDS(commandArgs(TRUE))))", files[[1]])
  saveRDS(as.call(list(fun, ...)), files[[2]])
  withr::local_envvar(R_LIBS = paste(.libPaths(), collapse = ":"), R_TESTS = "")
  command <- paste(
    "trap '' XFSZ; ulimit -f", kilobytes, "; exec",
    paste(shQuote(c(file.path(R.home("bin"), "Rscript"), files)), collapse = " ")
  )
  eval(str2expression(system2("bash", c("-c", shQuote(command)), stdout = TRUE)))
}
