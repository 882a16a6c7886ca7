#include "change/change.h"

#include <stdlib.h>

#include "base/allocate.h"

#define KINDS(PART)                                                                                \
  PART(dc_delete_any_kind)                                                                         \
  PART(dc_delete_selected_kind)                                                                    \
  PART(dc_delete_worst_kind)                                                                       \
  PART(dc_add_any_kind)                                                                            \
  PART(dc_add_uncovered_kind)                                                                      \
  PART(dc_random_kind)                                                                             \
  PART(dc_pool_kind)                                                                               \
  PART(dc_events_kind)                                                                             \
  /* end */

DC_LIST_PARTS(dc_change_kind, dc_change_kinds, KINDS);

dc_status dc_changer_init(dc_changer *const changer, const dc_change_kind *const kind,
                          const dc_settings *const settings, dc_population *const population) {
  changer->kind = kind;
  changer->population = population;
  changer->state = dc_state_new(kind->state_size);
  if (changer->state == NULL) {
    return DC_NO_MEMORY;
  }
  return kind->open != NULL ? kind->open(changer, settings) : DC_OK;
}

void dc_changer_free(dc_changer *const changer) {
  if (changer->kind != NULL) {
    dc_state_free(changer->state, changer->kind->release);
  }
  free(changer->by_vertex);
}

uint32_t *dc_changer_scratch(dc_changer *const changer) {
  if (changer->by_vertex == NULL) {
    changer->by_vertex = dc_allocate(changer->population->graph.n, sizeof *changer->by_vertex);
  }
  if (changer->by_vertex == NULL) {
    changer->status = DC_NO_MEMORY;
  }
  return changer->by_vertex;
}

dc_edge_list dc_edges_in(const dc_settings *const edges) {
  const dc_settings *const from = dc_setting(edges, "from");
  return (dc_edge_list){(uint32_t)dc_number(edges, "n"), (uint32_t)from->size, from->integers,
                        dc_setting(edges, "to")->integers};
}
