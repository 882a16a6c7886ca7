// Laws given by their probabilities: one list as the parameters, or a list for each number of
// positions, which is asked for when a search first needs it.
#include <stdlib.h>
#include <string.h>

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

static dc_status tabulate_listed(dc_law *const law, dc_question *const question) {
  (void)question;
  return copy_list(law, law->spec->parameters, law->spec->parameter_count);
}

// P(k = 0), P(k = 1), ... for one number of positions.
typedef struct {
  uint32_t len, size;
  double *probabilities;
} supplied_list;

typedef struct {
  supplied_list *lists; // sorted by `len`
  uint32_t count;
} supplies;

// Where the list for `len` is, or belongs.
static uint32_t place_of(const supplies *const known, const uint32_t len) {
  uint32_t low = 0;
  for (uint32_t high = known->count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (known->lists[middle].len < len) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static dc_status receive(const dc_question *const question, const double *const probabilities,
                         const uint32_t size) {
  supplies *const known = question->asker;
  bool ok = true;
  known->lists = dc_resize(known->lists, known->count + 1, sizeof *known->lists, &ok);
  double *const copy = ok ? dc_allocate(size, sizeof *copy) : NULL;
  if (copy == NULL) {
    return DC_NO_MEMORY;
  }
  memcpy(copy, probabilities, size * sizeof *copy);
  const uint32_t len = (uint32_t)question->about;
  const uint32_t place = place_of(known, len);
  memmove(known->lists + place + 1, known->lists + place,
          (known->count++ - place) * sizeof *known->lists);
  known->lists[place] = (supplied_list){len, size, copy};
  return DC_OK;
}

static dc_status tabulate_supplied(dc_law *const law, dc_question *const question) {
  supplies *const known = law->spec->state;
  const uint32_t place = place_of(known, law->len);
  if (place == known->count || known->lists[place].len != law->len) {
    *question = (dc_question){"law", law->len, known, receive};
    return DC_ASKS;
  }
  return copy_list(law, known->lists[place].probabilities, known->lists[place].size);
}

static void release(void *const state) {
  const supplies *const known = state;
  for (uint32_t i = 0; i < known->count; i++) {
    free(known->lists[i].probabilities);
  }
  free(known->lists);
}

const dc_law_kind dc_listed_law = {.name = "listed", .tabulate = tabulate_listed};
const dc_law_kind dc_supplied_law = {.name = "supplied",
                                     .tabulate = tabulate_supplied,
                                     .state_size = sizeof(supplies),
                                     .release = release};
