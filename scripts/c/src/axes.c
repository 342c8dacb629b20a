#include "axes.h"

#include <math.h>

#include "failure.h"
#include "products.h"

enum { POLYNOMIAL_TERMS = 6 };

static const Dataset *get_orders(const File *file, const char *path) {
  const Dataset *orders = get_dataset(file, path, "i4", ANY, 0);
  for (size_t i = 0; orders && i < orders->count; i++) {
    int32_t order = ((const int32_t *)orders->values)[i];
    if (order < 1 || order > MAX_ORDER) {
      damaged(file, path, "is out of range");
      return NULL;
    }
  }
  return orders;
}

static bool read_edges(File *file, const char *path, size_t count, const double **edges,
                       double **logs) {
  const double *values = *edges = get_values(file, path, "f8", count, 0);
  *logs = allocate(&file->pool, count, sizeof(double));
  if (!values || !*logs) return false;
  for (size_t i = 0; i < count; i++) {
    if (!isfinite(values[i]) || values[i] <= 0 || (i > 0 && values[i] < values[i - 1])) {
      return damaged(file, path, "is out of order");
    }
    (*logs)[i] = log(values[i]);
  }
  return true;
}

bool read_scale_axis(File *file, ScaleAxis *axis) {
  const Dataset *orders = get_orders(file, "scales/orders");
  const Dataset *cells = get_dataset(file, "scales/cell", "i4", ANY, 0);
  if (!orders || !cells) return false;
  if (!all_below(cells->values, cells->count, orders->count)) {
    return damaged(file, "scales/cell", "is out of range");
  }
  *axis = (ScaleAxis){
      .interval_count = cells->count,
      .cell_count = orders->count,
      .polynomials = get_values(file, "scales/variable", "f8", cells->count, POLYNOMIAL_TERMS),
      .cells = cells->values,
      .orders = orders->values};
  return axis->polynomials &&
         read_edges(file, "scales/edges", cells->count + 1, &axis->edges, &axis->log_edges);
}

bool read_x_axis(File *file, const char *edges_path, const char *orders_path, XAxis *axis) {
  const Dataset *orders = get_orders(file, orders_path);
  if (!orders) return false;
  *axis = (XAxis){.cell_count = orders->count, .orders = orders->values};
  return !find_dataset(file, edges_path) ||
         read_edges(file, edges_path, orders->count + 1, &axis->edges, &axis->log_edges);
}

/* How many of the inner edges lie below a value. Counting has no branch to mispredict. */
static size_t edges_below(const double *edges, size_t interval_count, double value) {
  size_t count = 0;
  for (size_t i = 1; i < interval_count; i++) count += edges[i] < value;
  return count;
}

bool locate_scale(const ScaleAxis *axis, double q2, Place *place) {
  double lowest = axis->edges[0], highest = axis->edges[axis->interval_count];
  if (!(q2 >= lowest * (1 - ROUNDING) && q2 <= highest * (1 + ROUNDING))) {
    return fail(T3OP_OUT_OF_RANGE,
                "Q^2 = %.14g GeV^2 is outside the curves' range, from %.14g to %.14g GeV^2. Keep to"
                " that, or fold curves with a wider --to-q2.",
                q2, lowest, highest);
  }
  size_t i = edges_below(axis->edges, axis->interval_count, q2 * (1 - ROUNDING));
  const double *a = axis->polynomials + i * POLYNOMIAL_TERMS;
  double distance = log(q2) - axis->log_edges[i], tau = 0;
  for (size_t k = POLYNOMIAL_TERMS; k-- > 0;) tau = tau * distance + a[k];
  *place = (Place){(size_t)axis->cells[i], tau};
  return true;
}

bool locate_x(const XAxis *axis, double x, Place *place) {
  if (!(x >= axis->edges[0] * (1 - ROUNDING) && x <= 1)) {
    return fail(T3OP_OUT_OF_RANGE, "x = %.14g is outside the curves' range, from %.14g to 1. %s", x,
                axis->edges[0],
                x > 0 && x < 1 ? "Keep to that, or fold curves with a lower --x-min."
                               : "Keep to that; an antiquark has a positive x too.");
  }
  size_t a = edges_below(axis->edges, axis->cell_count, x * (1 + ROUNDING));
  const double *logs = axis->log_edges + a;
  *place = (Place){a, 2 * (log(x) - logs[0]) / (logs[1] - logs[0]) - 1};
  return true;
}
