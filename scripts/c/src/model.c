#include "model.h"

#include <math.h>
#include <string.h>

#include "failure.h"

#if __FINITE_MATH_ONLY__
#error "With -ffast-math or -Ofast, a model that is not finite would pass. Build without them."
#endif

/* Of a symmetry, relative to the function's size at the same and larger radii. */
static const double TOLERANCE = 1e-6;
/* Relative to the largest function: a function this small is rounding noise itself. */
static const double NOISE = 1e-13;
/* Below this, no sum of products overflows. */
static const double LARGEST_VALUE = 1e200;

/* The lowest of the nodes that the relations tie together, unless they force f = -f there. */
static bool is_unknown(const Grid *grid, const Relation *relation, size_t node, size_t image,
                       int sign) {
  if (!relation->sign) return image > node || (image == node && sign > 0);
  return is_unknown(grid, relation + 1, node, image, sign) &&
         is_unknown(grid, relation + 1, node, grid->images[relation->symmetry][image],
                    sign * relation->sign);
}

/* Works out each column's node, and holds it to the position that the file states. */
static bool read_unknowns(File *file, const Dataset *names, Model *model) {
  const Grid *grid = &model->grid;
  const double *x1 = get_values(file, "nodes/x1", "f8", names->count, 0);
  const double *x2 = get_values(file, "nodes/x2", "f8", names->count, 0);
  size_t *nodes = allocate(&file->pool, names->count, sizeof(size_t));
  if (!x1 || !x2 || !nodes) return false;
  for (size_t column = 0; column < names->count;) {
    const char *name = text_at(names, column);
    Unknowns unknowns = {.nodes = nodes + column};
    bool agrees = model->function_count < FUNCTION_COUNT &&
                  parse_function(name, &unknowns.function) && unknowns.function.family < T;
    for (size_t node = 0; agrees && node < grid->size; node++) {
      if (!is_unknown(grid, relations_of(unknowns.function.family), node, node, 1)) continue;
      agrees = column < names->count && !strcmp(text_at(names, column), name) &&
               fabs(x1[column] - grid->x1[node]) + fabs(x2[column] - grid->x2[node]) < 1e-13;
      if (agrees) nodes[column++] = node;
      unknowns.count++;
    }
    if (!agrees || !unknowns.count) return damaged(file, "its nodes", "don't fit its grid");
    model->unknowns[model->function_count++] = unknowns;
  }
  return true;
}

bool read_model(File *file, Model *model) {
  const Dataset *names = get_dataset(file, "nodes/function", "S", ANY, 0);
  if (!names || !get_integer(file, "input_flavours", 0, FLAVOUR_COUNT, &model->active_flavours) ||
      !read_grid(file, 8 * names->count, &model->grid) || !read_unknowns(file, names, model)) {
    return false;
  }
  model->column_count = names->count;
  model->at_nodes = allocate(&file->pool, model->grid.size, FUNCTION_COUNT * sizeof(double));
  model->scratch = allocate(&file->pool, model->grid.size, sizeof(double));
  model->vector = allocate(&file->pool, names->count, sizeof(double));
  return model->at_nodes && model->scratch && model->vector;
}

static double *row(const Model *model, size_t index) {
  return model->at_nodes + index * model->grid.size;
}

/* NULL if the trial lacks the function. */
static double *values_of(const Model *model, Function function) {
  for (size_t i = 0; i < model->given_count; i++) {
    if (model->given[i].family == function.family && model->given[i].flavour == function.flavour) {
      return row(model, i);
    }
  }
  return NULL;
}

static bool is_made_from(Function stored, Function other) {
  for (const Term *term = in_t_basis(stored.family); term->sign; term++) {
    if (term->family == other.family && stored.flavour == other.flavour) return true;
  }
  return false;
}

static bool check_name(const Model *model, const char *name, Function *function) {
  if (!parse_function(name, function)) {
    return fail(T3OP_BAD_CALL,
                "'%.40s' is not a function. Give T_q, DT_q, S+_q, S-_q, E_q or H_q, with u, d, s,"
                " c, b or t for q, or T3F+, T3F-, F+ or F-. A quark's function holds its antiquark"
                " too, at (-x1, -x2, -x3).",
                name);
  }
  if (values_of(model, *function)) {
    return fail(T3OP_BAD_CALL, "%s is set twice in one trial. Set it once, and then evolve.", name);
  }
  for (size_t i = 0; i < model->given_count; i++) {
    if (is_made_from(model->given[i], *function) || is_made_from(*function, model->given[i])) {
      return fail(T3OP_BAD_CALL,
                  "%s and %s describe the same parton in two bases. Give it in one basis only.",
                  name, name_of(model->given[i]).text);
    }
  }
  return true;
}

double *add_function(Model *model, const char *name) {
  Function function;
  if (!check_name(model, name, &function)) return NULL;
  model->given[model->given_count] = function;
  return row(model, model->given_count++);
}

/* The user may have meant a function that is left out to be kept, or to be zero. So we ask. */
static bool check_complete(const Model *model) {
  if (!model->given_count) {
    return fail(T3OP_BAD_CALL, "No function is set. Set the functions anew for each trial.");
  }
  for (size_t i = 0; i < model->given_before_count; i++) {
    if (!values_of(model, model->given_before[i])) {
      return fail(T3OP_BAD_CALL,
                  "%s was set in the last trial, but not in this one. Set it again, or call clear"
                  " before a trial in which it is zero.",
                  name_of(model->given_before[i]).text);
    }
  }
  return true;
}

static double largest(const double *values, size_t from, size_t to, double at_least) {
  for (size_t i = from; i < to; i++) {
    if (fabs(values[i]) > at_least) at_least = fabs(values[i]);
  }
  return at_least;
}

static bool check_values(const Model *model, Function function, const double *values) {
  const Grid *grid = &model->grid;
  for (size_t node = 0; node < grid->size; node++) {
    if (!isless(fabs(values[node]), LARGEST_VALUE)) {
      return fail(T3OP_BAD_MODEL,
                  "%s is %g at (x1, x2) = (%g, %g). Make it finite everywhere inside the hexagon.",
                  name_of(function).text, values[node], grid->x1[node], grid->x2[node]);
    }
  }
  if (function.flavour >= model->active_flavours && largest(values, 0, grid->size, 0) > 0) {
    return fail(T3OP_BAD_MODEL,
                "%s is not zero, but only %d flavours are active at the input's scale. Leave that"
                " flavour out, or fold from a scale at which it is active.",
                name_of(function).text, model->active_flavours);
  }
  return true;
}

static bool check_relation(const Grid *grid, Function function, const double *values,
                           const Relation *relation, double noise) {
  const size_t *images = grid->images[relation->symmetry];
  double size = 0;
  for (size_t panel = grid->panel_count; panel-- > 0;) {
    size_t start = grid->panel_starts[panel], end = grid->panel_starts[panel + 1];
    size = largest(values, start, end, size);
    for (size_t node = start; node < end; node++) {
      double expected = relation->sign * values[node];
      if (fabs(values[images[node]] - expected) <= TOLERANCE * size + noise) continue;
      return fail(T3OP_BAD_MODEL,
                  "%s breaks the symmetry f%s = %sf(x1, x2, x3): at (x1, x2) = (%g, %g) the two"
                  " sides are %.8g and %.8g. Correct it, or evolve its symmetric part.",
                  name_of(function).text, arguments_of(relation->symmetry),
                  relation->sign < 0 ? "-" : "", grid->x1[node], grid->x2[node],
                  values[images[node]], expected);
    }
  }
  return true;
}

static bool check_symmetries(const Model *model) {
  double noise = NOISE * largest(model->at_nodes, 0, model->given_count * model->grid.size, 0);
  for (size_t i = 0; i < model->given_count; i++) {
    for (const Relation *r = relations_of(model->given[i].family); r->sign; r++) {
      if (!check_relation(&model->grid, model->given[i], row(model, i), r, noise)) return false;
    }
  }
  return true;
}

/* A function of the S basis at all nodes, in whichever basis it was given. */
static const double *in_s_basis(Model *model, Function function) {
  const double *given = values_of(model, function);
  if (given) return given;
  double *sum = memset(model->scratch, 0, model->grid.size * sizeof(double));
  for (const Term *term = in_t_basis(function.family); term->sign; term++) {
    const double *values = values_of(model, (Function){term->family, function.flavour});
    const size_t *images = model->grid.images[term->symmetry];
    for (size_t node = 0; values && node < model->grid.size; node++) {
      sum[node] += term->sign * values[images[node]];
    }
  }
  return sum;
}

/* The part of a function that obeys the relations, at one node. */
static double symmetric_part(const Grid *grid, const Relation *relation, const double *values,
                             size_t node) {
  if (!relation->sign) return values[node];
  size_t image = grid->images[relation->symmetry][node];
  return (symmetric_part(grid, relation + 1, values, node) +
          relation->sign * symmetric_part(grid, relation + 1, values, image)) / 2;
}

/* The change of basis would turn some of what breaks a gluon's symmetry into a symmetric part. */
static void keep_symmetric_parts(Model *model) {
  const Grid *grid = &model->grid;
  for (size_t i = 0; i < model->given_count; i++) {
    const Relation *relations = relations_of(model->given[i].family);
    memcpy(model->scratch, row(model, i), grid->size * sizeof(double));
    for (size_t node = 0; node < grid->size; node++) {
      row(model, i)[node] = symmetric_part(grid, relations, model->scratch, node);
    }
  }
}

bool fill_vector(Model *model, bool symmetrize) {
  if (!check_complete(model)) return false;
  memcpy(model->given_before, model->given, sizeof model->given);
  model->given_before_count = model->given_count;
  for (size_t i = 0; i < model->given_count; i++) {
    if (!check_values(model, model->given[i], row(model, i))) return false;
  }
  if (symmetrize) {
    keep_symmetric_parts(model);
  } else if (!check_symmetries(model)) {
    return false;
  }
  double *entry = model->vector;
  for (size_t f = 0; f < model->function_count; f++) {
    const Unknowns *unknowns = &model->unknowns[f];
    const Relation *relations = relations_of(unknowns->function.family);
    const double *values = in_s_basis(model, unknowns->function);
    for (size_t i = 0; i < unknowns->count; i++) {
      *entry++ = symmetric_part(&model->grid, relations, values, unknowns->nodes[i]);
    }
  }
  return true;
}
