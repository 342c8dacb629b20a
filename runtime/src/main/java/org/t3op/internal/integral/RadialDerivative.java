package org.t3op.internal.integral;

import java.util.List;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.Mesh;

/**
 * Moves a derivative in ln x from an integral to the function in it. The integral itself would be a
 * poor thing to differentiate: the interpolant's small step between two panels gives it a logarithm
 * at their edge.
 *
 * <p>A polynomial's own slope is worst at the ends of its panel. So the slope at a node is a
 * difference with steps as long as the nodes' mean spacing, which reaches into the next panel.
 */
public final class RadialDerivative {
  /** The central difference of order 8: the factors of f(k) − f(−k), for k from 1. */
  private static final double[] CENTRAL = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};

  /** In ln ρ, for the slopes of a linear interpolant. */
  private static final double TINY_STEP = 1e-6;

  private final Mesh mesh;
  private final Mesh.Spreader spreader;
  private final double[] edges;
  private final int[] radialNodes;
  private final double[] weights;

  private RadialDerivative(Mesh mesh) {
    this.mesh = mesh;
    spreader = mesh.spreader();
    edges = mesh.radialEdges();
    radialNodes = mesh instanceof ChebyshevMesh chebyshev ? chebyshev.radialNodes() : new int[0];
    weights = new double[mesh.nodeCount()];
  }

  /** The node weights on f that equal the given weights on ρ ∂f/∂ρ + n f. */
  public static double[] weights(Mesh mesh, double[] given, double n) {
    RadialDerivative sum = new RadialDerivative(mesh);
    List<Point> nodes = mesh.nodes();
    for (int i = 0; i < given.length; i++) {
      if (given[i] != 0) {
        sum.addSlope(nodes.get(i), given[i]);
        sum.weights[i] += n * given[i];
      }
    }
    return sum.weights;
  }

  private void addSlope(Point node, double weight) {
    double room = Math.log(Math.min(1 / node.rho(), node.rho() / mesh.rhoMin()));
    if (mesh instanceof ChebyshevMesh) {
      double step = Math.min(spacing(node.rho()), room / CENTRAL.length);
      for (int k = 1; k <= CENTRAL.length; k++) {
        addDifference(node, k * step, -k * step, weight * CENTRAL[k - 1] / step);
      }
    } else {
      // A uniform grid has nodes at ρ_min itself.
      double inwards = room < TINY_STEP ? 0 : TINY_STEP;
      addDifference(node, TINY_STEP, -inwards, weight / (TINY_STEP + inwards));
    }
  }

  /** f at one shift of ln ρ, minus f at another. */
  private void addDifference(Point node, double shift, double otherShift, double weight) {
    double outer = Math.exp(shift);
    double inner = Math.exp(otherShift);
    spreader.add(outer * node.x1(), outer * node.x2(), weight, weights);
    spreader.add(inner * node.x1(), inner * node.x2(), -weight, weights);
  }

  /** In ln ρ. At an edge it is the geometric mean of the two panels', and between edges linear. */
  private double spacing(double rho) {
    int panel = 0;
    while (rho > edges[panel + 1]) {
      panel++;
    }
    int inner = Math.max(panel - 1, 0);
    int outer = Math.min(panel + 1, radialNodes.length - 1);
    double u = Math.log(rho / edges[panel]) / width(panel);
    return Math.sqrt(width(panel) / radialNodes[panel])
        * ((1 - u) * Math.sqrt(width(inner) / radialNodes[inner])
            + u * Math.sqrt(width(outer) / radialNodes[outer]));
  }

  private double width(int panel) {
    return Math.log(edges[panel + 1] / edges[panel]);
  }
}
