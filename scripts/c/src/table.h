/* A folded table: predictions = matrix times input, plus an offset. See docs/format.md. */
#ifndef T3OP_TABLE_H
#define T3OP_TABLE_H

#include <stdint.h>

#include "model.h"

typedef struct {
  size_t rows, tail_count;
  const double *matrix, *offset, *tails;
  const int32_t *tail_rows;
  const Dataset *label_names, *labels, *files;
  double *predictions, *may_miss;
} Table;

Table *read_table(File *file, const Model *model);
void predict(Table *table, const Model *model);
const char *find_label(const Table *table, const char *column, size_t row);

#endif
