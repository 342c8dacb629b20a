#include "functions.h"

#include <stdio.h>
#include <string.h>

static const struct {
  const char *name;
  bool is_gluon;
  Relation relations[MAX_RELATIONS + 1];
} FAMILIES[FAMILY_COUNT] = {
    [S_PLUS] = {"S+", false, {{MINUS_123, 1}}},
    [S_MINUS] = {"S-", false, {{MINUS_123, -1}}},
    [F_PLUS] = {"F+", true, {{MINUS_123, -1}, {AT_132, -1}}},
    [F_MINUS] = {"F-", true, {{MINUS_123, 1}, {AT_132, 1}}},
    [E] = {"E", false, {{MINUS_321, 1}}},
    [H] = {"H", false, {{MINUS_321, -1}}},
    [T] = {"T", false, {{MINUS_321, 1}}},
    [DT] = {"DT", false, {{MINUS_321, -1}}},
    [T3F_PLUS] = {"T3F+", true, {{MINUS_321, 1}, {AT_321, -1}}},
    [T3F_MINUS] = {"T3F-", true, {{MINUS_321, 1}, {AT_321, 1}}}};

static const Term IN_T_BASIS[FAMILY_COUNT][MAX_TERMS + 1] = {
    [S_PLUS] = {{1, T, AT_123}, {1, T, AT_321}, {-1, DT, AT_123}, {1, DT, AT_321}},
    [S_MINUS] = {{1, T, AT_123}, {-1, T, AT_321}, {-1, DT, AT_123}, {-1, DT, AT_321}},
    [F_PLUS] = {{1, T3F_PLUS, AT_123}, {-1, T3F_PLUS, AT_132}, {1, T3F_PLUS, AT_213}},
    [F_MINUS] = {{1, T3F_MINUS, AT_123}, {1, T3F_MINUS, AT_132}, {-1, T3F_MINUS, AT_213}}};

static const char FLAVOURS[FLAVOUR_COUNT + 1] = "udscbt";

bool parse_function(const char *name, Function *function) {
  for (Family family = 0; family < FAMILY_COUNT; family++) {
    size_t length = strlen(FAMILIES[family].name);
    if (strncmp(name, FAMILIES[family].name, length)) continue;
    const char *suffix = name + length;
    const char *letter = strlen(suffix) == 2 && *suffix == '_' ? strchr(FLAVOURS, suffix[1]) : NULL;
    if (FAMILIES[family].is_gluon ? !*suffix : letter != NULL) {
      *function = (Function){family, letter ? (int)(letter - FLAVOURS) : 0};
      return true;
    }
  }
  return false;
}

Name name_of(Function function) {
  Name name;
  char suffix[] = {'_', FLAVOURS[function.flavour], '\0'};
  snprintf(name.text, sizeof name.text, "%s%s", FAMILIES[function.family].name,
           FAMILIES[function.family].is_gluon ? "" : suffix);
  return name;
}

const Relation *relations_of(Family family) { return FAMILIES[family].relations; }

const Term *in_t_basis(Family family) { return IN_T_BASIS[family]; }
