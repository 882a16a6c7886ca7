#include "base/part.h"

#include <stdlib.h>
#include <string.h>

#include "base/allocate.h"

const void *dc_find_part(const void *const *parts, const char *const name) {
  while (*parts != NULL && strcmp(*(const char *const *)*parts, name) != 0) {
    parts++;
  }
  return *parts;
}

void *dc_state_new(const size_t size) {
  return dc_allocate(size, 1);
}

void dc_state_free(void *const state, void (*const release)(void *)) {
  if (state != NULL && release != NULL) {
    release(state);
  }
  free(state);
}
