// Makes one allocation fail, after `until_failure` others. The linker sends calloc() and realloc()
// through these wrappers, so only one file of a program may include this.
#ifndef TEST_FAILING_ALLOCATION_H
#define TEST_FAILING_ALLOCATION_H

#include "base/base.h"

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);

static int64_t until_failure = -1;

void *__wrap_calloc(const size_t count, const size_t size) {
  return until_failure-- == 0 ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *const block, const size_t size) {
  return until_failure-- == 0 ? NULL : __real_realloc(block, size);
}
// NOLINTEND(bugprone-reserved-identifier)

#endif
