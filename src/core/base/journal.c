#include "base/journal.h"

#include <stdlib.h>

#include "base/allocate.h"

// A replicate that fills the journal has done enough work to pay for a rebuild in O(m).
bool dc_journal_reserve(dc_journal *const journal, const uint32_t m) {
  const size_t capacity = 1024 + (size_t)m / 8;
  journal->entries = dc_allocate(capacity, sizeof *journal->entries);
  journal->capacity = journal->entries == NULL ? 0 : capacity;
  return journal->entries != NULL;
}

void dc_journal_free(dc_journal *const journal) {
  free(journal->entries);
}

void dc_journal_open(dc_journal *const journal) {
  journal->size = 0;
  journal->limit = journal->capacity;
}

bool dc_journal_undo(dc_journal *const journal) {
  if (journal->limit == 0) {
    return false;
  }
  const dc_journal_entry *const entries = journal->entries;
  for (size_t i = journal->size; i-- > 0;) {
    memcpy(entries[i].address, entries[i].content, DC_JOURNAL_BLOCK);
  }
  journal->size = 0;
  return true;
}
