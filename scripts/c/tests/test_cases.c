/* Repeats what JavaCases.java wrote to cases.txt: the same numbers, and the same refusals. */
#include "check.h"

enum { MOST_NUMBERS = 1024 };

static t3op_file *file;

static const char *word(void) {
  const char *next = strtok(NULL, " \n");
  CHECK(next);
  return next;
}

static double number(void) { return strtod(word(), NULL); }

/* Java's NaN stands for a refusal. The inputs are of the order of 1. */
static void check_next(t3op_status status, double value) {
  double expected = number();
  if (isnan(expected)) {
    CHECK(status == T3OP_OUT_OF_RANGE && isnan(value));
  } else {
    CHECK(status == T3OP_OK && fabs(value - expected) <= 1e-10 * (1 + fabs(expected)));
  }
}

static void set(void) {
  const char *name = word();
  double values[MOST_NUMBERS];
  size_t count = t3op_nodes(file, NULL, NULL);
  for (size_t i = 0; i < count; i++) values[i] = number();
  t3op_set_values(file, name, values, count);
}

static void check_predictions(void) {
  double values[2 * MOST_NUMBERS];
  size_t rows = t3op_rows(file);
  t3op_status status = t3op_predictions(file, values, values + rows, rows);
  for (size_t i = 0; i < 2 * rows; i++) check_next(status, values[i]);
}

static void check_point(const char *command) {
  const char *observable = word(), *target = word();
  double values[T3OP_PARTONS], x = strcmp(command, "integral") ? number() : NAN, q2 = number();
  if (!strcmp(command, "integral")) {
    t3op_status status = t3op_integral(file, observable, target, q2, &values[0], &values[1]);
    check_next(status, values[0]);
    check_next(status, values[1]);
  } else if (!strcmp(command, "parton")) {
    t3op_status status = t3op_partons(file, observable, x, q2, values);
    check_next(status, values[6 + atoi(target)]);
    CHECK(status != T3OP_OK || values[6] == 0);
  } else {
    t3op_status status = t3op_value(file, observable, target, x, q2, values);
    check_next(status, values[0]);
  }
}

static void obey(const char *command) {
  if (!strcmp(command, "table") || !strcmp(command, "curves")) {
    t3op_close(file);
    CHECK((*command == 't' ? t3op_open_table : t3op_open_curves)(word(), &file) == T3OP_OK);
  } else if (!strcmp(command, "evolve") || !strcmp(command, "symmetrize")) {
    t3op_status status = (*command == 'e' ? t3op_evolve : t3op_evolve_symmetrized)(file);
    CHECK(!strcmp(word(), status == T3OP_OK ? "accepted" : "refused"));
  } else if (!strcmp(command, "set")) {
    set();
  } else if (!strcmp(command, "clear")) {
    t3op_clear(file);
  } else if (!strcmp(command, "predictions")) {
    check_predictions();
  } else {
    check_point(command);
  }
}

int main(void) {
  static char line[1 << 15], start[128];
  FILE *cases = fopen("cases.txt", "r");
  CHECK(cases);
  int count = 0;
  while (fgets(line, sizeof line, cases)) {
    snprintf(start, sizeof start, "line %d: %.100s", ++count, line);
    subject = start;
    obey(strtok(line, " \n"));
  }
  CHECK(count > 10000);
  fclose(cases);
  t3op_close(file);
  return 0;
}
