package org.t3op.internal.curve;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.FunctionOfX;

/**
 * Cells of x up to 1, in each of which a curve is a polynomial in ln x. None crosses a radial edge.
 */
public final class XCells {
  /** The most coefficients that a cell has, in x or in the scale. */
  static final int MOST_COEFFICIENTS = 16;

  private final double[] edges;
  private final double[] logEdges;
  private final int[] orders;

  XCells(double[] edges, int[] orders) {
    this.edges = edges;
    this.orders = orders;
    logEdges = Arrays.stream(edges).map(StrictMath::log).toArray();
  }

  static XCells of(Mesh mesh, FunctionOfX function, double xMin) {
    double[] radii = mesh.radialEdges();
    Map<Double, Integer> orderFrom = new TreeMap<>();
    String[] spec =
        System.getProperty(
                "cells." + function.label(), System.getProperty("cells", "0:2,0.6:0,0.9:-2"))
            .split(",");
    for (int panel = 0; panel + 1 < radii.length; panel++) {
      double upper = radii[panel + 1];
      if (upper > xMin * (1 + 1e-9)) {
        double lower = Math.max(xMin, radii[panel]);
        int nodes = mesh instanceof ChebyshevMesh chebyshev ? chebyshev.radialNodes()[panel] : 4;
        for (String s : spec) {
          String[] f = s.split(":");
          orderFrom.put(
              lower * StrictMath.pow(upper / lower, Double.parseDouble(f[0])),
              f[1].startsWith("=")
                  ? Integer.parseInt(f[1].substring(1))
                  : nodes + Integer.parseInt(f[1]));
        }
      }
    }
    return new XCells(
        DoubleStream.concat(orderFrom.keySet().stream().mapToDouble(x -> x), DoubleStream.of(1))
            .toArray(),
        orderFrom.values().stream().mapToInt(order -> order).toArray());
  }

  /** The cells' ends. The array is shared: read only. */
  double[] edges() {
    return edges;
  }

  /** The number of coefficients in each cell. The array is shared: read only. */
  int[] orders() {
    return orders;
  }

  public double lowest() {
    return edges[0];
  }

  /** The x at which a cell takes the distribution's own value. */
  double knot(int cell, int k) {
    double share = Chebyshev.Knots.INSIDE.share(k, orders[cell]);
    return StrictMath.exp(logEdges[cell] + (logEdges[cell + 1] - logEdges[cell]) * share);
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
