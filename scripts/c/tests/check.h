/* What the C tests share. Each is a program that prints nothing unless it fails. */
#ifndef T3OP_TESTS_CHECK_H
#define T3OP_TESTS_CHECK_H

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <t3op.h>

#define CHECK(condition) ((condition) ? (void)0 : give_up(__FILE__, __LINE__, #condition))

/* The call must fail with this status, and with these words in its message. */
#define REFUSED(call, status, words) CHECK((call) == (status) && strstr(t3op_message(), (words)))

static const char *subject = "";

static inline _Noreturn void give_up(const char *file, int line, const char *condition) {
  fprintf(stderr, "%s:%d: %s fails for '%s'. The last message: %s\n", file, line, condition,
          subject, t3op_message());
  exit(1);
}

/* It has the symmetry of T. `data` points to its size. */
static inline double dome(double x1, double x2, double x3, void *data) {
  return *(const double *)data * (1 + x1 - x3) * (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3);
}

static inline t3op_status evolve_dome(t3op_file *file, double size) {
  t3op_set(file, "T_u", dome, &size);
  return t3op_evolve(file);
}

#endif
