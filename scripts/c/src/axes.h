/* Where a scale or an x lies among the cells of folded curves. See docs/format-curves.md. */
#ifndef T3OP_AXES_H
#define T3OP_AXES_H

#include "file.h"

/* In each cell of an axis, a curve is a polynomial with `orders` coefficients. */
typedef struct {
  size_t interval_count, cell_count;
  const double *edges, *polynomials;
  double *log_edges;
  const int32_t *cells, *orders;
} ScaleAxis;

typedef struct {
  size_t cell_count;
  const double *edges;
  double *log_edges;
  const int32_t *orders;
} XAxis;

typedef struct {
  size_t cell;
  double variable; /* from -1 to 1 */
} Place;

/* The relative distance from an edge within which a point counts as lying on it. */
#define ROUNDING 1e-12

bool read_scale_axis(File *file, ScaleAxis *axis);

/* A function of the scale alone has no dataset of edges, and its axis has none. */
bool read_x_axis(File *file, const char *edges_path, const char *orders_path, XAxis *axis);

bool locate_scale(const ScaleAxis *axis, double q2, Place *place);
bool locate_x(const XAxis *axis, double x, Place *place);

#endif
