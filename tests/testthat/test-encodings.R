test_that("the table holds every encoding's file, whatever order R read them in", {
  expect_equal(names(encodings), names(collect_encodings(asNamespace("dyncover"))))
})

test_that("the released encodings keep their numbers, and no number is left out", {
  expect_equal(names(encodings)[1:4], c("matching", "dual", "edge", "node"))
  expect_equal(unname(vapply(encodings, `[[`, 0, "number")), seq_along(encodings))
})

test_that("every encoding states every trait", {
  for (encoding in encodings) {
    expect_named(encoding, names(encodings$matching), ignore.order = TRUE)
  }
})
