#include "search/engine.h"

#define ENGINES(PART)                                                                              \
  PART(dc_literal_engine)                                                                          \
  PART(dc_step_engine)                                                                             \
  PART(dc_skip_engine)                                                                             \
  /* end */

DC_LIST_PARTS(dc_engine, dc_engines, ENGINES);
