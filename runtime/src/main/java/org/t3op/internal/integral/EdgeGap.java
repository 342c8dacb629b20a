package org.t3op.internal.integral;

import java.util.function.DoubleFunction;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;

/**
 * The last sliver of x below a panel's edge. There the integrals along x3 = x would magnify the
 * interpolant's small steps without bound, so they are interpolated across it instead.
 */
public final class EdgeGap {
  /** Relative to the edge. A straight line across it is off by about 1e-9 x² f″. */
  public static final double WIDTH = 1e-4;

  private EdgeGap() {}

  /** The weights at x, from a quadrature that is never used inside a gap. */
  static double[] bridged(Mesh mesh, double x, DoubleFunction<double[]> quadrature) {
    for (double edge : mesh.hasEdgesAlongRings() ? new double[0] : mesh.radialEdges()) {
      double start = edge * (1 - WIDTH);
      if (x > start && x < edge && start >= mesh.rhoMin()) {
        double share = (x - start) / (edge - start);
        double[] weights = new double[mesh.nodeCount()];
        Vectors.addScaled(1 - share, quadrature.apply(start), weights);
        Vectors.addScaled(share, quadrature.apply(edge), weights);
        return weights;
      }
    }
    return quadrature.apply(x);
  }
}
