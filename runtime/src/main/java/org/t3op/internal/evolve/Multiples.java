package org.t3op.internal.evolve;

import java.util.ArrayList;
import java.util.List;

/** Finds the vectors that are multiples of each other to rounding, so that each is evolved once. */
final class Multiples {
  private static final double ROUNDING = 1e-14;

  /** factor times the distinct vector with this index. */
  record Multiple(int index, double factor) {}

  private final List<double[]> distinct = new ArrayList<>();

  /** The vector must not be zero. */
  Multiple add(double[] vector) {
    int peak = 0;
    for (int i = 1; i < vector.length; i++) {
      peak = Math.abs(vector[i]) > Math.abs(vector[peak]) ? i : peak;
    }
    for (int index = 0; index < distinct.size(); index++) {
      double factor = vector[peak] / distinct.get(index)[peak];
      if (agree(vector, factor, distinct.get(index), peak)) {
        return new Multiple(index, factor);
      }
    }
    distinct.add(vector);
    return new Multiple(distinct.size() - 1, 1);
  }

  double[] get(int index) {
    return distinct.get(index);
  }

  /** It starts at the peak, where vectors that differ show it soonest. */
  private static boolean agree(double[] vector, double factor, double[] other, int peak) {
    double tolerance = ROUNDING * Math.abs(vector[peak]);
    for (int step = 0; step < vector.length; step++) {
      int i = peak + step < vector.length ? peak + step : peak + step - vector.length;
      if (!(Math.abs(vector[i] - factor * other[i]) <= tolerance)) {
        return false;
      }
    }
    return true;
  }
}
