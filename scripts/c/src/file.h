/* A t3op file in memory. Nothing in it has escaped its checksum. See docs/format.md. */
#ifndef T3OP_FILE_H
#define T3OP_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "pool.h"

enum { MAX_RANK = 4 };

typedef struct {
  const char *name, *value;
} Attribute;

typedef struct {
  const char *path;
  char type;    /* f, i, u or S */
  size_t width; /* the bytes of one element */
  int rank;
  size_t shape[MAX_RANK], count;
  const void *values;
} Dataset;

typedef struct {
  Pool pool; /* also for all that is derived from the file */
  const char *path;
  Attribute *attributes;
  Dataset *datasets;
  size_t attribute_count, dataset_count;
} File;

/* Records that the file is damaged. Always false. */
bool damaged(const File *file, const char *subject, const char *fault);

/* NULL if there is none. */
const char *find_attribute(const File *file, const char *name);
const Dataset *find_dataset(const File *file, const char *path);

/* The numbers that an attribute lists, and how many they are. It must have from 1 to `most`. */
size_t get_numbers(const File *file, const char *name, double *numbers, size_t most);
bool get_integer(const File *file, const char *name, int lowest, int highest, int *integer);

/* A dataset that must be there. The type is one like "f8", or "S" for texts. A length may be ANY,
 * and `columns` is 0 for a list. */
#define ANY ((size_t)-1)
const Dataset *get_dataset(const File *file, const char *path, const char *type, size_t rows,
                           size_t columns);
const void *get_values(const File *file, const char *path, const char *type, size_t rows,
                       size_t columns);

static inline const char *text_at(const Dataset *texts, size_t index) {
  return (const char *)texts->values + index * texts->width;
}

/* Whether each index is from 0 to limit - 1. */
bool all_below(const int32_t *indices, size_t count, size_t limit);

typedef struct {
  char text[512];
} List;

/* The texts with commas between them, for a message. NULL has none. */
List list_texts(const Dataset *texts);

#endif
