// A changing graph and the solutions on it. Every change to the graph goes through here, so that
// all of them follow it.
#ifndef DC_POPULATION_H
#define DC_POPULATION_H

#include "model/encoding.h"

typedef struct {
  dc_edge_list edges;
  const double *weights; // by vertex: whole numbers with a total below 2^53; NULL for all 1
  const dc_encoding *encoding;
  const dc_settings *settings; // for the encoding's genotype
} dc_problem;

// What is in store for a population, so that it can make ready. It changes no result.
typedef struct {
  bool grows;       // edges may be added
  bool repeats;     // the graph will be reset
  bool fixed_start; // after a reset each member starts as it did before
} dc_outlook;

typedef struct {
  dc_graph graph;
  const dc_problem *problem;
  dc_solution **members;
  uint32_t size;
  dc_solution *best; // the member that changes and observers look at
  bool undoable;
} dc_population;

// Builds the graph of a zeroed `population`, which must then stay where it is, and has no members
// yet. The problem must outlive it. Free it on failure too.
dc_status dc_population_init(dc_population *population, const dc_problem *problem,
                             dc_outlook outlook);
void dc_population_free(dc_population *population);

// Drops the last members, or adds some, which need a start (start.h). The first becomes `best`.
dc_status dc_population_resize(dc_population *population, uint32_t size);

// Each member pays O(1), and the degree of an end that leaves its cover. The edge to add must be
// absent. After a failure the population can only be freed.
dc_status dc_add_edge(dc_population *population, uint32_t u, uint32_t v);
void dc_delete_edge(dc_population *population, uint32_t edge);

#endif
