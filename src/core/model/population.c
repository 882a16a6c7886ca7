#include "model/population.h"

#include <stdlib.h>

#include "base/allocate.h"

dc_status dc_population_init(dc_population *const population, const dc_problem *const problem,
                             const dc_outlook outlook) {
  population->problem = problem;
  population->undoable = outlook.repeats && outlook.fixed_start;
  return dc_graph_init(&population->graph, &problem->edges, outlook.grows, outlook.repeats);
}

static void shrink(dc_population *const population, const uint32_t size) {
  while (population->size > size) {
    dc_solution *const member = population->members[--population->size];
    dc_solution_free(member);
    free(member);
  }
}

void dc_population_free(dc_population *const population) {
  shrink(population, 0);
  free(population->members);
  dc_graph_free(&population->graph);
}

static dc_status add_member(dc_population *const population) {
  const dc_problem *const problem = population->problem;
  bool ok = true;
  population->members =
      dc_resize(population->members, (size_t)population->size + 1, sizeof(dc_solution *), &ok);
  dc_solution *const member = ok ? dc_allocate(1, sizeof *member) : NULL;
  if (member == NULL) {
    return DC_NO_MEMORY;
  }
  population->members[population->size++] = member;
  return dc_solution_init(member, &population->graph, problem->encoding->genotype, problem->weights,
                          problem->settings, population->undoable);
}

dc_status dc_population_resize(dc_population *const population, const uint32_t size) {
  dc_status status = DC_OK;
  shrink(population, size);
  while (status == DC_OK && population->size < size) {
    status = add_member(population);
  }
  population->best = population->size > 0 ? population->members[0] : NULL;
  return status;
}

dc_status dc_add_edge(dc_population *const population, const uint32_t u, const uint32_t v) {
  dc_status status = dc_graph_add(&population->graph, u, v);
  for (uint32_t i = 0; i < population->size && status == DC_OK; i++) {
    status = dc_solution_after_addition(population->members[i]) ? DC_OK : DC_NO_MEMORY;
  }
  return status;
}

void dc_delete_edge(dc_population *const population, const uint32_t edge) {
  const dc_edge deleted = population->graph.edges[edge];
  for (uint32_t i = 0; i < population->size; i++) {
    dc_solution_before_deletion(population->members[i], edge);
  }
  dc_graph_delete(&population->graph, edge);
  for (uint32_t i = 0; i < population->size; i++) {
    dc_solution_after_deletion(population->members[i], edge, deleted.end);
  }
}
