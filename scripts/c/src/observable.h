/* One observable of folded curves: its blocks, and the polynomials that they give for a trial.
 * See docs/format-curves.md. */
#ifndef T3OP_OBSERVABLE_H
#define T3OP_OBSERVABLE_H

#include "axes.h"
#include "products.h"

/* A combination of the input's functions, on which blocks act. */
typedef struct {
  size_t length;
  double *values;
} Source;

/* With the target's mass, an observable has no blocks, but is a sum of massless parts. */
typedef struct {
  double mass; /* in GeV */
  const struct Observable *parts;
  size_t part_count, term_count;
  const double *factors;
  int x_power;
} MassSum;

typedef struct Observable {
  const char *name;
  const ScaleAxis *scales;
  XAxis x_axis;
  Block *blocks;
  size_t block_count;
  const Dataset *targets;
  const double *target_partons;
  bool has_antiquarks;
  size_t *cell_starts; /* where the coefficients of each pair of cells begin, and the last end */
  Partons *coefficients;
  MassSum with_mass;
} Observable;

/* Reads the rest of an observable that has its name, its scales, and any parts of the file. */
bool read_observable(File *file, const Source *sources, size_t source_count, Observable *o);

/* Computes the coefficients from the sources' present values. */
void update_observable(Observable *o);

bool partons_at(const Observable *o, double x, double q2, double *values);
bool target_at(const Observable *o, const char *target, double x, double q2, double *value);
bool integral_at(const Observable *o, const char *target, double q2, double *value,
                 double *may_miss);

#endif
