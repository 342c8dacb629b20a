package org.t3op.internal.mesh;

/** Polynomial interpolation on [0, 1], at the Chebyshev points of the first kind. */
final class ChebyshevAxis {
  private final double[] nodes;
  private final double[] barycentric;
  private final double[][] toCoefficient;

  ChebyshevAxis(int size) {
    nodes = new double[size];
    barycentric = new double[size];
    toCoefficient = new double[size][size];
    for (int k = 0; k < size; k++) {
      double angle = Math.PI * (k + 0.5) / size;
      nodes[k] = (1 - StrictMath.cos(angle)) / 2;
      barycentric[k] = (k % 2 == 0 ? 1 : -1) * StrictMath.sin(angle);
      for (int degree = 0; degree < size; degree++) {
        toCoefficient[degree][k] = (degree == 0 ? 1 : 2) * StrictMath.cos(degree * angle) / size;
      }
    }
  }

  int size() {
    return nodes.length;
  }

  double node(int k) {
    return nodes[k];
  }

  int nearest(double u) {
    return Math.min(size() - 1, (int) (Math.acos(1 - 2 * u) * size() / Math.PI));
  }

  /** The share of the value at node k in the coefficient of T_degree(1 − 2u). */
  double toCoefficient(int degree, int k) {
    return toCoefficient[degree][k];
  }

  /** Writes each node's cardinal polynomial at u, by the barycentric formula. */
  void cardinals(double u, double[] values) {
    double sum = 0;
    for (int k = 0; k < nodes.length; k++) {
      double distance = u - nodes[k];
      // At a node itself, a tiny distance makes its term the whole sum.
      values[k] = barycentric[k] / (distance == 0 ? 1e-100 : distance);
      sum += values[k];
    }
    double scale = 1 / sum;
    for (int k = 0; k < nodes.length; k++) {
      values[k] *= scale;
    }
  }
}
