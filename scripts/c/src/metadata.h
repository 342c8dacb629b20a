/* What a file's attributes say about the file itself: its kind, its version and its contents. */
#ifndef T3OP_METADATA_H
#define T3OP_METADATA_H

#include <stdint.h>

#include "file.h"

typedef struct {
  const char *format;
  int newest_version;
  const char *description;
} Kind;

/* Tests the kind, the version and the checksum, and drops the attributes of other tools. */
bool check_attributes(File *file, const Kind *kind);

/* Describes a dataset from its line of `contents`, which is cut into words. */
bool parse_contents_line(char *line, Dataset *dataset, uint32_t *checksum);

#endif
