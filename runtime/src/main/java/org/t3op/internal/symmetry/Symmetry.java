package org.t3op.internal.symmetry;

import org.t3op.hexagon.Point;

/**
 * One of the hexagon's twelve symmetries, written as the arguments of a function: "-321" takes (x1,
 * x2, x3) to (−x3, −x2, −x1).
 */
public record Symmetry(int sign, int first, int second) {
  public static final Symmetry IDENTITY = of("123");

  public static Symmetry of(String arguments) {
    int start = arguments.length() - 3;
    return new Symmetry(
        start == 0 ? 1 : -1, arguments.charAt(start) - '0', arguments.charAt(start + 1) - '0');
  }

  public Point apply(Point point) {
    return new Point(sign * fraction(point, first), sign * fraction(point, second));
  }

  /** x_index, for index 1, 2 or 3. */
  public static double fraction(Point point, int index) {
    return index == 1 ? point.x1() : index == 2 ? point.x2() : point.x3();
  }

  /** The arguments in full, such as "(-x3, -x2, -x1)". */
  @Override
  public String toString() {
    String x = sign < 0 ? "-x" : "x";
    return "(" + x + first + ", " + x + second + ", " + x + (6 - first - second) + ")";
  }
}
