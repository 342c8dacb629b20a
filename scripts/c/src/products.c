#include "products.h"

#include <string.h>

/* A lower limit lets a test run the loops of an older processor. */
#ifndef T3OP_MAX_LANES
#define T3OP_MAX_LANES 8
#endif

#define INLINE static inline __attribute__((always_inline))

enum { STREAMS = 4, PRODUCTS_AT_ONCE = 3, FLOATS_A_LINE = 16, FLOATS_AHEAD = 256 };

INLINE void chebyshev(double z, size_t count, double t[MAX_ORDER]) {
  double before = z, now = 1; /* T_-1 = T_1 */
  for (size_t k = 0; k < count; k++) {
    t[k] = now;
    now = 2 * z * now - before;
    before = t[k];
  }
}

#define VERSION(name) name##_plain
#define TARGET
#define LANES 2
#define WIDEN(p) {(p)[0], (p)[1]}
#include "products.inc"

#ifdef __x86_64__
#define VERSION(name) name##_avx2
#define TARGET __attribute__((target("avx2,fma")))
#define LANES 4
#define WIDEN(p) {(p)[0], (p)[1], (p)[2], (p)[3]}
#include "products.inc"

#define VERSION(name) name##_avx512
#define TARGET __attribute__((target("avx512f,fma")))
#define LANES 8
#define WIDEN(p) {(p)[0], (p)[1], (p)[2], (p)[3], (p)[4], (p)[5], (p)[6], (p)[7]}
#include "products.inc"
#endif

const Products *products(void) {
#ifdef __x86_64__
  if (T3OP_MAX_LANES >= 8 && __builtin_cpu_supports("avx512f")) return &products_avx512;
  if (T3OP_MAX_LANES >= 4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    return &products_avx2;
  }
#endif
  return &products_plain;
}
