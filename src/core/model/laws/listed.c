// Laws given by their probabilities: one list as the parameters, or a list for each number of
// positions, which the caller supplies when a search first needs it.
#include <stdlib.h>

#include "base/allocate.h"
#include "model/law.h"

// Counts above the number of positions are cut to it. Some probability must be positive.
static dc_status copy_list(dc_law *const law, const double *const probabilities,
                           const uint32_t size) {
  uint32_t first = 0;
  while (first < law->len && probabilities[first] == 0) {
    first++;
  }
  const uint32_t last = (uint32_t)dc_min(size - 1, law->len);
  double *const weight = dc_law_table(law, first, last);
  if (weight == NULL) {
    return DC_NO_MEMORY;
  }
  memset(weight, 0, law->size * sizeof *weight);
  for (uint32_t k = first; k < size; k++) {
    weight[dc_min(k, last) - first] += probabilities[k];
  }
  return DC_OK;
}

static dc_status tabulate_listed(dc_law *const law) {
  return copy_list(law, law->spec->parameters, law->spec->parameter_count);
}

// Where `len` is, or belongs, in the sorted list of supplied laws.
static uint32_t place_of(const dc_law_spec *const spec, const uint32_t len) {
  uint32_t low = 0;
  for (uint32_t high = spec->supplied_count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (spec->supplied[middle].len < len) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static dc_status tabulate_supplied(dc_law *const law) {
  const dc_law_spec *const spec = law->spec;
  const uint32_t place = place_of(spec, law->len);
  if (place == spec->supplied_count || spec->supplied[place].len != law->len) {
    return DC_NEEDS_LAW;
  }
  return copy_list(law, spec->supplied[place].probabilities, spec->supplied[place].size);
}

dc_status dc_law_supply(dc_law_spec *const spec, const uint32_t len,
                        const double *const probabilities, const uint32_t size) {
  bool ok = true;
  spec->supplied = dc_resize(spec->supplied, spec->supplied_count + 1, sizeof *spec->supplied, &ok);
  double *const copy = ok ? dc_allocate(size, sizeof *copy) : NULL;
  if (copy == NULL) {
    return DC_NO_MEMORY;
  }
  memcpy(copy, probabilities, size * sizeof *copy);
  const uint32_t place = place_of(spec, len);
  memmove(spec->supplied + place + 1, spec->supplied + place,
          (spec->supplied_count++ - place) * sizeof *spec->supplied);
  spec->supplied[place] = (dc_supplied_law){len, size, copy};
  return DC_OK;
}

void dc_law_spec_free(dc_law_spec *const spec) {
  for (uint32_t i = 0; i < spec->supplied_count; i++) {
    free(spec->supplied[i].probabilities);
  }
  free(spec->supplied);
}

const dc_law_kind dc_listed_law = {.name = "listed", .tabulate = tabulate_listed};
const dc_law_kind dc_supplied_law_kind = {.name = "supplied", .tabulate = tabulate_supplied};
