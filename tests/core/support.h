// What the core's own tests share: a check that aborts, and small instances made from bytes.
#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include <stdio.h>
#include <stdlib.h>

#include "run/job.h"

#define CHECK(condition) check_that(condition, #condition, __FILE__, __LINE__)

static inline void check_that(const bool holds, const char *const text, const char *const file,
                              const int line) {
  if (!holds) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, text);
    abort();
  }
}

enum { MAX_N = 48, MAX_M = MAX_N * (MAX_N - 1) / 2, MAX_EVENTS = 40 };

// A source of choices. It gives 0 once it is used up.
typedef struct {
  const uint8_t *data;
  size_t size;
} byte_stream;

uint32_t choose(byte_stream *bytes, uint32_t options);
void fill_with_noise(uint8_t *data, size_t size, uint64_t seed);

typedef struct {
  int32_t from[MAX_M], to[MAX_M];
  double weights[MAX_N];
  dc_edge_list edges; // points into this struct, as `problem` does
  dc_problem problem;
} instance;

void choose_instance(instance *made, byte_stream *bytes);

// Recomputes all that the graph and the solution keep incrementally, and compares.
void check_state(const dc_solution *solution);

// The literal engine's score of the solution after `mutation`, which may be empty.
dc_score plain_score(const dc_solution *solution, const dc_mutation *mutation);

// Run the operations, or the job, that the bytes spell, with checks throughout.
void exercise_operations(byte_stream bytes);
dc_status exercise_job(byte_stream bytes);

#endif
