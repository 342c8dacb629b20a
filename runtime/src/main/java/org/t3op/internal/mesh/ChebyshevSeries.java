package org.t3op.internal.mesh;

/** The polynomial of one cell as a double Chebyshev series, which needs no scratch space to sum. */
final class ChebyshevSeries {
  /** Rows are summed four at a time, to keep the processor's pipeline full. */
  private static final int GROUP = 4;

  /** Indexed by radial degree and side degree; padded with rows of zeros to whole groups. */
  private final double[][] coefficients;

  /** The cell's values start at nodeValues[start], one ring after another. */
  ChebyshevSeries(ChebyshevAxis radial, ChebyshevAxis side, double[] nodeValues, int start) {
    int width = side.size();
    coefficients = new double[(radial.size() + GROUP - 1) / GROUP * GROUP][width];
    for (int ring = 0; ring < radial.size(); ring++) {
      for (int sideDegree = 0; sideDegree < width; sideDegree++) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
          sum += side.toCoefficient(sideDegree, j) * nodeValues[start + ring * width + j];
        }
        for (int degree = 0; degree < radial.size(); degree++) {
          coefficients[degree][sideDegree] += radial.toCoefficient(degree, ring) * sum;
        }
      }
    }
  }

  /** Both sums use T_n+1(z) = 2z T_n(z) − T_n−1(z), with z = 1 − 2u and T_−1 = z. */
  double at(double radialU, double sideU) {
    double twiceR = 2 - 4 * radialU;
    double twiceS = 2 - 4 * sideU;
    double radialBefore = twiceR / 2;
    double radial0 = 1;
    double total = 0;
    for (int row = 0; row < coefficients.length; row += GROUP) {
      double[] c0 = coefficients[row];
      double[] c1 = coefficients[row + 1];
      double[] c2 = coefficients[row + 2];
      double[] c3 = coefficients[row + 3];
      double radial1 = twiceR * radial0 - radialBefore;
      double radial2 = twiceR * radial1 - radial0;
      double radial3 = twiceR * radial2 - radial1;
      double sideBefore = twiceS / 2;
      double side = 1;
      for (int j = 0; j < c0.length; j++) {
        total += side * ((radial0 * c0[j] + radial1 * c1[j]) + (radial2 * c2[j] + radial3 * c3[j]));
        double next = twiceS * side - sideBefore;
        sideBefore = side;
        side = next;
      }
      radial0 = twiceR * radial3 - radial2;
      radialBefore = radial3;
    }
    return total;
  }
}
