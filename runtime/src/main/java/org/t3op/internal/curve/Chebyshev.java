package org.t3op.internal.curve;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.t3op.internal.linear.Vectors;

/** Series of the Chebyshev polynomials T_k, in a variable that runs from −1 to 1. */
final class Chebyshev {
  private Chebyshev() {}

  /** Where a series with n coefficients takes given values. The knots rise. */
  enum Knots {
    /** The zeros of T_n, for a function that may jump at the ends. */
    INSIDE,
    /** The extrema of T_n−1, with which neighbouring series meet. One knot alone is the middle. */
    WITH_ENDS;

    private double angle(int j, int n) {
      return Math.PI * (this == INSIDE || n == 1 ? (n - j - 0.5) / n : (n - 1.0 - j) / (n - 1));
    }

    /** From 0 at the lower end to 1 at the upper. */
    double share(int j, int n) {
      return (1 + StrictMath.cos(angle(j, n))) / 2;
    }

    /** The n coefficients of the series that has the given vector at each knot. */
    double[][] series(int n, IntFunction<double[]> atKnot) {
      double[][] values = new double[n][];
      Arrays.setAll(values, atKnot);
      double[][] coefficients = new double[n][values[0].length];
      for (int k = 0; k < n; k++) {
        for (int j = 0; j < n; j++) {
          double weight =
              this == INSIDE || n == 1
                  ? (k == 0 ? 1.0 : 2.0) / n
                  : halfAtEnds(k, n) * halfAtEnds(j, n) * 2 / (n - 1);
          Vectors.addScaled(weight * StrictMath.cos(k * angle(j, n)), values[j], coefficients[k]);
        }
      }
      return coefficients;
    }

    private static double halfAtEnds(int i, int n) {
      return i == 0 || i == n - 1 ? 0.5 : 1;
    }
  }

  /** Σ coefficients[i n + k] T_i(τ) T_k(u) for k below n, by Clenshaw's recurrence in both. */
  static double sum(double[] coefficients, int n, double tau, double u) {
    double next = 0;
    double afterNext = 0;
    for (int start = coefficients.length - n; start > 0; start -= n) {
      double current = sumInOne(coefficients, start, n, u) - afterNext + 2 * tau * next;
      afterNext = next;
      next = current;
    }
    return sumInOne(coefficients, 0, n, u) - afterNext + tau * next;
  }

  private static double sumInOne(double[] coefficients, int start, int n, double u) {
    double next = 0;
    double afterNext = 0;
    for (int k = n - 1; k > 0; k--) {
      double current = coefficients[start + k] - afterNext + 2 * u * next;
      afterNext = next;
      next = current;
    }
    return coefficients[start] - afterNext + u * next;
  }
}
