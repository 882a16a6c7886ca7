// Changes from a list. A loop, a present edge to add or an absent one to delete changes nothing.
#include "change/change.h"

static dc_change next_event(dc_changer *const changer) {
  const dc_change_spec *const spec = changer->spec;
  const uint32_t from = (uint32_t)spec->edges.from[changer->drawn] - 1;
  const uint32_t to = (uint32_t)spec->edges.to[changer->drawn] - 1;
  dc_change change = {DC_OP_NONE, from, to, DC_NONE};
  if (from != to) {
    change.edge = dc_graph_find(changer->solution->graph, from, to);
    const bool adds = spec->adds[changer->drawn];
    if (adds == (change.edge == DC_NONE)) {
      change.op = adds ? DC_OP_ADD : DC_OP_DELETE;
    }
  }
  return change;
}

const dc_change_kind dc_events_kind = {.name = "events", .adds = true, .draw = next_event};
