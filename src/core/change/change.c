#include "change/change.h"

#include <stdlib.h>

#include "base/allocate.h"

extern const dc_change_kind dc_delete_any_kind, dc_delete_selected_kind, dc_delete_worst_kind,
    dc_add_any_kind, dc_add_uncovered_kind, dc_random_kind, dc_pool_kind, dc_events_kind;

const dc_change_kind *dc_find_change(const char *const name) {
  const dc_change_kind *const all[] = {
      &dc_delete_any_kind,    &dc_delete_selected_kind, &dc_delete_worst_kind, &dc_add_any_kind,
      &dc_add_uncovered_kind, &dc_random_kind,          &dc_pool_kind,         &dc_events_kind};
  for (size_t i = 0; i < sizeof all / sizeof all[0]; i++) {
    if (strcmp(all[i]->name, name) == 0) {
      return all[i];
    }
  }
  return NULL;
}

dc_change dc_make_change(dc_changer *const changer) {
  const dc_change change = changer->spec->kind->draw(changer);
  changer->drawn += changer->drawn < UINT32_MAX;
  if (change.op == DC_OP_ADD) {
    changer->status = dc_add_edge(changer->solution, change.from, change.to);
  } else if (change.op == DC_OP_DELETE) {
    dc_delete_edge(changer->solution, change.edge);
  }
  return change;
}

void dc_changer_free(dc_changer *const changer) {
  free(changer->by_vertex);
  free(changer->absent);
  free(changer->worst);
}

uint32_t *dc_changer_scratch(dc_changer *const changer) {
  if (changer->by_vertex == NULL) {
    changer->by_vertex = dc_allocate(changer->solution->graph->n, sizeof *changer->by_vertex);
  }
  if (changer->by_vertex == NULL) {
    changer->status = DC_NO_MEMORY;
  }
  return changer->by_vertex;
}
