/* A damaged file is refused or gives the same numbers, and no file makes the library crash.
 * make_copies.py writes the directories. */
#include <glob.h>

#include "check.h"

enum { FLIPS = 1500, CUTS = 100, MOST_BYTES = 1 << 22 };

/* A number that depends on all parts of the file, or NaN if it is refused. */
static double digest(const char *path) {
  t3op_file *file;
  bool has_curves = strstr(path, "curves");
  t3op_status status = has_curves ? t3op_open_curves(path, &file) : t3op_open_table(path, &file);
  CHECK(status == T3OP_OK || (status == T3OP_BAD_FILE && !file && strstr(t3op_message(), path)));
  if (!file) return NAN;
  double values[16] = {0}, sum = 0;
  evolve_dome(file, 1);
  if (has_curves) {
    t3op_value(file, "sivers", "up", 0.9, 1.5, &values[0]);
    t3op_value(file, "xg2", "p", 0.6, 2.5, &values[1]);
    t3op_integral(file, "d2", "p", 2.5, &values[2], &values[3]);
  } else {
    CHECK(t3op_rows(file) <= 8);
    t3op_predictions(file, values, values + 8, t3op_rows(file));
  }
  for (int i = 0; i < 16; i++) sum += values[i];
  t3op_close(file);
  return sum;
}

static double original_digest(const char *path) {
  return digest(strstr(path, "curves") ? "small-curves.h5" : "folded.h5");
}

static double digest_of_bytes(const char *path, const unsigned char *bytes, size_t size) {
  const char *copy = strstr(path, "curves") ? "damaged-curves.h5" : "damaged.h5";
  remove(copy);
  FILE *out = fopen(copy, "wb");
  CHECK(out && fwrite(bytes, 1, size, out) == size && !fclose(out));
  return digest(copy);
}

/* Half of the flips hit the first kilobytes, which hold the attributes. */
static void damage(const char *path, int flips) {
  static unsigned char bytes[MOST_BYTES];
  FILE *in = fopen(path, "rb");
  CHECK(in);
  size_t size = fread(bytes, 1, sizeof bytes, in);
  fclose(in);
  double expected = digest(subject = path);
  CHECK(isfinite(expected) && size < sizeof bytes);
  for (int i = 0; i < flips; i++) {
    size_t place = (size_t)lrand48() % (i % 2 ? size : 6000);
    unsigned char bit = (unsigned char)(1 << lrand48() % 8);
    bytes[place] ^= bit;
    double found = digest_of_bytes(path, bytes, size);
    CHECK(isnan(found) || found == expected);
    bytes[place] ^= bit;
  }
  for (size_t i = 0; i < CUTS; i++) CHECK(isnan(digest_of_bytes(path, bytes, size * i / CUTS)));
}

static void is_read(const char *path) { CHECK(digest(path) == original_digest(path)); }

/* Its name is what the message must say. */
static void is_refused(const char *path) {
  char words[64];
  CHECK(sscanf(path, "refused/%63[^.]", words) == 1 && isnan(digest(path)));
  CHECK(strstr(strstr(t3op_message(), path) + strlen(path), words));
}

static void does_no_harm(const char *path) { digest(path); }

static void for_each(const char *pattern, void (*check)(const char *)) {
  glob_t found;
  CHECK(glob(subject = pattern, 0, NULL, &found) == 0);
  for (size_t i = 0; i < found.gl_pathc; i++) check(subject = found.gl_pathv[i]);
  globfree(&found);
}

int main(void) {
  for_each("read/*", is_read);
  for_each("refused/*", is_refused);
  for_each("forged/*", does_no_harm);
  srand48(1);
  damage("folded.h5", FLIPS);
  damage("read/repacked.h5", FLIPS);
  damage("read/from Python.h5", FLIPS / 3);
  damage("small-curves.h5", FLIPS / 5);
  return 0;
}
