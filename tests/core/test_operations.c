// The fuzz target on seeded noise, and again with each allocation failing in turn. LeakSanitizer
// finds what is not freed.
#include "failing_allocation.h"
#include "graph/pairs.h"
#include "support.h"

// Returns how many of the failures were reported; the graph does without its hash table silently.
static int fail_each_allocation(const byte_stream bytes) {
  int reported = 0;
  for (int64_t nth = 0;; nth++) {
    until_failure = nth;
    const dc_status status = exercise_job(bytes);
    if (until_failure >= 0) {
      CHECK(status == DC_OK);
      until_failure = -1;
      return reported;
    }
    CHECK(status == DC_OK || status == DC_NO_MEMORY);
    reported += status == DC_NO_MEMORY;
  }
}

static void check_pairs(void) {
  const int32_t from[] = {1, 3, 2, 3, 2, 3};
  const int32_t to[] = {2, 3, 1, 1, 1, 3};
  const dc_edge_list pairs = {3, 6, from, to};
  int32_t first[6];
  for (int nth = 0; nth < 3; nth++) {
    until_failure = nth;
    CHECK(dc_first_occurrences(&pairs, first) == DC_NO_MEMORY);
  }
  CHECK(dc_first_occurrences(&pairs, first) == DC_OK);
  CHECK(memcmp(first, (int32_t[]){1, 2, 1, 4, 1, 2}, sizeof first) == 0);
}

int main(void) {
  uint8_t noise[1500];
  const byte_stream bytes = {noise, sizeof noise};
  for (uint64_t seed = 0; seed < 2000; seed++) {
    fill_with_noise(noise, sizeof noise, seed);
    exercise_operations(bytes);
    CHECK(exercise_job(bytes) == DC_OK);
    if (seed < 100) {
      CHECK(fail_each_allocation(bytes) > 0);
    }
  }
  check_pairs();
  return 0;
}
