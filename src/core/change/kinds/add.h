// The uniform addition, on which other kinds fall back.
#ifndef DC_ADD_H
#define DC_ADD_H

#include "change/change.h"

dc_change dc_add_any(dc_changer *changer);

#endif
