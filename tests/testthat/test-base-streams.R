test_that("a stream depends on the seed and its place alone", {
  expect_identical(make_streams(7, 2), make_streams(7, 5)[1:2])
  seeds <- c(0, 1, -1, 2^31, 2^31 + 1, 2^53, -2^53)
  streams <- unlist(lapply(seeds, make_streams, 2), recursive = FALSE)
  expect_length(unique(streams), 14)
})

test_that("the user's generator neither matters nor moves", {
  draw <- function() with_stream(make_streams(1, 1)[[1]], c(rnorm(1), sample(100, 1)))
  expected <- draw()
  keep_generator({
    set.seed(1, "Wichmann-Hill", "Box-Muller")
    before <- .Random.seed
    expect_identical(draw(), expected)
    expect_identical(.Random.seed, before)

    set_generator(NULL)
    draw()
    expect_null(globalenv()$.Random.seed)
    expect_identical(RNGkind()[[1]], "Wichmann-Hill")
  })
})
