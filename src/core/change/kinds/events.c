// Changes from a list. A loop, a present edge to add or an absent one to delete changes nothing.
#include "change/change.h"

typedef struct {
  dc_edge_list edges;
  const int32_t *adds; // by event: whether it is an addition
} event_list;

static dc_status open_events(dc_changer *const changer, const dc_settings *const settings) {
  *(event_list *)changer->state = (event_list){dc_edges_in(dc_setting(settings, "edges")),
                                               dc_setting(settings, "adds")->integers};
  return DC_OK;
}

static dc_change make(dc_changer *const changer) {
  const event_list *const events = changer->state;
  const uint32_t from = (uint32_t)events->edges.from[changer->made] - 1;
  const uint32_t to = (uint32_t)events->edges.to[changer->made] - 1;
  dc_change change = {DC_OP_NONE, from, to, DC_NONE};
  if (from != to) {
    change.edge = dc_graph_find(&changer->population->graph, from, to);
    const bool adds = events->adds[changer->made];
    if (adds == (change.edge == DC_NONE)) {
      change.op = adds ? DC_OP_ADD : DC_OP_DELETE;
    }
  }
  return dc_play(changer, change);
}

const dc_change_kind dc_events_kind = {.name = "events",
                                       .adds = true,
                                       .make = make,
                                       .state_size = sizeof(event_list),
                                       .open = open_events};
