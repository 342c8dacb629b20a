/* Predicts a data set from a folded table. See docs/c-and-fortran.md.
 *
 *     cc predict.c $(pkg-config --cflags --libs t3op) -o predict && ./predict folded.h5
 */
#include <stdio.h>
#include <stdlib.h>
#include <t3op.h>

/* A model of T, whose two parameters come as the callback's data. */
static double t(double x1, double x2, double x3, void *data) {
  const double *p = data;
  return (p[0] + p[1] * (x1 - x3)) * (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3);
}

static void require(t3op_status status) {
  if (status == T3OP_OK) return;
  fprintf(stderr, "predict: %s\n", t3op_message());
  exit(2);
}

int main(int argc, char **argv) {
  t3op_file *table;
  require(t3op_open_table(argc > 1 ? argv[1] : "folded.h5", &table));
  if (*t3op_warnings(table)) fprintf(stderr, "predict: warning: %s\n", t3op_warnings(table));
  size_t rows = t3op_rows(table);
  const double *q2 = t3op_dataset(table, "q2", NULL);
  double values[rows], may_miss[rows];

  /* A fit repeats these lines for each trial. */
  double up[] = {1, 0.5}, down[] = {-0.4, 0};
  require(t3op_set(table, "T_u", t, up));
  require(t3op_set(table, "T_d", t, down));
  require(t3op_evolve(table));
  require(t3op_predictions(table, values, may_miss, rows));

  puts("q2,value,may_miss");
  for (size_t i = 0; i < rows; i++) printf("%.17g,%.17g,%.17g\n", q2[i], values[i], may_miss[i]);
  t3op_close(table);
  return 0;
}
