/* Collects the functions of one trial, tests them, and turns them into the file's input vector. */
#ifndef T3OP_MODEL_H
#define T3OP_MODEL_H

#include "functions.h"

enum { FUNCTION_COUNT = FAMILY_COUNT * FLAVOUR_COUNT };

/* A function that the file depends on, and the node of each of its entries in the vector. */
typedef struct {
  Function function;
  size_t count;
  size_t *nodes;
} Unknowns;

typedef struct {
  Grid grid;
  int active_flavours;
  Unknowns unknowns[FUNCTION_COUNT];
  size_t function_count, column_count;

  Function given[FUNCTION_COUNT], given_before[FUNCTION_COUNT];
  size_t given_count, given_before_count;
  double *at_nodes; /* a row for each function */
  double *scratch;  /* one such row */
  double *vector;
} Model;

bool read_model(File *file, Model *model);

/* Adds a function to the trial, and returns the row that takes its values at the nodes. */
double *add_function(Model *model, const char *name);

/* Fills `vector` from the functions that were added. */
bool fill_vector(Model *model, bool symmetrize);

#endif
