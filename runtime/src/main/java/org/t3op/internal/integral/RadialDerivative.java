package org.t3op.internal.integral;

import java.util.List;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.Mesh;

/**
 * Moves a derivative in ln x from an integral to the function in it. The integral itself would be a
 * poor thing to differentiate: the interpolant's small step between two panels gives it a logarithm
 * at their edge. At the nodes the interpolant's slope sees no step.
 */
public final class RadialDerivative {
  /** In ln ρ. It is far less than a Chebyshev node's distance from the edge of its panel. */
  private static final double STEP = 1e-6;

  private RadialDerivative() {}

  /** The node weights on f that equal the given weights on ρ ∂f/∂ρ + n f. */
  public static double[] weights(Mesh mesh, double[] given, double n) {
    double[] weights = new double[given.length];
    Mesh.Spreader spreader = mesh.spreader();
    List<Point> nodes = mesh.nodes();
    for (int i = 0; i < given.length; i++) {
      if (given[i] != 0) {
        Point node = nodes.get(i);
        double outer = 1 + STEP;
        // A uniform grid has nodes at ρ_min itself.
        double inner = node.rho() * (1 - STEP) < mesh.rhoMin() ? 1 : 1 - STEP;
        double slope = given[i] / (outer - inner);
        spreader.add(outer * node.x1(), outer * node.x2(), slope, weights);
        spreader.add(inner * node.x1(), inner * node.x2(), -slope, weights);
        weights[i] += n * given[i];
      }
    }
    return weights;
  }
}
