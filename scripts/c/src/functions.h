/* The functions' names, their symmetries and the two bases, as docs/physics.md gives them.
 * tests/JavaCases.java holds these tables to Java's. */
#ifndef T3OP_FUNCTIONS_H
#define T3OP_FUNCTIONS_H

#include "grid.h"

/* Functions that differ only in flavour. Those from T on are turned into those before. */
typedef enum {
  S_PLUS, S_MINUS, F_PLUS, F_MINUS, E, H, T, DT, T3F_PLUS, T3F_MINUS, FAMILY_COUNT
} Family;

enum { FLAVOUR_COUNT = 6, MAX_RELATIONS = 2, MAX_TERMS = 4 };

typedef struct {
  Family family;
  int flavour; /* its place in "udscbt", or 0 for a gluon */
} Function;

typedef struct {
  char text[8];
} Name;

/* The statement f(symmetry) = sign f(123). A list of them ends with the sign 0. */
typedef struct {
  Symmetry symmetry;
  int sign;
} Relation;

/* The summand sign * family(symmetry). A list of them ends with the sign 0. */
typedef struct {
  int sign;
  Family family;
  Symmetry symmetry;
} Term;

bool parse_function(const char *name, Function *function);
Name name_of(Function function);
const Relation *relations_of(Family family);

/* S+, S-, F+ or F- as a sum over the T basis. The other families have no terms. */
const Term *in_t_basis(Family family);

#endif
