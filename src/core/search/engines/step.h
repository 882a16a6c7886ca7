// The step engine, on which the skip engine falls back where there is nothing to skip.
#ifndef DC_STEP_H
#define DC_STEP_H

#include "search/search.h"

extern const dc_engine dc_step_engine;

#endif
