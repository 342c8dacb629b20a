package org.t3op.hexagon;

/** A dimensionless function of three momentum fractions with x1 + x2 + x3 = 0. */
@FunctionalInterface
public interface HexagonFunction {
  /**
   * Evaluates the function. t3op calls it only inside the hexagon, and never at the origin.
   *
   * @param x1 the first fraction
   * @param x2 the second fraction
   * @param x3 the third fraction
   * @return a finite value
   */
  double at(double x1, double x2, double x3);
}
