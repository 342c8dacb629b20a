#include "file.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "failure.h"

bool damaged(const File *file, const char *subject, const char *fault) {
  return fail(T3OP_BAD_FILE,
              "%s is damaged, or another program has changed it: %s %s. Copy it again, or make it"
              " again.",
              file->path, subject, fault);
}

const char *find_attribute(const File *file, const char *name) {
  for (size_t i = 0; i < file->attribute_count; i++) {
    if (!strcmp(file->attributes[i].name, name)) return file->attributes[i].value;
  }
  return NULL;
}

const Dataset *find_dataset(const File *file, const char *path) {
  for (size_t i = 0; i < file->dataset_count; i++) {
    if (!strcmp(file->datasets[i].path, path)) return &file->datasets[i];
  }
  return NULL;
}

size_t get_numbers(const File *file, const char *name, double *numbers, size_t most) {
  const char *text = find_attribute(file, name);
  for (size_t count = 0; text && count < most; count++) {
    char *end;
    numbers[count] = strtod(text, &end);
    if (end == text || !isfinite(numbers[count])) break;
    if (!*end) return count + 1;
    text = end;
  }
  return damaged(file, name, "is missing or invalid");
}

bool get_integer(const File *file, const char *name, int lowest, int highest, int *integer) {
  double number;
  if (!get_numbers(file, name, &number, 1)) return false;
  if (number < lowest || number > highest || number != floor(number)) {
    return damaged(file, name, "is out of range");
  }
  *integer = (int)number;
  return true;
}

const Dataset *get_dataset(const File *file, const char *path, const char *type, size_t rows,
                           size_t columns) {
  const Dataset *found = find_dataset(file, path);
  if (found && found->type == type[0] && (!type[1] || found->width == (size_t)(type[1] - '0')) &&
      found->rank == (columns ? 2 : 1) && (rows == ANY || found->shape[0] == rows) &&
      (columns == ANY || found->shape[1] == columns)) {
    return found;
  }
  damaged(file, path, found ? "has the wrong type or size" : "is missing");
  return NULL;
}

const void *get_values(const File *file, const char *path, const char *type, size_t rows,
                       size_t columns) {
  const Dataset *found = get_dataset(file, path, type, rows, columns);
  return found ? found->values : NULL;
}

bool all_below(const int32_t *indices, size_t count, size_t limit) {
  for (size_t i = 0; i < count; i++) {
    if (indices[i] < 0 || (size_t)indices[i] >= limit) return false;
  }
  return true;
}

List list_texts(const Dataset *texts) {
  List list = {"none"};
  for (size_t i = 0, length = 0; texts && i < texts->count; i++, length = strlen(list.text)) {
    snprintf(list.text + length, sizeof list.text - length, i ? ", %s" : "%s", text_at(texts, i));
  }
  return list;
}
