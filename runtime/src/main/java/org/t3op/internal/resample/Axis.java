package org.t3op.internal.resample;

import java.util.Arrays;

/** The distinct values of one coordinate, rising. */
final class Axis {
  /** An axis may stop one step short of the hexagon's edge, but not two. */
  private static final double REACH_IN_STEPS = 1.5;

  private final double[] values;
  private final double lowestReached;
  private final double highestReached;

  Axis(double[] coordinates) {
    double[] sorted = coordinates.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double x : sorted) {
      if (count == 0 || x - sorted[count - 1] > Rounding.near(x)) {
        sorted[count++] = x;
      }
    }
    values = Arrays.copyOf(sorted, count);
    lowestReached = reach(0, 1);
    highestReached = reach(count - 1, -1);
  }

  /** How far the axis serves beyond one end: about a step, or to zero if that is as near. */
  private double reach(int end, int inward) {
    if (size() < 3) {
      return values[end];
    }
    double step = values[end] - values[end + inward];
    double growth = step / (values[end + inward] - values[end + 2 * inward]);
    double reach = values[end] + REACH_IN_STEPS * step * Math.max(1, growth);
    boolean stopsShortOfZero = reach * inward > 0 && Math.abs(values[end]) <= largestStep();
    return stopsShortOfZero ? 0 : reach;
  }

  private double largestStep() {
    double largest = 0;
    for (int i = 1; i < size(); i++) {
      largest = Math.max(largest, values[i] - values[i - 1]);
    }
    return largest;
  }

  int size() {
    return values.length;
  }

  double value(int index) {
    return values[index];
  }

  boolean reaches(double x) {
    return x >= lowestReached && x <= highestReached;
  }

  /** The index of the last value that is not above x, or −1. */
  int floor(double x) {
    int found = Arrays.binarySearch(values, x);
    return found >= 0 ? found : -found - 2;
  }

  int nearest(double x) {
    int below = Math.max(0, floor(x));
    int above = Math.min(size() - 1, below + 1);
    return x - values[below] <= values[above] - x ? below : above;
  }

  /** The index as a piecewise linear function of x, continued beyond both ends. */
  double position(double x) {
    int i = Math.max(0, Math.min(size() - 2, floor(x)));
    return i + (x - values[i]) / (values[i + 1] - values[i]);
  }

  @Override
  public String toString() {
    return "%s values from %s to %s".formatted(size(), values[0], values[size() - 1]);
  }
}
