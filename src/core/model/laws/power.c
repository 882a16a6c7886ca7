// The fast EA: standard bit mutation whose strength a is drawn anew each time, in proportion to
// a^-beta on 1 .. len / 2. The one parameter is beta, which is above 1.
#include "model/law.h"

// The integral of x^-beta from a to a + 1, over a^-beta, but for a constant factor.
static double cell_shape(const double a, const double beta) {
  return -a * expm1((1 - beta) * log1p(1 / a));
}

// Rounds a draw from the density x^-beta down, and thins it to the discrete law.
static double draw_strength(const uint32_t len, const double beta, dc_random *const random) {
  const double most = fmax(1, floor(len / 2.0));
  const double mass = expm1((1 - beta) * log(most + 1));
  for (;;) {
    const double a = floor(exp(log1p(dc_random_unit(random) * mass) / (1 - beta)));
    if (a == 1 ||
        (a <= most && dc_random_unit(random) * cell_shape(a, beta) < cell_shape(1, beta))) {
      return a;
    }
  }
}

static uint32_t draw(const dc_law *const law, dc_random *const random) {
  const double strength = draw_strength(law->len, law->spec->parameters[0], random);
  const double scale = dc_wait_scale(strength / law->len);
  uint32_t count = 0;
  for (int64_t at = dc_random_wait(random, scale); at <= law->len;
       at += dc_random_wait(random, scale)) {
    count++;
  }
  return count;
}

// The sum of a^-beta from `from` to `to`, without the first term, by Euler and Maclaurin. From 32
// on the terms left out are lost in rounding.
static double sum_of_tail(const double from, const double to, const double beta) {
  static const double bernoulli_terms[] = {1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600};
  double low = pow(from, -beta);
  double high = pow(to, -beta);
  double sum = from * low * expm1((1 - beta) * log(to / from)) / (1 - beta) + (high - low) / 2;
  for (int order = 0; order < 8; order++) {
    low *= (beta + order) / from;
    high *= (beta + order) / to;
    sum += order % 2 == 0 ? bernoulli_terms[order / 2] * (low - high) : 0;
  }
  return sum;
}

static dc_status normalise(dc_law *const law, dc_question *const question) {
  (void)question;
  enum { SUMMED = 32 };
  const double beta = law->spec->parameters[0];
  const uint32_t most = law->len / 2;
  double sum = most > SUMMED ? sum_of_tail(SUMMED, most, beta) : 0;
  for (uint32_t a = (uint32_t)dc_min(most, SUMMED); a > 1; a--) {
    sum += pow(a, -beta);
  }
  law->normaliser = 1 + sum;
  return DC_OK;
}

static double strength_chance(const dc_law *const law, const double strength) {
  return (strength == 1 ? 1 : pow(strength, -law->spec->parameters[0])) / law->normaliser;
}

const dc_law_kind dc_power_law = {
    .name = "power", .tabulate = normalise, .draw = draw, .strength_chance = strength_chance};
