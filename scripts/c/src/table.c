#include "table.h"

#include <math.h>
#include <string.h>

#include "failure.h"
#include "products.h"

static bool read_offset(const File *file, Table *table) {
  if (!find_dataset(file, "offset") && strcmp(find_attribute(file, "format_version"), "3")) {
    return true;
  }
  table->offset = get_values(file, "offset", "f8", table->rows, 0);
  return table->offset;
}

static bool read_tails(const File *file, size_t columns, Table *table) {
  if (!find_dataset(file, "tails/matrix")) return true;
  const Dataset *rows = get_dataset(file, "tails/row", "i4", ANY, 0);
  if (!rows) return false;
  table->tail_count = rows->count;
  table->tail_rows = rows->values;
  if (!all_below(rows->values, rows->count, table->rows)) {
    return damaged(file, "tails/row", "names a row that doesn't exist");
  }
  table->tails = get_values(file, "tails/matrix", "f8", rows->count, columns);
  return table->tails;
}

static bool read_labels(const File *file, Table *table) {
  if (find_dataset(file, "labels/file")) {
    table->files = get_dataset(file, "labels/file", "S", table->rows, 0);
    if (!table->files) return false;
  }
  if (!find_dataset(file, "labels/names")) return true;
  table->label_names = get_dataset(file, "labels/names", "S", ANY, 0);
  if (!table->label_names) return false;
  table->labels = get_dataset(file, "labels/values", "S", table->rows, table->label_names->count);
  return table->labels;
}

Table *read_table(File *file, const Model *model) {
  Table *table = allocate(&file->pool, 1, sizeof *table);
  const Dataset *matrix = get_dataset(file, "matrix", "f8", ANY, model->column_count);
  if (!table || !matrix) return NULL;
  table->rows = matrix->shape[0];
  table->matrix = matrix->values;
  table->predictions = allocate(&file->pool, table->rows, sizeof(double));
  table->may_miss = allocate(&file->pool, table->rows, sizeof(double));
  bool read = table->predictions && table->may_miss &&
              get_dataset(file, "q2", "f8", table->rows, 0) && read_offset(file, table) &&
              read_tails(file, model->column_count, table) && read_labels(file, table);
  return read ? table : NULL;
}

void predict(Table *table, const Model *model) {
  size_t columns = model->column_count;
  for (size_t i = 0; i < table->rows; i++) {
    table->predictions[i] = products()->dot(table->matrix + i * columns, model->vector, columns);
    if (table->offset) table->predictions[i] += table->offset[i];
    table->may_miss[i] = 0;
  }
  for (size_t m = 0; m < table->tail_count; m++) {
    double tail = products()->dot(table->tails + m * columns, model->vector, columns);
    table->may_miss[table->tail_rows[m]] += fabs(tail);
  }
}

const char *find_label(const Table *table, const char *column, size_t row) {
  if (row >= table->rows) {
    fail(T3OP_BAD_CALL, "The table has %zu rows. Give one of them.", table->rows);
    return NULL;
  }
  for (size_t i = 0; table->labels && i < table->label_names->count; i++) {
    if (!strcmp(text_at(table->label_names, i), column)) {
      return text_at(table->labels, row * table->label_names->count + i);
    }
  }
  if (table->files && !strcmp(column, "file")) return text_at(table->files, row);
  fail(T3OP_BAD_CALL, "The data set has no column '%.100s'. Its columns are: %s.", column,
       list_texts(table->label_names).text);
  return NULL;
}
