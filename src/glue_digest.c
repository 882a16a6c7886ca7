// Digests of plain vectors. Users keep them in the column `instance`, so they must not depend on
// the machine, on R's version or on ours.
#include "glue.h"

// The finaliser of SplitMix64.
static uint64_t absorb(const uint64_t state, const uint64_t word) {
  uint64_t x = (state ^ word) + UINT64_C(0x9e3779b97f4a7c15);
  x = (x ^ (x >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  x = (x ^ (x >> 27)) * UINT64_C(0x94d049bb133111eb);
  return x ^ (x >> 31);
}

static uint64_t absorb_vector(uint64_t state, SEXP vector) {
  const R_xlen_t length = Rf_xlength(vector);
  state = absorb(state, (uint64_t)length);
  if (TYPEOF(vector) == INTSXP) {
    const int *const values = INTEGER(vector);
    for (R_xlen_t i = 0; i < length; i += 2) {
      const uint64_t next = i + 1 < length ? (uint32_t)values[i + 1] : 0;
      state = absorb(state, next << 32 | (uint32_t)values[i]);
    }
  } else if (TYPEOF(vector) == REALSXP) {
    const double *const values = REAL(vector);
    for (R_xlen_t i = 0; i < length; i++) {
      uint64_t bits = 0;
      memcpy(&bits, &values[i], sizeof bits);
      state = absorb(state, bits);
    }
  }
  return state;
}

// A whole number below 2^52, for a list of integer vectors, double vectors and NULLs.
SEXP dyncover_digest(SEXP vectors) {
  uint64_t state = 0;
  for (R_xlen_t i = 0; i < Rf_xlength(vectors); i++) {
    state = absorb_vector(state, VECTOR_ELT(vectors, i));
  }
  return Rf_ScalarReal((double)(state >> 12));
}
