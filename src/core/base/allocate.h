// Allocation. Blocks are padded to whole journal blocks, and are released with free().
#ifndef DC_ALLOCATE_H
#define DC_ALLOCATE_H

#include "base/base.h"

// Zeroed memory, or NULL. Pages that are never written cost nothing.
void *dc_allocate(size_t count, size_t size);

// Resizes `block`, which may be NULL. On failure it clears `*ok` and returns `block` as it was.
void *dc_resize(void *block, size_t count, size_t size, bool *ok);

// Asks for huge pages, which spare large arrays most of their page faults and TLB misses.
void dc_advise_huge(void *block, size_t bytes);

#endif
