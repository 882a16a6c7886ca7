#include "search/search.h"

dc_status dc_search_init(dc_search *const search, const dc_problem *const problem,
                         const dc_algorithm *const algorithm, const dc_outlook outlook) {
  const dc_scheme *const scheme = algorithm->scheme;
  search->encoding = problem->encoding;
  search->algorithm = *algorithm;
  search->engine_state = dc_state_new(algorithm->engine->state_size);
  search->scheme_state = dc_state_new(scheme->state_size);
  if (search->engine_state == NULL || search->scheme_state == NULL ||
      !dc_mutation_grow(&search->mutation, DC_SHORT_MUTATION)) {
    return DC_NO_MEMORY;
  }
  const dc_status status = dc_population_init(&search->population, problem, outlook);
  return status == DC_OK && scheme->open != NULL ? scheme->open(search, algorithm->settings)
                                                 : status;
}

void dc_search_free(dc_search *const search) {
  if (search->encoding == NULL) {
    return;
  }
  dc_state_free(search->scheme_state, search->algorithm.scheme->release);
  dc_state_free(search->engine_state, search->algorithm.engine->release);
  dc_population_free(&search->population);
  dc_mutation_free(&search->mutation);
  dc_law_cache_free(&search->laws);
}

void dc_search_populate(dc_search *const search, const uint32_t size, const dc_start *const start) {
  dc_population *const population = &search->population;
  if (population->size != size) {
    search->status = dc_population_resize(population, size);
  }
  for (uint32_t i = 0; i < size && search->status == DC_OK; i++) {
    dc_solution_restart(population->members[i], start, &search->random);
  }
}
