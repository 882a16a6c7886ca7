// One parent, which each accepted offspring replaces: RLS, the (1+1) EA and their kin.
#include "search/search.h"

static void begin(dc_search *const search, const dc_start *const start) {
  dc_search_populate(search, 1, start);
}

static bool advance(dc_search *const search, const int64_t until) {
  dc_solution *const parent = search->population.best;
  const uint32_t len = dc_positions(parent);
  if (len == 0) {
    search->clock = until;
    return false;
  }
  const dc_law *const law = dc_search_law(search, len);
  return law != NULL &&
         dc_conclude(search, parent, search->algorithm.engine->propose(search, parent, law, until));
}

const dc_scheme dc_one_plus_one_scheme = {
    .name = "one_plus_one", .begin = begin, .advance = advance};
