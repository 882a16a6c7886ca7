#include "graph/pairs.h"

#include <stdlib.h>

#include "base/allocate.h"

typedef struct {
  uint32_t larger_end, pair;
} filed_pair;

static uint32_t smaller_end(const dc_edge_list *const pairs, const uint32_t i) {
  return (uint32_t)dc_min(pairs->from[i], pairs->to[i]);
}

// A stable counting sort by the smaller end. Afterwards the pairs of v end before stop[v].
static void file_pairs(const dc_edge_list *const pairs, uint32_t *const stop,
                       filed_pair *const filed) {
  for (uint32_t i = 0; i < pairs->m; i++) {
    stop[smaller_end(pairs, i) + 1]++;
  }
  for (uint32_t v = 1; v <= pairs->n; v++) {
    stop[v] += stop[v - 1];
  }
  for (uint32_t i = 0; i < pairs->m; i++) {
    filed[stop[smaller_end(pairs, i)]++] =
        (filed_pair){(uint32_t)dc_max(pairs->from[i], pairs->to[i]), i};
  }
}

// seen[w] is one past the place where w was last met as a new partner.
static void mark_repeats(const uint32_t n, const uint32_t *const stop,
                         const filed_pair *const filed, uint32_t *const seen,
                         int32_t *const first) {
  for (uint32_t v = 1; v <= n; v++) {
    for (uint32_t at = stop[v - 1]; at < stop[v]; at++) {
      const uint32_t earlier = seen[filed[at].larger_end];
      if (earlier > stop[v - 1]) {
        first[filed[at].pair] = (int32_t)filed[earlier - 1].pair + 1;
      } else {
        seen[filed[at].larger_end] = at + 1;
      }
    }
  }
}

dc_status dc_first_occurrences(const dc_edge_list *const pairs, int32_t *const first) {
  uint32_t *const stop = dc_allocate((size_t)pairs->n + 2, sizeof *stop);
  uint32_t *const seen = dc_allocate((size_t)pairs->n + 1, sizeof *seen);
  filed_pair *const filed = dc_allocate(pairs->m, sizeof *filed);
  const bool ok = stop != NULL && seen != NULL && filed != NULL;
  if (ok) {
    for (uint32_t i = 0; i < pairs->m; i++) {
      first[i] = (int32_t)i + 1;
    }
    file_pairs(pairs, stop, filed);
    mark_repeats(pairs->n, stop, filed, seen, first);
  }
  free(stop);
  free(seen);
  free(filed);
  return ok ? DC_OK : DC_NO_MEMORY;
}
