/* Times folded curves on one thread, by CPU time, and prints the medians as JSON.
 *
 *     cmake --build build --target t3op-benchmark && build/t3op-benchmark curves.h5
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <t3op.h>
#include <time.h>

enum { ROUNDS = 51, POINTS = 1 << 15, FUNCTIONS = 8 };

static const char *const NAMES[FUNCTIONS] = {"T_u",  "T_d",  "T_s",  "T3F-",
                                             "DT_u", "DT_d", "DT_s", "T3F+"};

static void require(t3op_status status) {
  if (status == T3OP_OK) return;
  fprintf(stderr, "t3op-benchmark: %s\n", t3op_message());
  exit(2);
}

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static int by_size(const void *a, const void *b) {
  double first = *(const double *)a, second = *(const double *)b;
  return (first > second) - (first < second);
}

static double median(double times[ROUNDS]) {
  qsort(times, ROUNDS, sizeof *times, by_size);
  return times[ROUNDS / 2];
}

static double model(int function, double x1, double x2) {
  double x3 = -x1 - x2, dome = (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3);
  return (function + 1) * dome * (function < 4 ? 1 : function < 7 ? x2 : x1 - x3);
}

/* From the values at the nodes to the curves' coefficients, with all tests of the model. */
static double time_trial(t3op_file *curves) {
  const double *x1, *x2;
  size_t nodes = t3op_nodes(curves, &x1, &x2);
  double(*values)[nodes] = malloc(FUNCTIONS * sizeof *values), times[ROUNDS];
  if (!values) exit(2);
  for (int f = 0; f < FUNCTIONS; f++) {
    for (size_t i = 0; i < nodes; i++) values[f][i] = model(f, x1[i], x2[i]);
  }
  for (int round = 0; round < ROUNDS; round++) {
    double start = cpu_seconds();
    for (int f = 0; f < FUNCTIONS; f++) {
      require(t3op_set_values(curves, NAMES[f], values[f], nodes));
    }
    require(t3op_evolve(curves));
    times[round] = cpu_seconds() - start;
  }
  free(values);
  return median(times);
}

static double random_between_edges(const t3op_file *curves, const char *path) {
  size_t count;
  const double *edges = t3op_dataset(curves, path, &count);
  return edges ? edges[0] * pow(edges[count - 1] / edges[0], drand48()) : NAN;
}

/* At points in random order, which is the worst for the caches. */
static double time_partons(const t3op_file *curves) {
  static double x[POINTS], q2[POINTS];
  for (int i = 0; i < POINTS; i++) {
    x[i] = random_between_edges(curves, "curves/g1t/x_edges");
    q2[i] = random_between_edges(curves, "scales/edges");
  }
  double times[ROUNDS], values[T3OP_PARTONS];
  for (int round = 0; round < ROUNDS; round++) {
    double start = cpu_seconds();
    for (int i = 0; i < POINTS; i++) require(t3op_partons(curves, "g1t", x[i], q2[i], values));
    times[round] = (cpu_seconds() - start) / POINTS;
  }
  return median(times);
}

/* A trial reads each block once. They are the only datasets in single precision. */
static size_t bytes_of_blocks(const t3op_file *curves) {
  static const char MARK[] = "/values f4 ";
  size_t count = 0;
  for (char *at = strstr(t3op_attribute(curves, "contents"), MARK); at; at = strstr(at, MARK)) {
    count += strtoul(at + strlen(MARK), &at, 10);
  }
  return count * sizeof(float);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    fputs("t3op-benchmark: give one argument, folded curves that have g1t.\n", stderr);
    return 2;
  }
  t3op_file *curves;
  double start = cpu_seconds();
  require(t3op_open_curves(argv[1], &curves));
  double open = cpu_seconds() - start, trial = time_trial(curves), partons = time_partons(curves);
  printf("{\"open_s\": %.4g, \"trial_s\": %.4g, \"trial_bytes\": %zu, \"partons_s\": %.4g}\n", open,
         trial, bytes_of_blocks(curves), partons);
  t3op_close(curves);
  return 0;
}
