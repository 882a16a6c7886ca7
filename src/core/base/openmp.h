// All that the core asks of OpenMP, with stand-ins for a compiler that lacks it.
#ifndef DC_OPENMP_H
#define DC_OPENMP_H

#include "base/base.h"

#ifdef _OPENMP
#include <omp.h>
#define DC_OMP(directive) _Pragma(#directive)

static inline uint32_t dc_thread_limit(void) {
  return (uint32_t)dc_min(omp_get_num_procs(), omp_get_thread_limit());
}

static inline double dc_seconds(void) {
  return omp_get_wtime();
}
#else
#include <time.h>
#define DC_OMP(directive)

static inline uint32_t dc_thread_limit(void) {
  return 1;
}

static inline double dc_seconds(void) {
  return (double)clock() / CLOCKS_PER_SEC;
}
#endif

#endif
