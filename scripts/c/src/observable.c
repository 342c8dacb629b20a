#include "observable.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "failure.h"

enum { GLUON = T3OP_PARTONS / 2 };

typedef struct {
  char text[128];
} Path;

static Path path_of(const Observable *o, const char *dataset) {
  Path path;
  snprintf(path.text, sizeof path.text, "curves/%s/%s", o->name, dataset);
  return path;
}

static size_t pair_count(const Observable *o) {
  return o->scales->cell_count * o->x_axis.cell_count;
}

static bool allocate_coefficients(File *file, Observable *o) {
  o->cell_starts = allocate(&file->pool, pair_count(o) + 1, sizeof(size_t));
  if (!o->cell_starts) return false;
  for (size_t pair = 0; pair < pair_count(o); pair++) {
    int32_t m = o->scales->orders[pair / o->x_axis.cell_count];
    int32_t n = o->x_axis.orders[pair % o->x_axis.cell_count];
    o->cell_starts[pair + 1] = o->cell_starts[pair] + (size_t)(m * n);
  }
  o->coefficients = allocate(&file->pool, o->cell_starts[pair_count(o)], sizeof(Partons));
  return o->coefficients;
}

/* A line has a block's scale cell, x cell, width and number of products. */
static bool place_block(const Observable *o, const int32_t line[4], Block *block) {
  if (!all_below(line, 1, o->scales->cell_count) || !all_below(line + 1, 1, o->x_axis.cell_count) ||
      line[2] < 1 || line[3] < 1 || line[3] > MAX_PRODUCTS) {
    return false;
  }
  const size_t *start = o->cell_starts + (size_t)line[0] * o->x_axis.cell_count + line[1];
  *block = (Block){.rows = start[1] - start[0],
                   .width = (size_t)line[2],
                   .product_count = (size_t)line[3],
                   .coefficients = o->coefficients + start[0]};
  return true;
}

static bool read_blocks(File *file, Observable *o) {
  const Dataset *lines = get_dataset(file, path_of(o, "blocks").text, "i4", ANY, 4);
  const Dataset *values = get_dataset(file, path_of(o, "values").text, "f4", ANY, 0);
  if (!lines || !values) return false;
  o->block_count = lines->shape[0];
  o->blocks = allocate(&file->pool, o->block_count, sizeof(Block));
  if (!o->blocks) return false;
  size_t used = 0;
  for (size_t b = 0; b < o->block_count; b++) {
    Block *block = &o->blocks[b];
    if (!place_block(o, (const int32_t *)lines->values + 4 * b, block) ||
        block->width > (values->count - used) / block->rows) {
      return damaged(file, lines->path, "is out of range");
    }
    block->matrix = (const float *)values->values + used;
    used += block->rows * block->width;
  }
  return used == values->count || damaged(file, values->path, "has the wrong size");
}

static bool read_products(const File *file, const Source *sources, size_t source_count,
                          Observable *o) {
  size_t count = 0;
  for (size_t b = 0; b < o->block_count; b++) count += o->blocks[b].product_count;
  Path path = path_of(o, "product_sources");
  const int32_t *index = get_values(file, path.text, "i4", count, 0);
  const double *shares =
      get_values(file, path_of(o, "product_partons").text, "f8", count, T3OP_PARTONS);
  if (!index || !shares) return false;
  for (Block *block = o->blocks; block < o->blocks + o->block_count; block++) {
    for (size_t k = 0; k < block->product_count; k++, index++, shares += T3OP_PARTONS) {
      if (!all_below(index, 1, source_count) || sources[*index].length < block->width) {
        return damaged(file, path.text, "is out of range");
      }
      block->vectors[k] = sources[*index].values + sources[*index].length - block->width;
      memcpy(block->shares[k], shares, T3OP_PARTONS * sizeof(double));
    }
  }
  return true;
}

static bool read_targets(const File *file, Observable *o) {
  o->targets = get_dataset(file, path_of(o, "targets").text, "S", ANY, 0);
  if (!o->targets) return false;
  o->target_partons =
      get_values(file, path_of(o, "target_partons").text, "f8", o->targets->count, T3OP_PARTONS);
  for (size_t i = 0; o->target_partons && i < o->targets->count * T3OP_PARTONS; i++) {
    if (i % T3OP_PARTONS < GLUON && o->target_partons[i] != 0) o->has_antiquarks = true;
  }
  return o->target_partons;
}

static bool read_mass_sum(const File *file, Observable *o) {
  MassSum *sum = &o->with_mass;
  const Dataset *factors =
      get_dataset(file, path_of(o, "mass_factors").text, "f8", sum->part_count, ANY);
  const int32_t *power = get_values(file, path_of(o, "x_power").text, "i4", 1, 0);
  if (!factors || !power || !get_numbers(file, "target_mass", &sum->mass, 1)) return false;
  sum->factors = factors->values;
  sum->term_count = factors->shape[1];
  sum->x_power = *power;
  for (size_t k = 0; k < sum->part_count; k++) {
    if (!sum->parts[k].x_axis.edges) return damaged(file, sum->parts[k].name, "has no x_edges");
  }
  o->x_axis = sum->parts->x_axis;
  o->targets = sum->parts->targets;
  o->target_partons = sum->parts->target_partons;
  return true;
}

bool read_observable(File *file, const Source *sources, size_t source_count, Observable *o) {
  if (find_dataset(file, path_of(o, "mass_factors").text)) return read_mass_sum(file, o);
  return read_x_axis(file, path_of(o, "x_edges").text, path_of(o, "x_orders").text, &o->x_axis) &&
         allocate_coefficients(file, o) && read_blocks(file, o) &&
         read_products(file, sources, source_count, o) && read_targets(file, o);
}

void update_observable(Observable *o) {
  if (o->with_mass.factors) return;
  memset(o->coefficients, 0, o->cell_starts[pair_count(o)] * sizeof(Partons));
  for (size_t b = 0; b < o->block_count; b++) products()->add_products(&o->blocks[b]);
}

static void sum_at(const Observable *o, Place scale, Place x, Partons sum) {
  size_t start = o->cell_starts[scale.cell * o->x_axis.cell_count + x.cell];
  products()->sum_series(o->coefficients[start], (size_t)o->scales->orders[scale.cell],
                         (size_t)o->x_axis.orders[x.cell], scale.variable, x.variable, sum);
}

static bool massless_at(const Observable *o, double x, double q2, Partons values) {
  Place in_scale, in_x;
  if (!locate_scale(o->scales, q2, &in_scale) || !locate_x(&o->x_axis, x, &in_x)) return false;
  if (x < 1 - ROUNDING) {
    sum_at(o, in_scale, in_x, values);
  } else {
    memset(values, 0, sizeof(Partons));
  }
  return true;
}

/* x^n sum_k part_k(xi) sum_j b_kj / r^j, with r = sqrt(1 + 4 M^2 x^2/Q^2) and xi = 2x/(1 + r). */
static bool with_mass_at(const Observable *o, double x, double q2, Partons values) {
  const MassSum *sum = &o->with_mass;
  Place unused;
  if (!locate_scale(o->scales, q2, &unused) || !locate_x(&o->x_axis, x, &unused)) return false;
  double r = sqrt(1 + 4 * sum->mass * sum->mass * x * x / q2), xi = 2 * x / (1 + r);
  memset(values, 0, sizeof(Partons));
  for (size_t k = 0; k < sum->part_count; k++) {
    Partons part;
    if (!massless_at(&sum->parts[k], xi, q2, part)) {
      return fail(T3OP_OUT_OF_RANGE,
                  "With the target's mass, x = %.14g needs the curves at %.14g, which is below"
                  " their range. Fold them with a lower --x-min.",
                  x, xi);
    }
    double factor = 0;
    for (size_t j = sum->term_count; j-- > 0;) {
      factor = factor / r + sum->factors[k * sum->term_count + j];
    }
    factor *= pow(x, sum->x_power);
    for (size_t p = 0; p < PARTON_SLOTS; p++) values[p] += factor * part[p];
  }
  return true;
}

static bool curves_at(const Observable *o, double x, double q2, Partons values) {
  if (!o->x_axis.edges) {
    return fail(T3OP_BAD_CALL, "%s doesn't depend on x. Ask for it as an integral.", o->name);
  }
  return o->with_mass.factors ? with_mass_at(o, x, q2, values) : massless_at(o, x, q2, values);
}

/* How much of each parton a target holds. A first letter will do if it fits only one target. */
static const double *find_target(const Observable *o, const char *name) {
  size_t matches = 0, found = 0;
  for (size_t t = 0; t < o->targets->count; t++) {
    const char *target = text_at(o->targets, t);
    if (*name && *name == *target && (!name[1] || !strcmp(name, target))) {
      matches++;
      found = t;
    }
  }
  if (matches == 1) return o->target_partons + found * T3OP_PARTONS;
  fail(T3OP_BAD_CALL, "'%.40s' is not a target of %s. Give one of %s.", name, o->name,
       list_texts(o->targets).text);
  return NULL;
}

bool partons_at(const Observable *o, double x, double q2, double *values) {
  if (!o->has_antiquarks) {
    return fail(T3OP_BAD_CALL, "%s has no value for each parton. Ask for one of its targets: %s.",
                o->name, list_texts(o->targets).text);
  }
  Partons partons;
  if (!curves_at(o, x, q2, partons)) return false;
  memcpy(values, partons, T3OP_PARTONS * sizeof(double));
  return true;
}

bool target_at(const Observable *o, const char *target, double x, double q2, double *value) {
  const double *weights = find_target(o, target);
  Partons partons;
  if (!weights || !curves_at(o, x, q2, partons)) return false;
  *value = products()->dot(weights, partons, T3OP_PARTONS);
  return true;
}

bool integral_at(const Observable *o, const char *target, double q2, double *value,
                 double *may_miss) {
  if (o->x_axis.edges) {
    return fail(T3OP_BAD_CALL, "%s depends on x. Ask for its value at some x.", o->name);
  }
  const double *weights = find_target(o, target);
  Place in_scale;
  if (!weights || !locate_scale(o->scales, q2, &in_scale)) return false;
  Partons partons;
  sum_at(o, in_scale, (Place){0, 0}, partons);
  *value = products()->dot(weights, partons, T3OP_PARTONS);
  *may_miss = 0;
  for (size_t tail = 1; tail < o->x_axis.cell_count; tail++) {
    sum_at(o, in_scale, (Place){tail, 0}, partons);
    *may_miss += fabs(products()->dot(weights, partons, T3OP_PARTONS));
  }
  return true;
}
