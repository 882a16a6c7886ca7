#include "search/scheme.h"

#define SCHEMES(PART)                                                                              \
  PART(dc_one_plus_one_scheme)                                                                     \
  /* end */

DC_LIST_PARTS(dc_scheme, dc_schemes, SCHEMES);
