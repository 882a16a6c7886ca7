process <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  process$id <- Sys.getpid()
}

# The one place that decides a thread count. OpenMP hangs in a forked child whose parent has used
# threads, and the child may have loaded this package itself, hence both tests.
count_threads <- function(threads, reps) {
  if (reps == 1 || Sys.getpid() != process$id || parallelly::isForkedChild()) {
    return(1L)
  }
  as.integer(min(threads %||% parallelly::availableCores(), reps, .Call(C_thread_limit)))
}
