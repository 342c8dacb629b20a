/* libt3op evolves twist-3 correlation functions with a file that `t3op fold` has made.
 * docs/c-and-fortran.md is its manual.
 *
 *     open, then for each trial: set each function, evolve, and ask for values
 *
 * Scales are Q^2 in GeV^2. No call prints or exits. One that fails returns a status other than
 * T3OP_OK, and fills its results with NaN. Calls that take a const file may run in any number of
 * threads at once, but not during another call on that file. A pointer that is handed out is valid
 * until the file is closed.
 */
#ifndef T3OP_H
#define T3OP_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef enum {
  T3OP_OK = 0,
  T3OP_BAD_FILE = 1,     /* missing, damaged, or of another kind */
  T3OP_BAD_MODEL = 2,    /* not finite, not symmetric, or with a flavour that is not active */
  T3OP_OUT_OF_RANGE = 3, /* an x or a scale that the file doesn't cover */
  T3OP_BAD_CALL = 4,     /* an unknown name, a wrong size, or calls in the wrong order */
  T3OP_NO_MEMORY = 5
} t3op_status;

/* The cause and the remedy of the calling thread's last failure. */
const char *t3op_message(void);

/* Files */

/* Folded curves or a folded table in memory, with one trial. */
typedef struct t3op_file t3op_file;

/* These read the whole file and test its checksums. On failure, *file is NULL. */
t3op_status t3op_open_curves(const char *path, t3op_file **file);
t3op_status t3op_open_table(const char *path, t3op_file **file);

/* Does nothing for NULL. */
void t3op_close(t3op_file *file);

/* What is doubtful about the file, one warning on each line, or "". Show it to the user. */
const char *t3op_warnings(const t3op_file *file);

/* The scale at which the model is given. */
double t3op_from_q2(const t3op_file *file);

/* Any attribute, and any dataset of type f8, of docs/format.md. NULL if the file lacks it. */
const char *t3op_attribute(const t3op_file *file, const char *name);
const double *t3op_dataset(const t3op_file *file, const char *path, size_t *count);

/* Trials */

/* A function on the hexagon, where x1 + x2 + x3 = 0. */
typedef double t3op_function(double x1, double x2, double x3, void *data);

/* Samples a function such as "T_u" or "F+" at the nodes, at once, and passes `data` on to it. */
t3op_status t3op_set(t3op_file *file, const char *name, t3op_function *function, void *data);

/* Copies a function's values at the nodes. */
t3op_status t3op_set_values(t3op_file *file, const char *name, const double *values, size_t count);

/* Returns the number of nodes, and their positions. Either pointer may be NULL. */
size_t t3op_nodes(const t3op_file *file, const double **x1, const double **x2);

/* Tests the functions that were set, and evolves them. The others are zero. Whether it succeeds or
 * not, the next function that is set begins a new trial, which must set all of these again. */
t3op_status t3op_evolve(t3op_file *file);

/* The same, but a function that breaks a symmetry is replaced by its symmetric part. */
t3op_status t3op_evolve_symmetrized(t3op_file *file);

/* Forgets the trial, so that the next one may set other functions. */
void t3op_clear(t3op_file *file);

/* Values of folded curves */

enum { T3OP_PARTONS = 13 };

/* An observable such as "sivers" for all partons. The index is the parton's code plus 6: the codes
 * 1 to 6 are d, u, s, c, b and t, the negative ones their antiquarks, and values[6] is zero. */
t3op_status t3op_partons(const t3op_file *curves, const char *observable, double x, double q2,
                         double values[T3OP_PARTONS]);

/* An observable for one target, such as "proton" or "anti-up". */
t3op_status t3op_value(const t3op_file *curves, const char *observable, const char *target,
                       double x, double q2, double *value);

/* An observable that depends on the scale alone, such as "d2". `may_miss`, which may be NULL, takes
 * an estimate of what the integral misses below the table's smallest radius. */
t3op_status t3op_integral(const t3op_file *curves, const char *observable, const char *target,
                          double q2, double *value, double *may_miss);

/* Predictions of a folded table */

size_t t3op_rows(const t3op_file *table);

/* Each array has `rows` entries, and `may_miss` may be NULL. */
t3op_status t3op_predictions(const t3op_file *table, double *values, double *may_miss, size_t rows);

/* The text of one cell of the data set. Rows count from 0. On failure, *text is "". */
t3op_status t3op_label(const t3op_file *table, const char *column, size_t row, const char **text);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
