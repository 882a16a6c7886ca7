#include "base/settings.h"

#include <string.h>

const dc_settings *dc_setting(const dc_settings *const list, const char *const name) {
  static const dc_settings empty = {.name = ""};
  for (size_t i = 0; list->items != NULL && i < list->size; i++) {
    if (strcmp(list->items[i].name, name) == 0) {
      return &list->items[i];
    }
  }
  return &empty;
}

double dc_number(const dc_settings *const list, const char *const name) {
  const dc_settings *const item = dc_setting(list, name);
  if (item->size > 0 && item->numbers != NULL) {
    return item->numbers[0];
  }
  return item->size > 0 && item->integers != NULL ? item->integers[0] : 0;
}
