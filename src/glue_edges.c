// Edge lists and vertex names on their way between igraph and the core.
#include <stdlib.h>

#include "glue.h"
#include "graph/pairs.h"

// list(from, to, sorted) from igraph's matrix. Loop-free edges in strictly ascending order, as
// generators often give them, are known to be distinct without a search.
SEXP dyncover_edge_columns(SEXP matrix) {
  const char *names[] = {"from", "to", "sorted", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  const R_xlen_t m = Rf_xlength(matrix) / 2;
  int *const from = INTEGER(glue_new_column(result, "from", INTSXP, m));
  int *const to = INTEGER(glue_new_column(result, "to", INTSXP, m));
  const double *const ends = REAL(PROTECT(Rf_coerceVector(matrix, REALSXP)));
  bool sorted = true;
  int64_t previous = 0;
  for (R_xlen_t i = 0; i < m; i++) {
    from[i] = (int)ends[i];
    to[i] = (int)ends[m + i];
    const int64_t key = ((int64_t)to[i] << 32) | from[i];
    sorted &= from[i] < to[i] && key > previous;
    previous = key;
  }
  LOGICAL(glue_new_column(result, "sorted", LGLSXP, 1))[0] = sorted;
  UNPROTECT(2);
  return result;
}

// NULL if memory runs out.
SEXP dyncover_first_occurrences(SEXP edges) {
  const dc_edge_list pairs = glue_edge_list(edges);
  SEXP first = PROTECT(Rf_allocVector(INTSXP, pairs.m));
  const dc_status status = dc_first_occurrences(&pairs, INTEGER(first));
  UNPROTECT(1);
  return status == DC_OK ? first : R_NilValue;
}

// as.character() for integers that are not NA, without its detour through printf().
SEXP dyncover_integer_names(SEXP numbers) {
  const R_xlen_t count = Rf_xlength(numbers);
  const int *const values = INTEGER(numbers);
  SEXP names = PROTECT(Rf_allocVector(STRSXP, count));
  for (R_xlen_t i = 0; i < count; i++) {
    char text[sizeof "-2147483647"];
    char *const end = text + sizeof text;
    char *digit = end;
    int rest = abs(values[i]);
    do {
      *--digit = (char)('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    if (values[i] < 0) {
      *--digit = '-';
    }
    SET_STRING_ELT(names, i, Rf_mkCharLen(digit, (int)(end - digit)));
  }
  UNPROTECT(1);
  return names;
}
