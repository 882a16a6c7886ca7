// A part is a constant struct of callbacks, such as an encoding or an observer, that one file
// defines and one line lists. Its first member is its name.
//
// A part that keeps state gives its `state_size`, and gets that many zeroed bytes, which stay where
// they are. Its optional `release` frees what they point to, also if they are still zero.
#ifndef DC_PART_H
#define DC_PART_H

#include "base/base.h"

// With `#define LIST(PART) PART(first) PART(second)`, declares those parts of this type, and
// defines an array of their addresses that ends in NULL.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names
#define DC_DECLARE_PART(part) extern const dc_listed_part part;
#define DC_POINT_TO_PART(part) &part,
#define DC_LIST_PARTS(type, array, LIST)                                                           \
  typedef type dc_listed_part;                                                                     \
  LIST(DC_DECLARE_PART)                                                                            \
  const void *const array[] = {LIST(DC_POINT_TO_PART) NULL}
// NOLINTEND(bugprone-macro-parentheses)

// The part with this name in such an array, or NULL.
const void *dc_find_part(const void *const *parts, const char *name);

// A part's state, or NULL for lack of memory. The size may be 0.
void *dc_state_new(size_t size);

// Either argument may be NULL.
void dc_state_free(void *state, void (*release)(void *state));

#endif
