/* Threads and forked processes get the same numbers, and the file on disk is left alone. */
#include <fcntl.h>
#include <pthread.h>
#include <sys/file.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { THREADS = 4, POINTS = 2000 };

static t3op_file *shared;
static double expected[POINTS][T3OP_PARTONS];

static t3op_status at_point(const t3op_file *curves, int i, double *values) {
  return t3op_partons(curves, "g1t", 0.05 + 0.9 * i / POINTS, 1 + i % 99, values);
}

static void check_values(const t3op_file *curves) {
  for (int i = 0; i < POINTS; i++) {
    double values[T3OP_PARTONS];
    CHECK(at_point(curves, i, values) == T3OP_OK && !memcmp(values, expected[i], sizeof values));
  }
}

static void check_own_file(void) {
  t3op_file *own;
  CHECK(t3op_open_curves("all.h5", &own) == T3OP_OK && evolve_dome(own, 1) == T3OP_OK);
  check_values(own);
  t3op_close(own);
}

static void *work(void *name) {
  double values[T3OP_PARTONS];
  CHECK(t3op_partons(shared, name, 0.3, 4, values) == T3OP_BAD_CALL);
  check_values(shared);
  check_own_file();
  CHECK(strstr(t3op_message(), name));
  return NULL;
}

static void check_in_child(void) {
  pid_t child = fork();
  if (child == 0) {
    check_values(shared);
    CHECK(evolve_dome(shared, 2) == T3OP_OK);
    check_own_file();
    _exit(0);
  }
  int outcome;
  CHECK(waitpid(child, &outcome, 0) == child && outcome == 0);
}

int main(void) {
  int locked = open("all.h5", O_RDONLY), lowest_free = dup(locked);
  CHECK(flock(locked, LOCK_EX) == 0 && close(lowest_free) == 0);
  CHECK(t3op_open_curves("all.h5", &shared) == T3OP_OK && evolve_dome(shared, 1) == T3OP_OK);
  CHECK(dup(locked) == lowest_free);
  for (int i = 0; i < POINTS; i++) CHECK(at_point(shared, i, expected[i]) == T3OP_OK);

  static char names[THREADS][8] = {"first", "second", "third", "fourth"};
  pthread_t threads[THREADS];
  for (int t = 0; t < THREADS; t++) CHECK(!pthread_create(&threads[t], NULL, work, names[t]));
#ifndef __SANITIZE_ADDRESS__ /* Its own allocator may hang after a fork among busy threads. */
  for (int i = 0; i < 5; i++) check_in_child();
#endif
  for (int t = 0; t < THREADS; t++) CHECK(!pthread_join(threads[t], NULL));
  check_in_child();
  check_values(shared);
  t3op_close(shared);
  return 0;
}
