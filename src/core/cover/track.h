// Plays a stream of events on a maximal dual solution, and records the cover after each.
#ifndef DC_TRACK_H
#define DC_TRACK_H

#include "cover/dual.h"

typedef struct {
  uint32_t count;
  const int32_t *from, *to; // from 1; equal for a loop
  const int32_t *adds;      // 0 for a deletion
} dc_stream_events;

// The caller's columns, with a row for each event.
typedef struct {
  int32_t *m, *cover_size, *entered, *left;
  double *cover_weight, *lower_bound;
} dc_history;

// An origin tells what put an edge there. They count from 1 through the problem's edges, then its
// loops, then the events.
typedef struct {
  dc_dual dual;
  uint32_t *origins;      // for each edge
  uint32_t *loop_origins; // for each vertex, or 0
  uint32_t next_origin;
  uint32_t repeated_additions, absent_deletions;
} dc_tracker;

// Builds a zeroed `tracker` with room for `events` events in all. Free it on failure too.
dc_status dc_tracker_init(dc_tracker *tracker, const dc_cover_problem *problem, uint32_t events,
                          dc_pace *pace);
void dc_tracker_free(dc_tracker *tracker);

// After a failure the tracker can only be freed.
dc_status dc_tracker_play(dc_tracker *tracker, const dc_stream_events *events,
                          const dc_history *history);

// The number of edges, loops included.
static inline uint32_t dc_tracker_size(const dc_tracker *const tracker) {
  return tracker->dual.graph.now.m + tracker->dual.loop_count;
}

// The caller's arrays, with room for each edge and loop.
typedef struct {
  int32_t *origins;
  double *values; // rounded down, so they overload no vertex
  double *ends;   // two for each, from 1, as igraph takes them; or NULL
} dc_edge_export;

// Writes the edges, in an order of its own, then the loops. O(n + m).
void dc_tracker_export(const dc_tracker *tracker, const dc_edge_export *out);

#endif
