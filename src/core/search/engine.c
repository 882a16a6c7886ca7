#include "search/engine.h"

#include <stdlib.h>

const dc_engine *dc_find_engine(const char *const name) {
  const dc_engine *const all[] = {&dc_literal_engine, &dc_step_engine, &dc_skip_engine};
  for (size_t i = 0; i < sizeof all / sizeof all[0]; i++) {
    if (strcmp(all[i]->name, name) == 0) {
      return all[i];
    }
  }
  return NULL;
}

void dc_search_free(dc_search *const search) {
  dc_graph_free(&search->graph);
  dc_solution_free(&search->solution);
  dc_mutation_free(&search->mutation);
  free(search->literal.parent);
  free(search->literal.offspring);
  free(search->literal.loads);
  free(search->literal.in_cover);
}
