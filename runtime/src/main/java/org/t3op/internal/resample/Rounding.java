package org.t3op.internal.resample;

import org.t3op.hexagon.Point;

/** What is forgiven in numbers that were printed with about six digits. */
final class Rounding {
  /** Absolute, in a fraction. The third fraction carries the rounding of both others. */
  static final double COORDINATE = 1.1e-6;

  /** Relative: one unit in the sixth digit. */
  static final double VALUE = 1e-5;

  /** What arithmetic leaves of a zero, among numbers of order one. */
  static final double NOISE = 1e-14;

  private Rounding() {}

  /** How far two coordinates of some size may differ. Tiny ones must agree in three digits. */
  static double near(double size) {
    return Math.min(COORDINATE, 1e-3 * Math.abs(size)) + NOISE;
  }

  static boolean coincide(Point a, Point b) {
    return distance(a, b) <= near(a.rho());
  }

  static double distance(Point a, Point b) {
    return Math.max(Math.abs(a.x1() - b.x1()), Math.abs(a.x2() - b.x2()));
  }

  static boolean isOrigin(Point point) {
    return point.rho() <= COORDINATE;
  }

  /** Whether a function has a value of its own here: inside the edge, and off the origin. */
  static boolean isInterior(Point point) {
    return !isOrigin(point) && point.rho() < 1 - COORDINATE;
  }

  /** Whether a table that stops at rhoMin needs the function here. */
  static boolean isNeeded(Point point, double rhoMin) {
    return isInterior(point) && point.rho() >= rhoMin - near(rhoMin);
  }
}
