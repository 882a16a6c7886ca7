// Sets of edges with insertion, removal and uniform draws in amortised O(1).
//
// Each edge has a byte of flags. One flag a set says that the edge is a member, another that it
// is in the set's list. A removal only clears the first, and a list is swept when half of it is
// stale. So no edge needs to know its place in a list, which saves memory and cache misses.
#ifndef DC_EDGE_SETS_H
#define DC_EDGE_SETS_H

#include "base/journal.h"
#include "base/random.h"

// A set's number, below DC_SETS. The flags of up to four fit in the byte.
typedef uint32_t dc_set;
enum { DC_SETS = 3 };

typedef struct {
  uint32_t members, listed;
} dc_set_size;

typedef struct {
  uint8_t *flags;
  uint32_t *list[DC_SETS];
  dc_set_size size[DC_SETS];
  dc_journal *journal;
} dc_edge_sets;

#define DC_MEMBER(set) (1U << (set))
#define DC_ANY_MEMBER ((1U << DC_SETS) - 1)
#define DC_LISTED(set) (1U << (DC_SETS + (set)))

// Grows the sets from `old_capacity` edges to `capacity`.
bool dc_sets_reserve(dc_edge_sets *sets, uint32_t old_capacity, uint32_t capacity);
void dc_sets_free(dc_edge_sets *sets);

// Empties all sets, past the journal.
void dc_sets_clear(dc_edge_sets *sets, uint32_t capacity);

// Drops the stale entries of a list.
void dc_set_sweep(dc_edge_sets *sets, dc_set set);

static inline bool dc_set_has(const dc_edge_sets *const sets, const dc_set set,
                              const uint32_t edge) {
  return sets->flags[edge] & DC_MEMBER(set);
}

static inline uint32_t dc_set_count(const dc_edge_sets *const sets, const dc_set set) {
  return sets->size[set].members;
}

// The edge must not be a member yet.
static inline void dc_set_insert(dc_edge_sets *const sets, const dc_set set, const uint32_t edge) {
  const uint8_t flags = sets->flags[edge];
  DC_REMEMBER(sets->journal, sets->flags, edge);
  sets->flags[edge] = (uint8_t)(flags | DC_MEMBER(set) | DC_LISTED(set));
  sets->size[set].members++;
  if (!(flags & DC_LISTED(set))) {
    DC_REMEMBER(sets->journal, sets->list[set], sets->size[set].listed);
    sets->list[set][sets->size[set].listed++] = edge;
  }
}

// The edge must be a member. The list stays as it is, so it may be walked meanwhile.
static inline void dc_set_strike(dc_edge_sets *const sets, const dc_set set, const uint32_t edge) {
  DC_REMEMBER(sets->journal, sets->flags, edge);
  sets->flags[edge] &= (uint8_t)~DC_MEMBER(set);
  sets->size[set].members--;
}

static inline void dc_set_tidy(dc_edge_sets *const sets, const dc_set set) {
  if (sets->size[set].listed > 2 * sets->size[set].members + 4) {
    dc_set_sweep(sets, set);
  }
}

static inline void dc_set_remove(dc_edge_sets *const sets, const dc_set set, const uint32_t edge) {
  dc_set_strike(sets, set, edge);
  dc_set_tidy(sets, set);
}

static inline void dc_set_assign(dc_edge_sets *const sets, const dc_set set, const uint32_t edge,
                                 const bool member) {
  if (member == dc_set_has(sets, set, edge)) {
    return;
  }
  if (member) {
    dc_set_insert(sets, set, edge);
  } else {
    dc_set_remove(sets, set, edge);
  }
}

// A uniform member of a set that is not empty.
static inline uint32_t dc_set_draw(const dc_edge_sets *const sets, const dc_set set,
                                   dc_random *const random) {
  const dc_set_size size = sets->size[set];
  for (;;) {
    const uint32_t edge = sets->list[set][dc_random_below(random, size.listed)];
    if (size.listed == size.members || dc_set_has(sets, set, edge)) {
      return edge;
    }
  }
}

#endif
