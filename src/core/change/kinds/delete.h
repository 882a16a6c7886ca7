// The uniform deletion, on which other kinds fall back.
#ifndef DC_DELETE_H
#define DC_DELETE_H

#include "change/change.h"

dc_change dc_delete_any(dc_changer *changer);

#endif
