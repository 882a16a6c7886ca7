// Counts work, and lets the caller in between stretches of it.
#ifndef DC_COVER_PACE_H
#define DC_COVER_PACE_H

#include "base/base.h"

// `poll` may jump out and never return. So code that counts work keeps all its memory in a struct
// that the caller frees.
typedef struct {
  void (*poll)(void);
  int64_t interval; // elementary steps between two polls
  int64_t unpolled;
} dc_pace;

static inline void dc_pace_add(dc_pace *const pace, const int64_t steps) {
  pace->unpolled += steps;
  if (DC_UNLIKELY(pace->unpolled >= pace->interval)) {
    pace->unpolled = 0;
    pace->poll();
  }
}

#endif
