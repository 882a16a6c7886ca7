#include "model/start.h"

static void clear(dc_solution *const solution, const bool need_is_weight) {
  dc_journal_break(&solution->journal);
  dc_sets_clear(&solution->sets, solution->edge_capacity);
  solution->score = (dc_score){0};
  for (uint32_t v = 0; v < solution->graph->n; v++) {
    solution->loads[v] = (dc_load){.surplus = need_is_weight ? -dc_weight(solution, v) : -1};
  }
  memset(solution->cover, 0, solution->graph->n);
}

// Raises an edge as far as both ends allow. The node encoding keeps only the cover that results.
static void raise_fully(dc_solution *const solution, const uint32_t edge) {
  const uint32_t *const end = solution->graph->edges[edge].end;
  if (solution->cover[end[0]] | solution->cover[end[1]]) {
    return;
  }
  dc_load *const loads = solution->loads;
  const int64_t room = -dc_max(loads[end[0]].surplus, loads[end[1]].surplus);
  if (!solution->on_vertices) {
    dc_shift(solution, edge, room);
  }
  for (int side = 0; side < 2; side++) {
    loads[end[side]].surplus += solution->on_vertices ? room : 0;
    solution->cover[end[side]] = loads[end[side]].surplus == 0;
  }
}

static void raise_all(dc_solution *const solution, dc_random *const shuffle) {
  const uint32_t m = solution->graph->now.m;
  uint32_t *const order = solution->sets.list[DC_UNCOVERED]; // idle, as no edge ends uncovered
  for (uint32_t i = 0; shuffle != NULL && i < m; i++) {
    const uint32_t j = dc_random_below(shuffle, i + 1);
    order[i] = j == i ? i : order[j];
    order[j] = i;
  }
  for (uint32_t i = 0; i < m; i++) {
    raise_fully(solution, shuffle != NULL ? order[i] : i);
  }
  for (uint32_t v = 0; solution->on_vertices && v < solution->graph->n; v++) {
    solution->loads[v].surplus = solution->cover[v] - 1;
    solution->score.value_sum += solution->cover[v];
  }
}

static void assign_values(dc_solution *const solution, const dc_start *const start,
                          dc_random *const random) {
  for (uint32_t i = 0; i < dc_positions(solution); i++) {
    const int64_t value =
        start->kind == DC_START_GIVEN ? (int64_t)start->values[i] : dc_random_coin(random);
    if (value > 0) {
      dc_shift(solution, i, value);
    }
  }
}

static void derive_cover(dc_solution *const solution) {
  for (uint32_t v = 0; v < solution->graph->n; v++) {
    solution->cover[v] = solution->loads[v].surplus >= 0;
    solution->score.cover_size += solution->cover[v];
    solution->score.cover_weight += solution->cover[v] * dc_weight(solution, v);
  }
}

static void list_uncovered(dc_solution *const solution) {
  for (uint32_t edge = 0; edge < solution->graph->now.m; edge++) {
    const uint32_t *const end = solution->graph->edges[edge].end;
    if (!solution->cover[end[0]] && !solution->cover[end[1]]) {
      dc_set_insert(&solution->sets, DC_UNCOVERED, edge);
    }
  }
}

void dc_solution_start(dc_solution *const solution, const dc_start *const start,
                       dc_random *const random) {
  const bool greedy = start->kind == DC_START_MAXIMAL || start->kind == DC_START_RANDOM_MAXIMAL;
  clear(solution, solution->counts || (greedy && solution->on_vertices));
  if (greedy) {
    raise_all(solution, start->kind == DC_START_RANDOM_MAXIMAL ? random : NULL);
  } else if (start->kind != DC_START_EMPTY) {
    assign_values(solution, start, random);
  }
  derive_cover(solution);
  if (!greedy) {
    list_uncovered(solution);
  }
  solution->graph->work += solution->graph->n + solution->graph->now.m;
}
