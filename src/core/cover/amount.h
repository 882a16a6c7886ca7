// Exact sums and differences of weights. Every double is a whole multiple of a power of two, so an
// amount is a whole number of units, in as many 64-bit words as the weights need: one for small
// whole numbers, two for usual decimals. Nothing is rounded, so nothing drifts.
#ifndef DC_COVER_AMOUNT_H
#define DC_COVER_AMOUNT_H

#include "base/base.h"

// Enough for a sum of 2^32 doubles of any size.
enum { DC_MAX_WORDS = 34 };

typedef struct {
  size_t words; // of each amount, the least significant first
  int exponent; // the unit is 2^exponent
  double unit;
} dc_scale;

typedef enum { DC_ROUND_DOWN, DC_ROUND_NEAREST } dc_rounding;

// A scale that holds each of these finite weights >= 0, and their sum. O(n).
dc_scale dc_scale_for(const double *weights, uint32_t n);

// `weight` must be one of those that the scale was made for.
void dc_amount_set(const dc_scale *scale, uint64_t *amount, double weight);

double dc_amount_round_wide(const dc_scale *scale, const uint64_t *amount, dc_rounding rounding);

static inline double dc_amount_round(const dc_scale *const scale, const uint64_t *const amount,
                                     const dc_rounding rounding) {
  return scale->words == 1 && amount[0] >> 53 == 0 ? (double)(int64_t)amount[0] * scale->unit
                                                   : dc_amount_round_wide(scale, amount, rounding);
}

static inline bool dc_amount_is_zero(const size_t words, const uint64_t *const amount) {
  uint64_t bits = amount[0];
  for (size_t i = 1; i < words; i++) {
    bits |= amount[i];
  }
  return bits == 0;
}

static inline bool dc_amount_is_less(const size_t words, const uint64_t *const a,
                                     const uint64_t *const b) {
  size_t i = words - 1;
  while (i > 0 && a[i] == b[i]) {
    i--;
  }
  return a[i] < b[i];
}

static inline void dc_amount_copy(const size_t words, uint64_t *const to,
                                  const uint64_t *const from) {
  to[0] = from[0];
  for (size_t i = 1; i < words; i++) {
    to[i] = from[i];
  }
}

static inline void dc_amount_clear(const size_t words, uint64_t *const amount) {
  amount[0] = 0;
  for (size_t i = 1; i < words; i++) {
    amount[i] = 0;
  }
}

static inline void dc_amount_add(const size_t words, uint64_t *const sum,
                                 const uint64_t *const term) {
  bool carry = false;
  for (size_t i = 0; i < words; i++) {
    const uint64_t before = sum[i];
    sum[i] = before + term[i] + carry;
    carry = carry ? sum[i] <= before : sum[i] < before;
  }
}

// Needs term <= rest.
static inline void dc_amount_subtract(const size_t words, uint64_t *const rest,
                                      const uint64_t *const term) {
  bool borrow = false;
  for (size_t i = 0; i < words; i++) {
    const uint64_t before = rest[i];
    rest[i] = before - term[i] - borrow;
    borrow = borrow ? rest[i] >= before : rest[i] > before;
  }
}

#endif
