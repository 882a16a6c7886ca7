files_in <- function(dir) {
  dir(dir, all.files = TRUE, recursive = TRUE)
}

test_that("a file that lacks any number of its last bytes does not count", {
  path <- withr::local_tempfile()
  for (packing in c("none", "gzip", "fast_gzip", "bzip2", "xz")) {
    for (lines in list(character(), "\u00e9", as.character(1:30))) {
      expect_true(write_whole(path, lines, packing))
      whole <- readBin(path, "raw", 1000)
      counts <- vapply(c(0, seq_along(whole)), function(kept) {
        writeBin(whole[seq_len(kept)], path)
        holds_bytes(path, packing, count_bytes(lines, "\n"))
      }, NA)
      expect_identical(which(counts), length(whole) + 1L, info = packing)
    }
  }
})

test_that("a full disk leaves the older file, no draft and no open connection", {
  dir <- withr::local_tempdir()
  paths <- file.path(dir, c("a", "a.bz2", "a.gz", "a.xz"))
  lapply(paths, replace_file, "old")
  outcome <- on_full_disk(2, paths = paths, function(paths) {
    before <- getAllConnections()
    set.seed(1)
    # The few lines fail only on closing, and the many while they are written.
    kinds <- outer(paths, c(400, 1e5), Vectorize(function(path, count) {
      class(rlang::catch_cnd(replace_file(path, as.character(stats::runif(count)))))[[1]]
    }))
    list(kinds = unique(c(kinds)), leaked = setdiff(getAllConnections(), before))
  })
  expect_identical(outcome, list(kinds = "dyncover_error_file", leaked = integer()))
  expect_identical(files_in(dir), basename(paths))
  expect_identical(unlist(lapply(paths, readLines)), rep("old", 4))
})

test_that("several files are replaced together or not at all", {
  dir <- withr::local_tempdir()
  paths <- file.path(dir, c("a", "b"))
  expect_true(place_files(paths, list("old", charToRaw("old\n"))))
  expect_false(on_full_disk(2, paths = paths, function(paths) {
    place_files(paths, list("new", raw(3000)))
  }))
  expect_identical(unlist(lapply(file.path(dir, files_in(dir)), readLines)), c("old", "old"))
})

test_that("a replaced file keeps its permissions, and a link stays a link", {
  skip_on_os("windows")
  withr::local_dir(withr::local_tempdir())
  writeLines("old", "file")
  Sys.chmod("file", "600")
  file.symlink("file", "link")
  replace_file("link", "new")
  expect_identical(readLines("file"), "new")
  expect_identical(format(file.mode("file")), "600")
})

test_that("a temporary copy is whole, or an error that leaves nothing behind", {
  path <- temporary_copy(list(), c("a\n", "\u00e9\n"))
  withr::defer(unlink(path))
  expect_identical(readBin(path, "raw", 10), charToRaw("a\n\u00e9\n"))
  outcome <- on_full_disk(2, function() {
    error <- rlang::catch_cnd(temporary_copy(list(path = "big.txt"), strrep("a", 3000)))
    c(class(error)[[1]], error$path, dir(tempdir()))
  })
  expect_identical(outcome, c("dyncover_error_file", "big.txt"))
})
