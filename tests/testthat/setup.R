# conda-forge's R sets this to nothing, and utils::zip() then refuses to look for the program.
if (!nzchar(Sys.getenv("R_ZIPCMD"))) {
  withr::local_envvar(R_ZIPCMD = "zip", .local_envir = teardown_env())
}
