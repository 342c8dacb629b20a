/* Calls in the wrong order or with wrong arguments give an error, and never a number. */
#include <hdf5.h>
#include <locale.h>

#include "check.h"

static double one = 1;

static double not_finite(double x1, double x2, double x3, void *data) {
  return x1 > 0.5 ? INFINITY : dome(x1, x2, x3, data);
}

static t3op_status ask(const t3op_file *curves) {
  double values[T3OP_PARTONS];
  t3op_status status = t3op_partons(curves, "sivers", 0.3, 4, values);
  for (int p = 0; p < T3OP_PARTONS; p++) CHECK(!isnan(values[p]) == (status == T3OP_OK));
  return status;
}

static void no_result_outlives_its_trial(t3op_file *curves) {
  REFUSED(ask(curves), T3OP_BAD_CALL, "not evolved");
  CHECK(evolve_dome(curves, 1) == T3OP_OK && ask(curves) == T3OP_OK);
  CHECK(t3op_set(curves, "T_u", not_finite, &one) == T3OP_OK);
  REFUSED(ask(curves), T3OP_BAD_CALL, "not evolved");
  REFUSED(t3op_evolve(curves), T3OP_BAD_MODEL, "T_u is inf at");
  REFUSED(ask(curves), T3OP_BAD_MODEL, "T_u is inf at");
  REFUSED(evolve_dome(curves, 1e308), T3OP_BAD_MODEL, "finite");
  CHECK(evolve_dome(curves, 1) == T3OP_OK && ask(curves) == T3OP_OK);
  REFUSED(t3op_evolve(curves), T3OP_BAD_CALL, "No function is set");
  REFUSED(ask(curves), T3OP_BAD_CALL, "No function is set");
}

static void an_ignored_status_spoils_the_trial(t3op_file *curves) {
  static const char *const WRONG[] = {"", "T_", "T_ubar", "Tu", "t_u", "T_x", "F+_u", "T3F"};
  for (size_t i = 0; i < sizeof WRONG / sizeof *WRONG; i++) {
    REFUSED(t3op_set(curves, WRONG[i], dome, &one), T3OP_BAD_CALL, "is not a function");
    REFUSED(evolve_dome(curves, 1), T3OP_BAD_CALL, "is not a function");
  }
  REFUSED(t3op_set_values(curves, "T_d", &one, 1), T3OP_BAD_CALL, "T_d has 1 values");
  REFUSED(evolve_dome(curves, 1), T3OP_BAD_CALL, "T_d has 1 values");
  CHECK(t3op_set(curves, "T_u", dome, &one) == T3OP_OK);
  REFUSED(evolve_dome(curves, 1), T3OP_BAD_CALL, "T_u is set twice");
  CHECK(evolve_dome(curves, 1) == T3OP_OK);
}

static void a_function_is_not_dropped_unnoticed(t3op_file *curves) {
  t3op_set(curves, "T_d", dome, &one);
  CHECK(evolve_dome(curves, 1) == T3OP_OK);
  REFUSED(evolve_dome(curves, 1), T3OP_BAD_CALL, "T_d was set in the last trial");
  t3op_clear(curves);
  CHECK(evolve_dome(curves, 1) == T3OP_OK);
}

/* A minimiser takes differences with such a step. */
static void values_are_linear_to_rounding(t3op_file *curves) {
  double before, after;
  evolve_dome(curves, 1);
  t3op_value(curves, "g1t", "u", 0.3, 4, &before);
  evolve_dome(curves, 1 + 1e-8);
  t3op_value(curves, "g1t", "up", 0.3, 4, &after);
  CHECK(fabs((after - before) / 1e-8 / before - 1) < 1e-5);
}

static void wrong_questions(const t3op_file *curves) {
  double values[T3OP_PARTONS];
  REFUSED(t3op_partons(curves, "gt", 0.3, 4, values), T3OP_BAD_CALL, "only: sivers g1t");
  REFUSED(t3op_partons(curves, "g2", 0.3, 4, values), T3OP_BAD_CALL, "proton");
  REFUSED(t3op_value(curves, "g2", "d", 0.3, 4, values), T3OP_BAD_CALL, "deuteron");
  REFUSED(t3op_value(curves, "sivers", "p", 0.3, 4, values), T3OP_BAD_CALL, "anti-up");
  REFUSED(t3op_value(curves, "d2", "p", 0.3, 4, values), T3OP_BAD_CALL, "doesn't depend on x");
  REFUSED(t3op_integral(curves, "g2", "p", 4, values, NULL), T3OP_BAD_CALL, "depends on x");
  REFUSED(t3op_predictions(curves, values, NULL, 1), T3OP_BAD_CALL, "needs a folded table");
  REFUSED(t3op_partons(curves, NULL, 0.3, 4, values), T3OP_BAD_CALL, "NULL");
  REFUSED(t3op_partons(curves, "g1t", 0.3, 4, NULL), T3OP_BAD_CALL, "NULL");
  CHECK(!t3op_attribute(curves, "none") && !t3op_dataset(curves, "scales/cell", NULL));
}

static void a_table_has_labels(void) {
  t3op_file *table;
  const char *text;
  double value;
  CHECK(t3op_open_table("folded.h5", &table) == T3OP_OK && evolve_dome(table, 1) == T3OP_OK);
  CHECK(t3op_label(table, "note", 1, &text) == T3OP_OK && !strcmp(text, "Jäger"));
  CHECK(t3op_label(table, "file", 2, &text) == T3OP_OK && strstr(text, "more"));
  REFUSED(t3op_label(table, "Note", 0, &text), T3OP_BAD_CALL, ", note");
  REFUSED(t3op_label(table, "note", t3op_rows(table), &text), T3OP_BAD_CALL, "rows");
  REFUSED(t3op_predictions(table, &value, NULL, 1), T3OP_BAD_CALL, "has 1 entries");
  REFUSED(ask(table), T3OP_BAD_CALL, "needs folded curves");
  CHECK(isnan(value) && t3op_from_q2(table) == 1);
  t3op_close(table);
}

static herr_t count_error(hid_t stack, void *count) {
  (void)stack;
  ++*(int *)count;
  return 0;
}

static void wrong_files_leave_hdf5_as_it_was(void) {
  int errors = 0;
  H5Eset_auto2(H5E_DEFAULT, count_error, &errors);
  t3op_file *file;
  REFUSED(t3op_open_curves("none.h5", &file), T3OP_BAD_FILE, "Can't read none.h5");
  REFUSED(t3op_open_curves(".", &file), T3OP_BAD_FILE, "not an ordinary file");
  REFUSED(t3op_open_curves("cases.txt", &file), T3OP_BAD_FILE, "not an HDF5 file");
  REFUSED(t3op_open_curves("folded.h5", &file), T3OP_BAD_FILE, "is a t3op-folded-table");
  REFUSED(t3op_open_table("chebyshev.h5", &file), T3OP_BAD_FILE, "is a t3op-table");
  REFUSED(t3op_open_table("refused/is missing.h5", &file), T3OP_BAD_FILE, "is missing");
  REFUSED(evolve_dome(file, 1), T3OP_BAD_CALL, "No file is open");
  REFUSED(ask(file), T3OP_BAD_CALL, "No file is open");
  CHECK(errors == 0 && H5Eget_num(H5E_DEFAULT) == 0);
  CHECK(H5Fclose(-1) < 0 && errors == 1);
  CHECK(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL) == 0);
}

int main(void) {
  setenv("LOCPATH", ".", 1);
  CHECK(setlocale(LC_NUMERIC, "comma") && *localeconv()->decimal_point == ',');
  t3op_file *curves;
  CHECK(t3op_open_curves("all.h5", &curves) == T3OP_OK && *localeconv()->decimal_point == ',');
  CHECK(strstr(t3op_warnings(curves), "large-Nc"));
  no_result_outlives_its_trial(curves);
  an_ignored_status_spoils_the_trial(curves);
  a_function_is_not_dropped_unnoticed(curves);
  values_are_linear_to_rounding(curves);
  wrong_questions(curves);
  a_table_has_labels();
  wrong_files_leave_hdf5_as_it_was();
  t3op_close(curves);
  return 0;
}
