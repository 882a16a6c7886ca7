encoded <- function(text, encoding) {
  iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
}

test_that("encodings and line ends do not change the graph", {
  edges <- c("Bo~Zo\u00eb", "Bo~Cy")
  for (end in c("\n", "\r\n", "\r", "\r\r\n")) {
    text <- paste0("from,to", end, "Zo\u00eb,Bo", end, "Bo,Cy")
    for (encoding in c("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      expect_edges(encoded(paste0("\ufeff", text), encoding), edges)
    }
    expect_edges(encoded(text, "UTF-16LE"), edges)
    expect_edges(encoded(text, "latin1"), edges)
  }
})

test_that("one name is one vertex however its accent is stored", {
  expect_edges("Zo\u00eb a / Zoe\u0308 b", c("Zo\u00eb~a", "Zo\u00eb~b"), n = 3)
  mixed <- c(encoded("Zo\u00eb ", "latin1"), file_bytes("Zo\u00eb"))
  expect_edges(mixed, "Zo\u00eb~Zo\u00eb", n = 1)
})

test_that("what editors and terminals leave behind is dropped", {
  expect_edges("1\u00a02 / \u001b[32m2 3\u001b[0m / \u001a", c("1~2", "2~3"))
})

test_that("other code pages need the argument", {
  name <- "\u041c\u0430\u0448\u0430"
  bytes <- encoded(paste("a b\na", name), "CP1251")
  expect_edges(bytes, c("a~b", paste0("a~", name)), encoding = "CP1251")
  expect_reported(instance_of(bytes))
  expect_reported(instance_of(bytes, encoding = "no such"))
  expect_reported(instance_of(encoded("Zo\u00eb Bo", "latin1")))
})

test_that("empty and binary files are refused", {
  expect_reported(instance_of(raw()))
  expect_error(instance_of(serialize(1, NULL)), "R data file", class = "dyncover_error_encoding")
  expect_reported(instance_of(c(file_bytes("1 2"), as.raw(c(7, 0, 9)))))
})
