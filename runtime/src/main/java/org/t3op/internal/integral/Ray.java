package org.t3op.internal.integral;

import java.util.Arrays;
import org.t3op.internal.mesh.Mesh;

/**
 * The half-line (X, Y) = (x + d, y − d), on which the third fraction is fixed, from its start to
 * the hexagon's edge.
 *
 * @param direction the sign of d
 */
public record Ray(double x, double y, double direction) {
  /** |d| at the edge. */
  public double length() {
    return Math.min(1 - direction * x, 1 + direction * y);
  }

  /**
   * Visits each d with a positive weight. The ray is cut where the mesh's interpolant has a cusp or
   * changes its formula, and is graded towards a pole of the integrand near its start.
   */
  public void integrate(Mesh mesh, GaussRule rule, double poleDistance, GaussRule.Visitor visitor) {
    double[] edges = mesh.radialEdges();
    double[] graded = GaussRule.graded(poleDistance / 3, length());
    double[] cuts = Arrays.copyOf(graded, graded.length + 2 + 4 * edges.length);
    int count = graded.length;
    cuts[count++] = -direction * x;
    cuts[count++] = direction * y;
    double sum = x + y;
    for (double edge : edges) {
      for (double level : new double[] {edge, -edge}) {
        // Only the largest fraction is the radius.
        if (mesh.hasEdgesAlongRings() || (edge > Math.abs(sum) && level * sum >= 0)) {
          cuts[count++] = direction * (level - x);
          cuts[count++] = direction * (y - level);
        }
      }
    }
    rule.integrate(0, length(), cuts, (d, weight) -> visitor.visit(direction * d, weight));
  }
}
