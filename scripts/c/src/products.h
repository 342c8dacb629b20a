/* The loops in which the time goes. All sums are in double precision, so that a value is linear in
 * the model to rounding, as the differences that a minimiser takes need it to be. */
#ifndef T3OP_PRODUCTS_H
#define T3OP_PRODUCTS_H

#include <stddef.h>

enum { MAX_PRODUCTS = 6, MAX_ORDER = 16, PARTON_SLOTS = 16 };

/* One number for each parton, padded to whole cache lines. */
typedef double Partons[PARTON_SLOTS];

/* A matrix that takes the ends of some vectors to the coefficients of one polynomial. Both lie in a
 * Pool, so that a row may be read on into the next, against the zeros that follow a vector. */
typedef struct {
  const float *matrix;
  size_t rows, width, product_count;
  const double *vectors[MAX_PRODUCTS];
  Partons shares[MAX_PRODUCTS]; /* how much each product adds to each parton */
  Partons *coefficients;
} Block;

typedef struct {
  double (*dot)(const double *a, const double *b, size_t length);

  /* coefficients[r] += shares[k] (row r times vectors[k]), in one pass over the matrix. */
  void (*add_products)(const Block *block);

  /* The sum of coefficients[i n + k] T_i(tau) T_k(u) over i < m and k < n. */
  void (*sum_series)(const double *coefficients, size_t m, size_t n, double tau, double u,
                     Partons sum);
} Products;

/* Those with the widest instructions that this processor has. So one build runs everywhere. */
const Products *products(void);

#endif
