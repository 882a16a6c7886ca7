// Additions and deletions at random, with or without a pool of edges to add from.
#include "base/allocate.h"
#include "change/change.h"

// An impossible addition becomes a deletion, and the other way round.
static bool chooses_to_add(dc_changer *const changer, const bool has_non_edge) {
  const uint32_t m = changer->solution->graph->now.m;
  const bool wants_to_add = dc_random_unit(&changer->random) < changer->spec->p_add;
  return has_non_edge && m < changer->spec->max_edges && (wants_to_add || m == 0);
}

static dc_change draw_freely(dc_changer *const changer) {
  const dc_graph *const graph = changer->solution->graph;
  const bool adds = chooses_to_add(changer, graph->now.m < dc_pairs_among(graph->n));
  return adds ? dc_add_any(changer) : dc_delete_any(changer);
}

// The graph's journal covers the list of absent edges, so it needs refilling only after a rebuild.
static bool open_pool(dc_changer *const changer) {
  const dc_edge_list *const pool = &changer->spec->edges;
  const dc_graph *const graph = changer->solution->graph;
  if (changer->absent == NULL) {
    changer->absent = dc_allocate((size_t)pool->m + graph->now.m, sizeof *changer->absent);
  }
  if (changer->absent == NULL) {
    changer->status = DC_NO_MEMORY;
    return false;
  }
  for (uint32_t i = 0; changer->absent_of_build != graph->builds && i < pool->m; i++) {
    changer->absent[i] = (dc_pair){{(uint32_t)pool->from[i] - 1, (uint32_t)pool->to[i] - 1}};
  }
  changer->absent_of_build = graph->builds;
  changer->absent_count = pool->m;
  return true;
}

static void write_absent(dc_changer *const changer, const uint32_t at, const dc_pair pair) {
  DC_REMEMBER(&changer->solution->graph->journal, changer->absent, at);
  changer->absent[at] = pair;
}

static dc_change draw_from_pool(dc_changer *const changer) {
  if (changer->drawn == 0 && !open_pool(changer)) {
    return dc_no_change();
  }
  if (chooses_to_add(changer, changer->absent_count > 0)) {
    const uint32_t at = dc_random_below(&changer->random, changer->absent_count);
    const dc_pair pair = changer->absent[at];
    write_absent(changer, at, changer->absent[--changer->absent_count]);
    return dc_addition(pair.end[0], pair.end[1]);
  }
  const dc_change change = dc_delete_any(changer);
  if (change.op == DC_OP_DELETE) {
    write_absent(changer, changer->absent_count++, (dc_pair){{change.from, change.to}});
  }
  return change;
}

const dc_change_kind dc_random_kind = {.name = "random", .adds = true, .draw = draw_freely};
const dc_change_kind dc_pool_kind = {.name = "pool", .adds = true, .draw = draw_from_pool};
