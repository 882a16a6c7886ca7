#include "model/genotype.h"

int64_t dc_flipped(const dc_solution *const solution, const dc_move move, const int64_t value) {
  (void)solution;
  (void)move;
  return !value;
}
