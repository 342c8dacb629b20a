/* The loops of products.h for vectors of LANES doubles. products.c includes it for each width. */

#define Lanes VERSION(Lanes)
#define AT(p) (*(const Lanes *)(p))

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double)), aligned(8), may_alias));

TARGET INLINE double VERSION(total)(Lanes sum) {
  double lanes[LANES];
  memcpy(lanes, &sum, sizeof lanes);
  for (size_t half = LANES / 2; half > 0; half /= 2) {
    for (size_t i = 0; i < half; i++) lanes[i] += lanes[i + half];
  }
  return lanes[0];
}

TARGET static double VERSION(dot)(const double *a, const double *b, size_t length) {
  Lanes even = {0}, odd = {0};
  size_t j = 0;
  for (; j + 2 * LANES <= length; j += 2 * LANES) {
    even += AT(a + j) * AT(b + j);
    odd += AT(a + j + LANES) * AT(b + j + LANES);
  }
  double sum = VERSION(total)(even + odd);
  for (; j < length; j++) sum += a[j] * b[j];
  return sum;
}

/* Takes the rows r, r + step, ... and `count` products from `first` on. The count is a constant
 * wherever this is inlined, so that the sums stay in registers. */
TARGET INLINE void VERSION(add_rows)(const Block *block, size_t r, size_t step, size_t first,
                                     size_t count) {
  const float *rows[STREAMS];
  for (size_t s = 0; s < STREAMS; s++) {
    rows[s] = block->matrix + (r + s * step < block->rows ? r + s * step : r) * block->width;
  }
  Lanes sums[STREAMS][PRODUCTS_AT_ONCE] = {0};
  for (size_t line = 0; line < block->width; line += FLOATS_A_LINE) {
    for (size_t s = 0; s < STREAMS; s++) __builtin_prefetch(rows[s] + line + FLOATS_AHEAD);
    for (size_t j = 0; j < FLOATS_A_LINE; j += LANES) {
      for (size_t s = 0; s < STREAMS; s++) {
        Lanes entries = WIDEN(rows[s] + line + j);
        for (size_t k = 0; k < count; k++) {
          sums[s][k] += entries * AT(block->vectors[first + k] + line + j);
        }
      }
    }
  }
  for (size_t s = 0; s < STREAMS; s++, r += step) {
    for (size_t k = 0; k < count; k++) {
      double product = VERSION(total)(sums[s][k]);
      for (size_t p = 0; p < PARTON_SLOTS && r < block->rows; p += LANES) {
        *(Lanes *)(block->coefficients[r] + p) += product * AT(block->shares[first + k] + p);
      }
    }
  }
}

/* Each stream reads its own part of the matrix from end to end, which memory serves best. */
TARGET static void VERSION(add_products)(const Block *block) {
  size_t step = (block->rows + STREAMS - 1) / STREAMS;
  for (size_t r = 0; r < step; r++) {
    for (size_t first = 0; first < block->product_count; first += PRODUCTS_AT_ONCE) {
      switch (block->product_count - first) {
        case 1: VERSION(add_rows)(block, r, step, first, 1); break;
        case 2: VERSION(add_rows)(block, r, step, first, 2); break;
        default: VERSION(add_rows)(block, r, step, first, PRODUCTS_AT_ONCE);
      }
    }
  }
}

TARGET static void VERSION(sum_series)(const double *coefficients, size_t m, size_t n, double tau,
                                       double u, Partons sum) {
  enum { PARTS = PARTON_SLOTS / LANES };
  double in_scale[MAX_ORDER], in_x[MAX_ORDER];
  chebyshev(tau, m, in_scale);
  chebyshev(u, n, in_x);
  Lanes total[PARTS] = {0};
  for (size_t i = 0; i < m; i++) {
    Lanes row[PARTS] = {0};
    for (size_t k = 0; k < n; k++, coefficients += PARTON_SLOTS) {
      for (size_t p = 0; p < PARTS; p++) row[p] += in_x[k] * AT(coefficients + p * LANES);
    }
    for (size_t p = 0; p < PARTS; p++) total[p] += in_scale[i] * row[p];
  }
  memcpy(sum, total, sizeof total);
}

static const Products VERSION(products) = {VERSION(dot), VERSION(add_products),
                                           VERSION(sum_series)};

#undef AT
#undef Lanes
#undef WIDEN
#undef LANES
#undef TARGET
#undef VERSION
