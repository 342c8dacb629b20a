/* The public functions: they test their arguments, and keep the order of a trial. */
#include "t3op.h"

#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "curves.h"
#include "failure.h"
#include "reader.h"
#include "table.h"

static const Kind CURVES = {"t3op-folded-curves", 1, "folded curves, from t3op fold --curves"};
static const Kind TABLE = {"t3op-folded-table", 3, "a folded table, from t3op fold --observables"};

/* After EVOLVED and FAILED, setting a function begins a new trial. A trial in which that has failed
 * is SPOILT, and can only fail: else a caller who ignores a status would get wrong numbers. */
typedef enum { SETTING, SPOILT, EVOLVED, FAILED } Stage;

struct t3op_file {
  File stored;
  double from_q2;
  Model model;
  Curves *curves; /* either this or the next is NULL */
  Table *table;
  Stage stage;
  t3op_status trial_status; /* why the trial is spoilt or has failed */
  char trial_message[MESSAGE_BYTES];
};

static bool given(const void *pointer, const char *what) {
  return pointer || fail(T3OP_BAD_CALL, "The argument '%s' is NULL. Give one.", what);
}

static bool is_open(const t3op_file *file) {
  return file || fail(T3OP_BAD_CALL, "No file is open. Open one, and test that this succeeds.");
}

/* Files */

/* Many builds of HDF5 allow only one thread. A fork waits, lest a child inherit half a call. */
static pthread_mutex_t hdf5_mutex = PTHREAD_MUTEX_INITIALIZER;
static void lock_hdf5(void) { pthread_mutex_lock(&hdf5_mutex); }
static void unlock_hdf5(void) { pthread_mutex_unlock(&hdf5_mutex); }
static void make_forks_wait(void) { pthread_atfork(lock_hdf5, unlock_hdf5, unlock_hdf5); }

static bool load(t3op_file *file, const char *path, const Kind *kind) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, make_forks_wait);
  lock_hdf5();
  bool read = read_file(&file->stored, path, kind);
  unlock_hdf5();
  if (!read || !get_numbers(&file->stored, "from_q2", &file->from_q2, 1) ||
      !read_model(&file->stored, &file->model)) {
    return false;
  }
  if (kind == &CURVES) file->curves = read_curves(&file->stored, &file->model);
  if (kind == &TABLE) file->table = read_table(&file->stored, &file->model);
  return file->curves || file->table;
}

/* The file's numbers have a decimal point, whatever the caller's locale has. */
static bool load_in_c_locale(t3op_file *file, const char *path, const Kind *kind) {
  locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
  if (!plain) return fail(T3OP_NO_MEMORY, "There is no memory left. Give the program more.");
  locale_t callers = uselocale(plain);
  bool loaded = load(file, path, kind);
  uselocale(callers);
  freelocale(plain);
  return loaded;
}

static bool open_file(const char *path, const Kind *kind, t3op_file **result) {
  if (!given(result, "file")) return false;
  *result = NULL;
  Pool pool = {0};
  t3op_file *file = given(path, "path") ? allocate(&pool, 1, sizeof *file) : NULL;
  if (!file) return false;
  file->stored.pool = pool;
  if (load_in_c_locale(file, path, kind)) {
    *result = file;
  } else {
    t3op_close(file);
  }
  return *result;
}

t3op_status t3op_open_curves(const char *path, t3op_file **file) {
  return status_of(open_file(path, &CURVES, file));
}

t3op_status t3op_open_table(const char *path, t3op_file **file) {
  return status_of(open_file(path, &TABLE, file));
}

void t3op_close(t3op_file *file) {
  if (!file) return;
  Pool pool = file->stored.pool;
  free_pool(&pool);
}

const char *t3op_warnings(const t3op_file *file) {
  const char *warnings = t3op_attribute(file, "warnings");
  return warnings ? warnings : "";
}

double t3op_from_q2(const t3op_file *file) { return file ? file->from_q2 : NAN; }

const char *t3op_attribute(const t3op_file *file, const char *name) {
  return file && name ? find_attribute(&file->stored, name) : NULL;
}

const double *t3op_dataset(const t3op_file *file, const char *path, size_t *count) {
  const Dataset *dataset = file && path ? find_dataset(&file->stored, path) : NULL;
  bool found = dataset && dataset->type == 'f' && dataset->width == sizeof(double);
  if (count) *count = found ? dataset->count : 0;
  return found ? dataset->values : NULL;
}

/* Trials */

static t3op_status record_failure(t3op_file *file, Stage stage) {
  if (file->stage != SPOILT) {
    file->trial_status = status_of(false);
    snprintf(file->trial_message, sizeof file->trial_message, "%s", t3op_message());
  }
  file->stage = stage;
  return status_of(false);
}

static void begin_trial_if_due(t3op_file *file) {
  if (file->stage == SETTING || file->stage == SPOILT) return;
  file->stage = SETTING;
  file->model.given_count = 0;
}

t3op_status t3op_set(t3op_file *file, const char *name, t3op_function *function, void *data) {
  if (!is_open(file)) return status_of(false);
  begin_trial_if_due(file);
  bool valid = given(name, "name") && (function || given(NULL, "function"));
  double *values = valid ? add_function(&file->model, name) : NULL;
  if (!values) return record_failure(file, SPOILT);
  const Grid *grid = &file->model.grid;
  for (size_t node = 0; node < grid->size; node++) {
    double x1 = grid->x1[node], x2 = grid->x2[node];
    values[node] = function(x1, x2, -x1 - x2, data);
  }
  return T3OP_OK;
}

t3op_status t3op_set_values(t3op_file *file, const char *name, const double *values, size_t count) {
  if (!is_open(file)) return status_of(false);
  begin_trial_if_due(file);
  size_t nodes = file->model.grid.size;
  bool valid = given(name, "name") && given(values, "values") &&
               (count == nodes ||
                fail(T3OP_BAD_CALL,
                     "%.40s has %zu values, but the grid has %zu nodes. Give one for each node.",
                     name, count, nodes));
  double *row = valid ? add_function(&file->model, name) : NULL;
  if (!row) return record_failure(file, SPOILT);
  memcpy(row, values, count * sizeof(double));
  return T3OP_OK;
}

size_t t3op_nodes(const t3op_file *file, const double **x1, const double **x2) {
  if (x1) *x1 = file ? file->model.grid.x1 : NULL;
  if (x2) *x2 = file ? file->model.grid.x2 : NULL;
  return file ? file->model.grid.size : 0;
}

static t3op_status evolve(t3op_file *file, bool symmetrize) {
  if (!is_open(file)) return status_of(false);
  begin_trial_if_due(file);
  if (file->stage == SPOILT) fail(file->trial_status, "%s", file->trial_message);
  if (file->stage == SPOILT || !fill_vector(&file->model, symmetrize)) {
    return record_failure(file, FAILED);
  }
  if (file->curves) update_curves(file->curves, &file->model);
  if (file->table) predict(file->table, &file->model);
  file->stage = EVOLVED;
  return T3OP_OK;
}

t3op_status t3op_evolve(t3op_file *file) { return evolve(file, false); }

t3op_status t3op_evolve_symmetrized(t3op_file *file) { return evolve(file, true); }

void t3op_clear(t3op_file *file) {
  if (!file) return;
  file->stage = SETTING;
  file->model.given_count = file->model.given_before_count = 0;
}

/* Results */

static bool is_evolved(const t3op_file *file) {
  if (file->stage == EVOLVED) return true;
  if (file->stage == SETTING) {
    return fail(T3OP_BAD_CALL, "This trial is not evolved. Set its functions, and then evolve.");
  }
  return fail(file->trial_status, "The trial has failed. %s", file->trial_message);
}

static bool is_of_kind(const t3op_file *file, const Kind *kind) {
  return is_open(file) &&
         ((file->curves ? &CURVES : &TABLE) == kind ||
          fail(T3OP_BAD_CALL, "This call doesn't suit %s. It needs %s.", file->stored.path,
               kind->description));
}

static const Observable *evolved_observable(const t3op_file *file, const char *name) {
  bool ready = is_of_kind(file, &CURVES) && is_evolved(file) && given(name, "observable");
  return ready ? find_observable(file->curves, name) : NULL;
}

static void fill_with_nan(double *values, size_t count) {
  for (size_t i = 0; values && i < count; i++) values[i] = NAN;
}

t3op_status t3op_partons(const t3op_file *curves, const char *observable, double x, double q2,
                         double values[T3OP_PARTONS]) {
  const Observable *o = evolved_observable(curves, observable);
  if (o && given(values, "values") && partons_at(o, x, q2, values)) return T3OP_OK;
  fill_with_nan(values, T3OP_PARTONS);
  return status_of(false);
}

t3op_status t3op_value(const t3op_file *curves, const char *observable, const char *target,
                       double x, double q2, double *value) {
  fill_with_nan(value, 1);
  const Observable *o = evolved_observable(curves, observable);
  return status_of(o && given(target, "target") && given(value, "value") &&
                   target_at(o, target, x, q2, value));
}

t3op_status t3op_integral(const t3op_file *curves, const char *observable, const char *target,
                          double q2, double *value, double *may_miss) {
  double unwanted;
  fill_with_nan(value, 1);
  fill_with_nan(may_miss, 1);
  const Observable *o = evolved_observable(curves, observable);
  return status_of(o && given(target, "target") && given(value, "value") &&
                   integral_at(o, target, q2, value, may_miss ? may_miss : &unwanted));
}

size_t t3op_rows(const t3op_file *table) { return table && table->table ? table->table->rows : 0; }

t3op_status t3op_predictions(const t3op_file *table, double *values, double *may_miss,
                             size_t rows) {
  fill_with_nan(values, rows);
  fill_with_nan(may_miss, rows);
  if (!is_of_kind(table, &TABLE) || !is_evolved(table) || !given(values, "values")) {
    return status_of(false);
  }
  if (rows != t3op_rows(table)) {
    fail(T3OP_BAD_CALL, "The array has %zu entries, but the table has %zu rows. Give one for each.",
         rows, t3op_rows(table));
    return status_of(false);
  }
  memcpy(values, table->table->predictions, rows * sizeof(double));
  if (may_miss) memcpy(may_miss, table->table->may_miss, rows * sizeof(double));
  return T3OP_OK;
}

t3op_status t3op_label(const t3op_file *table, const char *column, size_t row, const char **text) {
  bool valid = is_of_kind(table, &TABLE) && given(column, "column") && given(text, "text");
  const char *found = valid ? find_label(table->table, column, row) : NULL;
  if (text) *text = found ? found : "";
  return status_of(found);
}
