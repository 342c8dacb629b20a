package org.t3op.app.lhapdf;

import java.util.stream.DoubleStream;
import org.t3op.grid.Grid;
import org.t3op.internal.Rounded;
import org.t3op.internal.mesh.ChebyshevMesh;

/** The values of x at which a set holds its distribution, from ρ_min to 1. */
final class XKnots {
  /** The knots are evenly spaced in ln x + LINEAR x, by at most STEP. */
  private static final double STEP = 0.055;

  private static final double LINEAR = 6;

  /**
   * A distribution has a step, of the size of the grid's error, where two radial panels meet. The
   * spacing is halved this often towards such an edge, which confines what LHAPDF's cubics make of
   * it.
   */
  private static final int HALVINGS = 9;

  /** A knot may move by this share of a step, so that all of them fit on one short line. */
  private static final double SHIFT = 0.03;

  private XKnots() {}

  static double[] on(Grid grid) {
    double[] edges =
        grid instanceof ChebyshevMesh mesh ? mesh.radialEdges() : new double[] {grid.rhoMin(), 1};
    DoubleStream.Builder knots = DoubleStream.builder();
    for (int panel = 0; panel + 1 < edges.length; panel++) {
      double low = stretched(edges[panel]);
      double width = stretched(edges[panel + 1]) - low;
      knots.add(edges[panel]);
      double[] inner =
          Spacing.inner(
                  (int) Math.ceil(width / STEP),
                  panel == 0 ? 2 : HALVINGS,
                  panel + 2 == edges.length ? 2 : HALVINGS)
              .map(share -> x(low + share * width))
              .toArray();
      for (int i = 0; i < inner.length; i++) {
        double below = i == 0 ? edges[panel] : inner[i - 1];
        double above = i + 1 == inner.length ? edges[panel + 1] : inner[i + 1];
        knots.add(shortest(inner[i], SHIFT * Math.min(inner[i] - below, above - inner[i])));
      }
    }
    return knots.add(1).build().toArray();
  }

  /** The number with the fewest digits that is this near. */
  private static double shortest(double x, double distance) {
    int digits = 1;
    while (Math.abs(Rounded.toDigits(x, digits) - x) > distance) {
      digits++;
    }
    return Rounded.toDigits(x, digits);
  }

  private static double stretched(double x) {
    return StrictMath.log(x) + LINEAR * x;
  }

  /** Newton's method in ln x, which falls steadily from x = 1. */
  private static double x(double stretched) {
    double x;
    double next = 1;
    do {
      x = next;
      next = x * StrictMath.exp((stretched - stretched(x)) / (1 + LINEAR * x));
    } while (next < x);
    return x;
  }
}
