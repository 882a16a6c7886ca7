// A selection scheme decides who the parents are and who survives. Each is a part (part.h) in
// schemes/, listed in scheme.c.
#ifndef DC_SCHEME_H
#define DC_SCHEME_H

#include "base/part.h"
#include "model/start.h"
#include "search/engine.h"

// The callbacks report a failure in the search, and `advance` also a question.
typedef struct {
  const char *name;
  // Gives the population its members, and them their start, on the graph as it was built.
  void (*begin)(dc_search *search, const dc_start *start);
  // Runs evaluations, at most until the clock reads `until` or it is time to pause. It returns true
  // as soon as observers have a move to see, whose mutation is in the search.
  bool (*advance)(dc_search *search, int64_t until);
  // Optional: chooses the population's `best`, after the start, each move and each change.
  void (*review)(dc_search *search);

  // Optional, for a scheme with state.
  size_t state_size;
  dc_status (*open)(dc_search *search, const dc_settings *settings);
  void (*release)(void *state);
} dc_scheme;

extern const void *const dc_schemes[];

#endif
