// Standard bit mutation. Parameters: strength, a fixed rate (or 0), and what becomes of k = 0.
#include "model/law.h"

enum { STRENGTH, RATE, ZERO };
enum { KEEP, RESAMPLE, SHIFT };

// Counts this much less likely than the mode are out of reach of any double-precision draw.
static const double NEGLIGIBLE = 0x1p-80;

// P(k + 1) / P(k)
static double ratio(const uint32_t len, const double odds, const uint32_t k) {
  return odds * (len - k) / (k + 1);
}

// Counts up to a witness's size are kept however unlikely: a search may wait for just those.
static uint32_t last_count(const uint32_t len, const double odds, const uint32_t mode) {
  uint32_t k = mode;
  for (double weight = 1; k < len && (weight > NEGLIGIBLE || k <= DC_MAX_WITNESS); k++) {
    weight *= ratio(len, odds, k);
  }
  return k;
}

static uint32_t first_count(const uint32_t len, const double odds, const uint32_t mode,
                            const uint32_t least) {
  uint32_t k = mode;
  for (double weight = 1; k > least && weight > NEGLIGIBLE; k--) {
    weight /= ratio(len, odds, k - 1);
  }
  return k;
}

static dc_status tabulate(dc_law *const law, dc_question *const question) {
  (void)question;
  const double *const parameter = law->spec->parameters;
  const uint32_t len = law->len;
  const double rate = fmin(1, parameter[RATE] > 0 ? parameter[RATE] : parameter[STRENGTH] / len);
  const double odds = rate < 1 ? rate / (1 - rate) : HUGE_VAL;
  const uint32_t least = parameter[ZERO] == RESAMPLE;
  const uint32_t mode = (uint32_t)fmax(least, fmin(len, (len + 1) * rate));
  const uint32_t first = first_count(len, odds, mode, least);
  const uint32_t last = last_count(len, odds, mode);
  double *const weight = dc_law_table(law, first, last);
  if (weight == NULL) {
    return DC_NO_MEMORY;
  }
  weight[mode - first] = 1;
  for (uint32_t k = mode; k < last; k++) {
    weight[k + 1 - first] = weight[k - first] * ratio(len, odds, k);
  }
  for (uint32_t k = mode; k > first; k--) {
    weight[k - 1 - first] = weight[k - first] / ratio(len, odds, k - 1);
  }
  if (parameter[ZERO] == SHIFT && first == 0) {
    weight[1] += weight[0];
    weight[0] = 0;
  }
  return DC_OK;
}

const dc_law_kind dc_binomial_law = {.name = "binomial", .tabulate = tabulate};
