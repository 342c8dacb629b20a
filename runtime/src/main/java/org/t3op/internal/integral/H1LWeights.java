package org.t3op.internal.integral;

import org.t3op.internal.mesh.Mesh;

/**
 * The worm-gear function h1L⊥ as weights on the node values of H.
 *
 * <p>With a = x3 and b = −x1, it is −2x² ∫ db ∫ da k H over a > x. Where b < x, k = (2a − b)/(x2²
 * a³). Where b > x, H changes sign when a and b are exchanged, which leaves k = (a² − b²)/(a b)³
 * over a > b, with no pole at x2 = 0.
 */
public final class H1LWeights {
  private record Key(double x) {}

  private H1LWeights() {}

  /** For ρ_min ≤ x ≤ 1. All targets and scales share the array: read only. */
  public static double[] at(Mesh mesh, double x) {
    return mesh.recentWeights(
        new Key(x),
        () ->
            EdgeGap.bridged(
                mesh, x, at -> mesh.nodeWeights(points -> integrate(mesh, at, points))));
  }

  private static void integrate(Mesh mesh, double x, Mesh.PointSink points) {
    GaussRule rule = GaussRule.on(mesh);
    Line.integrate(
        mesh,
        x,
        (offset, weight) -> {
          double b = x + offset;
          Ray ray = offset < 0 ? new Ray(x, offset, 1) : new Ray(b, 0, 1);
          ray.integrate(
              mesh,
              rule,
              3 * (offset < 0 ? Math.min(x, -offset) : b),
              (d, step) -> {
                double a = ray.x() + d;
                double x2 = ray.y() - d;
                double k = offset < 0 ? (a - x2) / (x2 * x2) : -x2 * (a + b) / (b * b * b);
                points.add(-b, x2, -2 * x * x * k / (a * a * a) * step * weight);
              });
        });
  }
}
