packed <- function(open, lines) {
  path <- withr::local_tempfile()
  connection <- open(path, "wb")
  writeLines(lines, connection)
  close(connection)
  readBin(path, "raw", file.size(path))
}

tarred <- function(files) {
  withr::local_dir(withr::local_tempdir())
  dir.create("net")
  Map(writeLines, files, file.path("net", names(files)))
  utils::tar("net.tar.bz2", "net", compression = "bzip2", tar = "internal")
  readBin("net.tar.bz2", "raw", 1e5)
}

test_that("compression is told from the content", {
  for (open in list(gzfile, bzfile, xzfile)) {
    expect_edges(packed(open, c("a b", "b c")), c("a~b", "b~c"))
  }
  expect_edges(c(packed(gzfile, "a b"), packed(gzfile, "b c")), c("a~b", "b~c"))
})

test_that("a compressed file that was cut short is refused", {
  for (open in list(gzfile, bzfile, xzfile)) {
    bytes <- packed(open, paste(1:5000, 2:5001))
    expect_error(instance_of(utils::head(bytes, -500)), class = "dyncover_error_file")
  }
  expect_reported(instance_of(utils::head(packed(gzfile, paste(1:50, 2:51)), -20)))
})

test_that("an archive gives its one data file", {
  notes <- list(README.net = "Notes", meta.net = "name: net")
  expect_edges(tarred(c(notes, out.net = "a b")), "a~b")
  expect_reported(instance_of(tarred(list(one = "a b", two = "a b"))))
  expect_reported(choose_member(list(path = "a.xlsx"), c("[Content_Types].xml", "sheet.xml")))

  skip_if_not(nzchar(Sys.which("zip")))
  withr::local_dir(withr::local_tempdir())
  Map(writeLines, c("a b", "Notes"), c("net.edges", "readme.html"))
  utils::zip("net.zip", c("net.edges", "readme.html"), flags = "-q", zip = "zip")
  expect_identical(labelled_edges(read_instance("net.zip")), "a~b")
})

test_that("missing and oversized files are refused", {
  expect_reported(read_instance("no such {file}.txt"))
  expect_error(read_instance(tempdir()), class = "dyncover_error_file")
  expect_reported(with_file_of("1 2 / 3 4", function(path) read_bytes(list(path = path), 5)))
})
