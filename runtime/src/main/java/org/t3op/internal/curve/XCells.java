package org.t3op.internal.curve;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.t3op.internal.integral.EdgeGap;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.FunctionOfX;

/**
 * Cells of x up to 1, in each of which a curve is a polynomial in ln x. None crosses a radial edge.
 * For an integral they shrink towards each panel's edge from below, where the interpolant's small
 * step leaves a logarithm.
 */
public final class XCells {
  /** The most coefficients that a cell has, in x or in the scale. */
  static final int MOST_COEFFICIENTS = 16;

  /** Where the shrinking cells start, as the share of the edge that they lie below it. */
  private static final double[] BELOW_EDGE = {0.12, 0.012, 0.001, EdgeGap.WIDTH, 0};

  /** The coefficients that an integral needs beyond the radial nodes, and then in those cells. */
  private static final int[] FOR_SMALL_STEPS = {3, 6, 4, 4, 2};

  private static final int[] FOR_LARGE_STEPS = {5, 10, 7, 7, 2};

  private static final int[] FOR_COARSE_GRIDS = {10, 14, 9, 9, 2};

  /** A grid with less error than this has small steps, but for that at the hexagon's edge. */
  private static final double SMALL_ERROR = 1e-3;

  private static final double COARSE_ERROR = 2e-2;

  /** In ln x. An integral holds powers of x, which no polynomial follows much further. */
  private static final double WIDEST = 1.75;

  private static final int OF_A_RING = 8;

  private final double[] edges;
  private final double[] logEdges;
  private final int[] orders;

  XCells(double[] edges, int[] orders) {
    this.edges = edges;
    this.orders = orders;
    logEdges = Arrays.stream(edges).map(StrictMath::log).toArray();
  }

  static XCells of(Mesh mesh, FunctionOfX function, double xMin) {
    Builder cells = new Builder(xMin);
    double[] radii = mesh.radialEdges();
    for (int panel = 0; panel + 1 < radii.length; panel++) {
      double edge = radii[panel + 1];
      if (!(mesh instanceof ChebyshevMesh chebyshev)) {
        cells.extendTo(edge, OF_A_RING, WIDEST, MOST_COEFFICIENTS);
      } else if (function.isValueAtAPoint()) {
        cells.extendTo(edge, chebyshev.radialNodes()[panel], Double.MAX_VALUE, MOST_COEFFICIENTS);
      } else {
        int[] orders = ordersOfAnIntegral(mesh.estimatedError(), edge);
        for (int i = 0; i < orders.length; i++) {
          int order = orders[i] + (i == 0 ? chebyshev.radialNodes()[panel] : 0);
          cells.extendTo(edge * (1 - BELOW_EDGE[i]), order, WIDEST, MOST_COEFFICIENTS);
        }
      }
    }
    return cells.build();
  }

  private static int[] ordersOfAnIntegral(double gridError, double edge) {
    if (gridError > COARSE_ERROR) {
      return FOR_COARSE_GRIDS;
    }
    return gridError < SMALL_ERROR && edge < 1 ? FOR_SMALL_STEPS : FOR_LARGE_STEPS;
  }

  /** As accurate, but with one number of coefficients in all cells, which is quicker to sum. */
  XCells withOrder(int order) {
    Builder cells = new Builder(edges[0]);
    for (int cell = 0; cell < orders.length; cell++) {
      cells.extendTo(edges[cell + 1], orders[cell], WIDEST / 2, order);
    }
    double[] split = cells.build().edges;
    return new XCells(split, IntStream.range(1, split.length).map(cell -> order).toArray());
  }

  private static final class Builder {
    private final DoubleStream.Builder edges = DoubleStream.builder();
    private final IntStream.Builder orders = IntStream.builder();
    private double reached;

    Builder(double lowest) {
      edges.add(lowest);
      reached = lowest;
    }

    /** Adds one cell, or several if that would be too wide or need too many coefficients. */
    void extendTo(double edge, int order, double widest, int most) {
      double start = reached;
      if (edge > start * (1 + Mesh.ROUNDING)) {
        double width = StrictMath.log(edge / start);
        int count =
            (int) Math.ceil(Math.max(width / widest, order > most ? 2.5 * order / most : 1));
        for (int cell = 1; cell <= count; cell++) {
          edges.add(cell == count ? edge : start * StrictMath.exp(width * cell / count));
          orders.add(Math.min(order, most));
        }
        reached = edge;
      }
    }

    XCells build() {
      return new XCells(edges.build().toArray(), orders.build().toArray());
    }
  }

  int count() {
    return orders.length;
  }

  /** The cells' ends. The array is shared: read only. */
  double[] edges() {
    return edges;
  }

  /** The number of coefficients in each cell. The array is shared: read only. */
  int[] orders() {
    return orders;
  }

  double lowest() {
    return edges[0];
  }

  /** The x at which a cell takes the function's own value. */
  double knot(int cell, int k) {
    double share = Chebyshev.Knots.INSIDE.share(k, orders[cell]);
    return edges[cell] * StrictMath.exp((logEdges[cell + 1] - logEdges[cell]) * share);
  }

  /** An edge belongs to the cell above it, as it does to the panel outside it. */
  int containing(double logX) {
    double forgiving = logX + Mesh.ROUNDING;
    int cell = 0;
    for (int size = orders.length; size > 1; size -= size / 2) {
      cell += logEdges[cell + size / 2] <= forgiving ? size / 2 : 0;
    }
    return cell;
  }

  /** From −1 to 1 across the cell. */
  double position(int cell, double logX) {
    return 2 * (logX - logEdges[cell]) / (logEdges[cell + 1] - logEdges[cell]) - 1;
  }
}
