#include "metadata.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "checksum.h"
#include "failure.h"

#define CHECKSUM "metadata_crc32c"

enum {
  MAX_TRIES = 1 << 12, /* Each is a chance of 2^-32 that damage passes. */
  MAX_DATASET_BYTES = INT32_MAX
};

/* Which attributes t3op wrote is for the checksum to decide. These names are only a first guess. */
static const char *const USUAL_NAMES[] = {
    "format", "format_version", "contents", "from_q2", "input_flavours", "functions", "warnings",
    "grid", "grid_*", "table:*", "coupling", "coupling_*", "operator_error", "observables",
    "target_mass*"};

typedef struct {
  const File *file;
  const char *checksum;
  bool *kept;
  int tries;
} Search;

static bool is_usual(const char *name) {
  for (size_t i = 0; i < sizeof USUAL_NAMES / sizeof *USUAL_NAMES; i++) {
    if (!fnmatch(USUAL_NAMES[i], name, 0)) return true;
  }
  return false;
}

static uint32_t add_text(uint32_t crc, const char *text) { return crc32c(crc, text, strlen(text)); }

static bool passes(Search *search) {
  uint32_t crc = 0;
  for (size_t i = 0; i < search->file->attribute_count; i++) {
    const Attribute *a = &search->file->attributes[i];
    if (search->kept[i] && strcmp(a->name, CHECKSUM)) {
      crc = add_text(add_text(add_text(add_text(crc, a->name), "="), a->value), "\n");
    }
  }
  char digits[9];
  snprintf(digits, sizeof digits, "%08" PRIx32, crc);
  search->tries++;
  return !strcmp(digits, search->checksum);
}

/* Tries each way of changing the guess about so many attributes, from the given one on. */
static bool passes_with_changes(Search *search, size_t changes, size_t from) {
  if (changes == 0) return passes(search);
  for (size_t i = from; i < search->file->attribute_count && search->tries < MAX_TRIES; i++) {
    search->kept[i] = !search->kept[i];
    if (passes_with_changes(search, changes - 1, i + 1)) return true;
    search->kept[i] = !search->kept[i];
  }
  return false;
}

static bool find_own_attributes(Search *search) {
  size_t count = search->file->attribute_count;
  for (size_t i = 0; i < count; i++) search->kept[i] = true;
  if (passes(search)) return true;
  for (size_t i = 0; i < count; i++) search->kept[i] = is_usual(search->file->attributes[i].name);
  for (size_t changes = 0; changes <= count; changes++) {
    if (passes_with_changes(search, changes, 0)) return true;
  }
  return false;
}

static int by_name(const void *a, const void *b) {
  return strcmp(((const Attribute *)a)->name, ((const Attribute *)b)->name);
}

static bool keep_own_attributes(File *file) {
  qsort(file->attributes, file->attribute_count, sizeof(Attribute), by_name);
  Search search = {.file = file,
                   .checksum = find_attribute(file, CHECKSUM),
                   .kept = allocate(&file->pool, file->attribute_count, sizeof(bool))};
  if (!search.kept) return false;
  if (!search.checksum || !find_own_attributes(&search)) {
    return damaged(file, "its attributes", "fail their checksum");
  }
  size_t count = 0;
  for (size_t i = 0; i < file->attribute_count; i++) {
    if (search.kept[i] || !strcmp(file->attributes[i].name, CHECKSUM)) {
      file->attributes[count++] = file->attributes[i];
    }
  }
  file->attribute_count = count;
  return true;
}

bool check_attributes(File *file, const Kind *kind) {
  const char *format = find_attribute(file, "format");
  if (!format || strncmp(format, "t3op-", 5)) {
    return fail(T3OP_BAD_FILE, "%s is an HDF5 file, but not one of t3op's. Give %s.", file->path,
                kind->description);
  }
  if (strcmp(format, kind->format)) {
    return fail(T3OP_BAD_FILE, "%s is a %.40s. Give %s.", file->path, format, kind->description);
  }
  int version;
  if (!get_integer(file, "format_version", 1, INT32_MAX, &version)) return false;
  if (version > kind->newest_version) {
    return fail(T3OP_BAD_FILE, "%s has the newer format version %d. Upgrade libt3op.", file->path,
                version);
  }
  return keep_own_attributes(file);
}

/* Reads a count above 0, and steps past it. It is 0 if there is none. */
static size_t parse_count(char **text) {
  unsigned long long count = strtoull(*text, text, 10);
  return count <= MAX_DATASET_BYTES ? (size_t)count : 0;
}

bool parse_contents_line(char *line, Dataset *dataset, uint32_t *checksum) {
  char *rest = strchr(line, ' ');
  if (!rest || !rest[1] || !strchr("fiuS", rest[1])) return false;
  *dataset = (Dataset){.path = line, .type = rest[1], .count = 1};
  *rest = '\0';
  rest += 2;
  dataset->width = parse_count(&rest);
  if (!dataset->width || *rest != ' ') return false;
  do {
    rest++;
    size_t length = parse_count(&rest);
    if (!length || length > MAX_DATASET_BYTES / dataset->width / dataset->count) return false;
    dataset->shape[dataset->rank++] = length;
    dataset->count *= length;
  } while (*rest == 'x' && dataset->rank < MAX_RANK);
  *checksum = (uint32_t)strtoul(rest, &rest, 16);
  return !*rest;
}
