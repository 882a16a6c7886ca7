#include "model/encoding.h"

extern const dc_encoding dc_matching_encoding, dc_dual_encoding, dc_edge_encoding, dc_node_encoding;

const dc_encoding *dc_find_encoding(const char *const name) {
  const dc_encoding *const all[] = {&dc_matching_encoding, &dc_dual_encoding, &dc_edge_encoding,
                                    &dc_node_encoding};
  for (size_t i = 0; i < sizeof all / sizeof all[0]; i++) {
    if (strcmp(all[i]->name, name) == 0) {
      return all[i];
    }
  }
  return NULL;
}
