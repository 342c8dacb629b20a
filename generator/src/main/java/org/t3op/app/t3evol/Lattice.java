package org.t3op.app.t3evol;

import java.util.List;
import org.t3op.BadInputException;
import org.t3op.app.input.Points;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Point;

/** The Np × Np points of t3evol's files. Value number i · Np + j lies at (x1_i, x2_j). */
public record Lattice(int np) {
  static final int MIN_POINTS = 5;
  private static final int MAX_POINTS = 2001;

  public Lattice {
    if (!allows(np)) {
      throw new BadInputException(
          "--np can't be %s. Give an odd number from %s to %s, so that the lattice has the lines x_i = 0."
              .formatted(np, MIN_POINTS, MAX_POINTS));
    }
  }

  static boolean allows(int np) {
    return np % 2 == 1 && np >= MIN_POINTS && np <= MAX_POINTS;
  }

  int size() {
    return np * np;
  }

  /** The index of x = 0. */
  int middle() {
    return np / 2;
  }

  double coordinate(int index) {
    return Points.coordinate(index, np);
  }

  private double step() {
    return coordinate(middle() + 1);
  }

  /** Refuses a grid that stops short of the origin's neighbours. */
  void requireWithin(Grid grid) {
    int largest = 2 * (int) ((1 + 1e-12) / grid.rhoMin()) + 1;
    if (np <= largest) {
      return;
    }
    throw new BadInputException(
        ("With Np = %s the lattice has points at rho = %s, below the table's rho_min = %s. Use a"
                + " table that reaches lower, such as standard%s.")
            .formatted(
                np,
                step(),
                grid.rhoMin(),
                allows(largest) ? ", or give --np " + largest + " or less" : ""));
  }

  Point point(int i, int j) {
    return new Point(coordinate(i), coordinate(j));
  }

  List<Point> aroundOrigin() {
    double h = step();
    return List.of(
        new Point(h, 0),
        new Point(0, h),
        new Point(-h, h),
        new Point(-h, 0),
        new Point(0, -h),
        new Point(h, -h));
  }
}
