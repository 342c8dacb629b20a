/* Memory that is freed all at once, so that no path out of an error can leak. */
#ifndef T3OP_POOL_H
#define T3OP_POOL_H

#include <stddef.h>

typedef struct {
  struct Allocation *newest;
} Pool;

/* An array of zeros that starts on a cache line. Another 16 doubles of zeros follow it. */
void *allocate(Pool *pool, size_t count, size_t size);

char *copy_text(Pool *pool, const char *text);

void free_pool(Pool *pool);

#endif
