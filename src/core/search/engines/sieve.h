// Completes the skip engine's darts for a law that mixes bit mutations of strengths up to len / 2.
//
// Nearly every long mutation holds a witness, and nearly none is accepted, so witnesses alone skip
// nothing under such a law. The sieve leaves out mutations that are sure to be rejected. A raise of
// a covered edge is "blocked": it needs a lowering at its first covered end, and each lowering
// makes room for at most two. Every mutation that meets these needs keeps its own probability.
#ifndef DC_SIEVE_H
#define DC_SIEVE_H

#include "model/encoding.h"
#include "model/law.h"

// The ways to draw the moves beside the witness. Each band of strengths takes the tightest.
typedef enum {
  // Every move has its own odds. This one needs nothing of the state.
  DC_OPEN,
  // Blocked raises come only from the 2 degree_bound arc slots of each lowered edge, and lowerings
  // are boosted by the mass of those slots.
  DC_NEAR,
  // For hubs and high strengths: blocked raises are damped by z and lowerings boosted by 1 / z^2.
  // Keeping the mutation with the chance z^(2 lowerings - blocked raises) undoes both.
  DC_TILTED
} dc_mesh;

// Each band of strengths is a third wider than the last, so these reach DC_MAX_EDGES / 2.
enum { DC_SIEVE_BANDS = 72 };

// All that the bands depend on. The counts are rounded up, so that one table serves many states.
typedef struct {
  uint32_t len, positive, uncovered, degree_bound;
  uint32_t two_way; // as in the genotype
  uint32_t narrows; // whether the needs hold in this state
} dc_sieve_key;

typedef struct {
  double ceiling; // on the mass of each of its strengths
  double up_to;   // the ceilings of this band's and all lower strengths, summed up
  dc_mesh mesh;
} dc_sieve_band;

// A zeroed sieve is ready.
typedef struct {
  const dc_witness_family *families;
  dc_sieve_key key;
  double tilt;                        // z
  uint32_t first[DC_SIEVE_BANDS + 1]; // the least strength of each band
  dc_sieve_band bands[DC_MAX_FAMILIES][DC_SIEVE_BANDS];
  double chance[DC_MAX_FAMILIES]; // takes the place of the law's chance of a witness's positions
} dc_sieve;

// Fits the sieve to the state, in O(log len) at most. Needs two positions or more.
void dc_sieve_fit(dc_sieve *sieve, const dc_encoding *encoding, const dc_solution *solution,
                  const dc_law *law);

// A bound on the mass of each strength in a band, for a witness of this family.
double dc_sieve_ceiling(const dc_sieve *sieve, dc_mesh mesh, uint32_t band,
                        const dc_witness_family *family);

// Draws the rest of a mutation that is a witness so far. Returns false for a miss, and also when
// memory runs out, which sets `status`.
bool dc_sieve_complete(const dc_sieve *sieve, const dc_solution *solution, const dc_law *law,
                       uint32_t family, dc_random *random, dc_mutation *mutation,
                       dc_status *status);

#endif
