#include "pool.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "failure.h"

enum { CACHE_LINE = 64, PADDING = 16 * sizeof(double), LARGE_PAGE = 1 << 21 };

struct Allocation {
  struct Allocation *older;
};

/* On large pages a matrix streams faster through the processor. This is only a hint. */
static void ask_for_large_pages(char *start, size_t bytes) {
#ifdef MADV_HUGEPAGE
  size_t skipped = -(uintptr_t)start % LARGE_PAGE;
  if (bytes >= skipped + LARGE_PAGE) madvise(start + skipped, bytes - skipped, MADV_HUGEPAGE);
#else
  (void)start, (void)bytes;
#endif
}

void *allocate(Pool *pool, size_t count, size_t size) {
  struct Allocation *allocation = NULL;
  if (size == 0 || count < SIZE_MAX / 2 / size) {
    allocation = calloc(1, sizeof *allocation + CACHE_LINE + count * size + PADDING);
  }
  if (!allocation) {
    fail(T3OP_NO_MEMORY, "There is no memory for another %.0f MB. Give the program more.",
         1e-6 * (double)count * (double)size);
    return NULL;
  }
  allocation->older = pool->newest;
  pool->newest = allocation;
  char *start = (char *)(allocation + 1);
  ask_for_large_pages(start, count * size);
  return start + CACHE_LINE - (uintptr_t)start % CACHE_LINE;
}

char *copy_text(Pool *pool, const char *text) {
  size_t bytes = strlen(text) + 1;
  char *copy = allocate(pool, bytes, 1);
  return copy ? memcpy(copy, text, bytes) : NULL;
}

void free_pool(Pool *pool) {
  while (pool->newest) {
    struct Allocation *older = pool->newest->older;
    free(pool->newest);
    pool->newest = older;
  }
}
