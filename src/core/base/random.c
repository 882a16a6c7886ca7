#include "base/random.h"

static const uint64_t GOLDEN_GAMMA = UINT64_C(0x9e3779b97f4a7c15);

static uint64_t mix(uint64_t x) {
  x = (x ^ (x >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  x = (x ^ (x >> 27)) * UINT64_C(0x94d049bb133111eb);
  return x ^ (x >> 31);
}

// The streams of a seed take disjoint blocks of one SplitMix64 sequence, so no two start alike.
void dc_random_seed(dc_random *const random, const uint64_t seed, const uint32_t replicate,
                    const dc_stream stream) {
  const uint64_t block = (uint64_t)replicate * DC_STREAMS + (uint64_t)stream;
  uint64_t state = mix(seed + GOLDEN_GAMMA) + 4 * block * GOLDEN_GAMMA;
  for (int i = 0; i < 4; i++) {
    state += GOLDEN_GAMMA;
    random->word[i] = mix(state);
  }
}

uint64_t dc_random_below_wide(dc_random *const random, const uint64_t bound) {
  const uint64_t surplus = (0 - bound) % bound;
  uint64_t bits = dc_random_bits(random);
  while (bits < surplus) {
    bits = dc_random_bits(random);
  }
  return bits % bound;
}
