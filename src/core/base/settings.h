// A tree of named values, as in an R list. Each part of the core reads its own arguments from it,
// so the code between R and the part need not know them.
#ifndef DC_SETTINGS_H
#define DC_SETTINGS_H

#include "base/base.h"

typedef struct dc_settings dc_settings;

// At most one of the four pointers is set. All but `text` point to `size` elements.
struct dc_settings {
  const char *name;
  size_t size;
  const double *numbers;
  const int32_t *integers; // also truth values
  const char *text;
  const dc_settings *items;
};

// The item with this name, or else an empty one. O(items), so read it once and keep it.
const dc_settings *dc_setting(const dc_settings *list, const char *name);

// The first number, integer or truth value of that item, or else 0.
double dc_number(const dc_settings *list, const char *name);

#endif
