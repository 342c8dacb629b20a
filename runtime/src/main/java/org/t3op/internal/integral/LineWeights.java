package org.t3op.internal.integral;

import org.t3op.internal.mesh.Mesh;

/** L[f](x) = P ∫ dx1 f/x2 along the line x3 = x, as weights on the node values of f. */
public final class LineWeights {
  private record Key(double x) {}

  private LineWeights() {}

  /** For ρ_min ≤ x ≤ 1. All targets and scales share the array: read only. */
  public static double[] at(Mesh mesh, double x) {
    return mesh.recentWeights(
        new Key(x), () -> EdgeGap.bridged(mesh, x, at -> integrate(mesh, at)));
  }

  private static double[] integrate(Mesh mesh, double x) {
    double[] weights = new double[mesh.nodeCount()];
    Mesh.Spreader spreader = mesh.spreader();
    Line.integrate(mesh, x, (x2, weight) -> spreader.add(-x - x2, x2, weight / x2, weights));
    return weights;
  }
}
