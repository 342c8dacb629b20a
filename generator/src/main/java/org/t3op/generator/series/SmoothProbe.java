package org.t3op.generator.series;

/** The function that tables are tested on. It has no symmetry, so it has a part in every sector. */
public final class SmoothProbe {
  private SmoothProbe() {}

  public static double at(double x1, double x2, double x3) {
    return (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3) * StrictMath.exp(2 * x1 - x2);
  }
}
