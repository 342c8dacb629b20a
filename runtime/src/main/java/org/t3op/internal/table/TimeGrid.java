package org.t3op.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.t3op.BadInputException;

/** The Chebyshev-Lobatto times in [0, span]. Time 0, the identity, is not among those stored. */
public record TimeGrid(double span, int stored) {
  private static final int MAX_STORED = 16;
  public static final double MIN_SPAN = 1e-3;
  public static final double MAX_SPAN = 2;

  public TimeGrid {
    if (!(span >= MIN_SPAN && span <= MAX_SPAN)) {
      throw new BadInputException(
          "The span of times can't be %s. Give a number from %s to %s."
              .formatted(span, MIN_SPAN, MAX_SPAN));
    }
    if (stored < 1 || stored > MAX_STORED) {
      throw new BadInputException(
          "A table can't store %s times. Give from 1 to %s.".formatted(stored, MAX_STORED));
    }
  }

  /** t_k for k from 0 to stored. */
  public double time(int k) {
    return span * (1 - StrictMath.cos(Math.PI * k / stored)) / 2;
  }

  public boolean isStored(double t) {
    return IntStream.rangeClosed(1, stored).anyMatch(k -> time(k) == t);
  }

  /** The Lagrange weights c_k in U(t) = Σ c_k U(t_k); exactly 0 and 1 at one of the times. */
  public double[] weights(double t) {
    double[] weights = new double[stored + 1];
    Arrays.setAll(weights, k -> product(t, k, k));
    return weights;
  }

  /** dc_k/dt. */
  public double[] slopes(double t) {
    double[] slopes = new double[stored + 1];
    for (int k = 0; k <= stored; k++) {
      for (int other = 0; other <= stored; other++) {
        slopes[k] += other == k ? 0 : product(t, k, other) / (time(k) - time(other));
      }
    }
    return slopes;
  }

  /** Π (t − t_l)/(t_k − t_l) over all l but k and one that is left out. */
  private double product(double t, int k, int leftOut) {
    double product = 1;
    for (int l = 0; l <= stored; l++) {
      product *= l == k || l == leftOut ? 1 : (t - time(l)) / (time(k) - time(l));
    }
    return product;
  }
}
