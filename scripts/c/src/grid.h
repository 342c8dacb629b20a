/* The nodes of a file's grid, and where the hexagon's symmetries take them. See docs/format.md. */
#ifndef T3OP_GRID_H
#define T3OP_GRID_H

#include "file.h"

/* Named by a function's arguments: MINUS_321 takes (x1, x2, x3) to (-x3, -x2, -x1). */
typedef enum { AT_123, MINUS_123, AT_321, MINUS_321, AT_132, AT_213, SYMMETRY_COUNT } Symmetry;

typedef struct {
  size_t size, panel_count;
  size_t *panel_starts; /* one more than there are panels, the innermost first */
  double *x1, *x2;
  size_t *images[SYMMETRY_COUNT];
} Grid;

/* A grid of more than `most_nodes` counts as damage. */
bool read_grid(File *file, size_t most_nodes, Grid *grid);

const char *arguments_of(Symmetry symmetry);

#endif
