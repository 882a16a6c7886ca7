#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): glibc hides madvise() without it
#include "base/allocate.h"

#include <stdlib.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

enum { PADDING = 32, PAGE = 4096, HUGE_PAGE = 2 << 20 };

void dc_advise_huge(void *const block, const size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (block != NULL && bytes >= HUGE_PAGE) {
    // Advice on every page of the block keeps it one mapping, which realloc() can move in place.
    const size_t lead = (uintptr_t)block % PAGE;
    (void)madvise((char *)block - lead, bytes + lead, MADV_HUGEPAGE);
  }
#else
  (void)block;
  (void)bytes;
#endif
}

static bool overflows(const size_t count, const size_t size) {
  return count > (SIZE_MAX - PADDING) / size;
}

void *dc_allocate(const size_t count, const size_t size) {
  void *const block = overflows(count, size) ? NULL : calloc(count * size + PADDING, 1);
  dc_advise_huge(block, count * size + PADDING);
  return block;
}

void *dc_resize(void *const block, const size_t count, const size_t size, bool *const ok) {
  void *const resized = overflows(count, size) ? NULL : realloc(block, count * size + PADDING);
  if (resized == NULL) {
    *ok = false;
    return block;
  }
  dc_advise_huge(resized, count * size + PADDING);
  return resized;
}
