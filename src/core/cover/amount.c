#include "cover/amount.h"

#include <limits.h>
#include <math.h>

enum { PRECISION = 53, WORD = 64 };

static int bit_length(uint64_t x) {
  int length = 0;
  for (int step = WORD / 2; step > 0; step /= 2) {
    if (x >> step != 0) {
      x >>= step;
      length += step;
    }
  }
  return length + (int)x;
}

// A positive weight as odd * 2^exponent.
typedef struct {
  uint64_t odd;
  int exponent;
} binary_number;

static binary_number split(const double weight) {
  int exponent = 0;
  const uint64_t digits = (uint64_t)(frexp(weight, &exponent) * 0x1p53);
  const int zeros = bit_length(digits & (0 - digits)) - 1;
  return (binary_number){digits >> zeros, exponent - PRECISION + zeros};
}

dc_scale dc_scale_for(const double *const weights, const uint32_t n) {
  int lowest = INT_MAX;
  double largest = 0;
  for (uint32_t v = 0; v < n; v++) {
    if (weights[v] > 0 && weights[v] != largest) {
      lowest = (int)dc_min(lowest, split(weights[v]).exponent);
      largest = fmax(largest, weights[v]);
    }
  }
  if (largest == 0) {
    return (dc_scale){1, 0, 1};
  }
  const int bits = ilogb(largest) + 1 - lowest + bit_length(n);
  return (dc_scale){(size_t)(bits + WORD - 1) / WORD, lowest, ldexp(1, lowest)};
}

void dc_amount_set(const dc_scale *const scale, uint64_t *const amount, const double weight) {
  if (scale->words == 1) {
    amount[0] = (uint64_t)(weight / scale->unit);
    return;
  }
  dc_amount_clear(scale->words, amount);
  if (weight > 0) {
    const binary_number number = split(weight);
    const size_t word = (size_t)(number.exponent - scale->exponent) / WORD;
    const int shift = (number.exponent - scale->exponent) % WORD;
    amount[word] = number.odd << shift;
    if (shift > 0 && word + 1 < scale->words) {
      amount[word + 1] = number.odd >> (WORD - shift);
    }
  }
}

double dc_amount_round_wide(const dc_scale *const scale, const uint64_t *const amount,
                            const dc_rounding rounding) {
  size_t top = scale->words - 1;
  while (top > 0 && amount[top] == 0) {
    top--;
  }
  if (amount[top] == 0) {
    return 0;
  }
  const int shift = WORD - bit_length(amount[top]);
  const uint64_t next = top > 0 ? amount[top - 1] : 0;
  uint64_t leading = shift > 0 ? amount[top] << shift | next >> (WORD - shift) : amount[top];
  if (rounding == DC_ROUND_DOWN) {
    leading &= UINT64_MAX << (WORD - PRECISION);
  } else if (next << shift != 0 || (top > 1 && !dc_amount_is_zero(top - 1, amount))) {
    leading |= 1; // what was cut off breaks a tie
  }
  return ldexp((double)leading, scale->exponent + (int)top * WORD - shift);
}
