#include "curves.h"

#include <string.h>

#include "failure.h"

static const char PARTS[] = "target_mass_parts";

static bool read_sources(File *file, const Model *model, Curves *curves) {
  const Dataset *mixing = get_dataset(file, "sources", "f8", ANY, model->function_count);
  if (!mixing) return false;
  curves->mixing = mixing->values;
  curves->source_count = mixing->shape[0];
  curves->sources = allocate(&file->pool, curves->source_count, sizeof(Source));
  for (size_t s = 0; curves->sources && s < curves->source_count; s++) {
    Source *source = &curves->sources[s];
    for (size_t f = 0; f < model->function_count; f++) {
      if (curves->mixing[s * model->function_count + f] == 0) continue;
      if (source->length && source->length != model->unknowns[f].count) {
        return damaged(file, "sources", "adds functions of different sizes");
      }
      source->length = model->unknowns[f].count;
    }
    source->values = allocate(&file->pool, source->length, sizeof(double));
    if (!source->values) return false;
  }
  return curves->sources;
}

static bool read_list(File *file, const char *attribute, const Curves *curves, Observables *list) {
  list->names = find_attribute(file, attribute);
  if (!list->names) return damaged(file, attribute, "is missing");
  size_t most = 1;
  for (const char *c = list->names; *c; c++) most += *c == ' ';
  char *names = copy_text(&file->pool, list->names), *rest;
  list->items = allocate(&file->pool, most, sizeof(Observable));
  if (!names || !list->items) return false;
  for (char *name = strtok_r(names, " ", &rest); name; name = strtok_r(NULL, " ", &rest)) {
    Observable *o = &list->items[list->count++];
    *o = (Observable){.name = name, .scales = &curves->scales};
    o->with_mass = (MassSum){.parts = curves->parts.items, .part_count = curves->parts.count};
    if (!read_observable(file, curves->sources, curves->source_count, o)) return false;
  }
  return true;
}

static bool read_observables(File *file, Curves *curves) {
  Observables parts = {0};
  if (find_attribute(file, PARTS) && !read_list(file, PARTS, curves, &parts)) return false;
  curves->parts = parts;
  return read_list(file, "observables", curves, &curves->observables);
}

static bool check_coupling(const File *file) {
  const Dataset *scales = get_dataset(file, "alpha_s/q2", "f8", ANY, 0);
  return scales && get_dataset(file, "alpha_s/values", "f8", scales->count, 0);
}

Curves *read_curves(File *file, const Model *model) {
  Curves *curves = allocate(&file->pool, 1, sizeof *curves);
  bool read = curves && read_sources(file, model, curves) &&
              read_scale_axis(file, &curves->scales) && read_observables(file, curves) &&
              check_coupling(file);
  return read ? curves : NULL;
}

static void mix(const double *shares, const Model *model, Source *source) {
  memset(source->values, 0, source->length * sizeof(double));
  const double *function = model->vector;
  for (size_t f = 0; f < model->function_count; function += model->unknowns[f++].count) {
    if (shares[f] == 0) continue;
    for (size_t j = 0; j < source->length; j++) source->values[j] += shares[f] * function[j];
  }
}

void update_curves(Curves *curves, const Model *model) {
  for (size_t s = 0; s < curves->source_count; s++) {
    mix(curves->mixing + s * model->function_count, model, &curves->sources[s]);
  }
  for (size_t i = 0; i < curves->parts.count; i++) update_observable(&curves->parts.items[i]);
  for (size_t i = 0; i < curves->observables.count; i++) {
    update_observable(&curves->observables.items[i]);
  }
}

const Observable *find_observable(const Curves *curves, const char *name) {
  const Observables *all = &curves->observables;
  for (size_t i = 0; i < all->count; i++) {
    if (!strcmp(all->items[i].name, name)) return &all->items[i];
  }
  fail(T3OP_BAD_CALL,
       "The curves have no observable '%.40s', but only: %s. Name all that you need after"
       " t3op fold --curves.",
       name, all->names);
  return NULL;
}
