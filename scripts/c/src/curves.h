/* Folded curves: from the input to the sources, and from there to each observable.
 * See docs/format-curves.md. */
#ifndef T3OP_CURVES_H
#define T3OP_CURVES_H

#include "model.h"
#include "observable.h"

typedef struct {
  const char *names;
  Observable *items;
  size_t count;
} Observables;

typedef struct {
  const double *mixing; /* how much of each function each source holds */
  Source *sources;
  size_t source_count;
  ScaleAxis scales;
  Observables parts, observables; /* The parts serve those with the target's mass. */
} Curves;

Curves *read_curves(File *file, const Model *model);
void update_curves(Curves *curves, const Model *model);
const Observable *find_observable(const Curves *curves, const char *name);

#endif
