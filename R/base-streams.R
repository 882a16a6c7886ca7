# R's own random numbers, for drawing graphs, for the cells of an experiment and for resampling.

# Evaluates `code`, then puts R's generator back as it was.
keep_generator <- function(code) {
  state <- globalenv()$.Random.seed
  kinds <- RNGkind()
  on.exit({
    # Without a saved state, only RNGkind() brings the kinds back. It warns of the old sampler.
    suppressWarnings(do.call(RNGkind, as.list(kinds)))
    set_generator(state)
  })
  code
}

set_generator <- function(state) {
  if (is.null(state)) {
    rlang::env_unbind(globalenv(), ".Random.seed")
  } else {
    rlang::env_poke(globalenv(), ".Random.seed", state)
  }
}

with_stream <- function(stream, code) {
  force(stream)
  keep_generator({
    set_generator(stream)
    code
  })
}

# Evaluates `code` under a seed, whatever kinds of generator the user has chosen.
with_seed <- function(seed, code) {
  keep_generator({
    seed_generator(seed, "Mersenne-Twister")
    code
  })
}

# set.seed() takes 31 bits, so the higher ones are mixed in by a second round.
seed_generator <- function(seed, kind) {
  set.seed(seed %/% 2^31, kind, "Inversion", "Rejection")
  set.seed(bitwXor(sample.int(.Machine$integer.max, 1), seed %% 2^31))
}

# `count` independent states of R's generator. Each carries the kinds of generator with it, so the
# settings of the process that uses it do not matter.
make_streams <- function(seed, count) {
  stream <- keep_generator({
    seed_generator(seed, "L'Ecuyer-CMRG")
    globalenv()$.Random.seed
  })
  streams <- vector("list", count)
  for (i in seq_len(count)) {
    streams[[i]] <- stream <- parallel::nextRNGStream(stream)
  }
  streams
}
