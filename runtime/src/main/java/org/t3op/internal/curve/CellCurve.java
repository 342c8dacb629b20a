package org.t3op.internal.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;

/** One target's polynomials from folded curves, in each scale cell and x cell. */
public final class CellCurve implements CurveValues {
  private final String name;
  private final ScaleMap scales;
  private final @Nullable XCells xCells;
  private final int[] xOrders;
  private final double[][][] coefficients;

  /** The coefficients are those of {@link CurveBlocks#coefficients}. */
  public CellCurve(
      String name,
      ScaleMap scales,
      CurveBlocks blocks,
      double[][][][] ofPartons,
      double[] partons) {
    this.name = name;
    this.scales = scales;
    xCells = blocks.x();
    xOrders = blocks.xOrders();
    coefficients = new double[ofPartons.length][xOrders.length][];
    for (int c = 0; c < ofPartons.length; c++) {
      double[][][] ofCell = ofPartons[c];
      Arrays.setAll(coefficients[c], a -> sum(partons, ofCell[a]));
    }
  }

  private static double[] sum(double[] partons, double[][] ofPartons) {
    double[] sum = new double[ofPartons[0].length];
    for (int p = 0; p < partons.length; p++) {
      Vectors.addScaled(partons[p], ofPartons[p], sum);
    }
    return sum;
  }

  public double lowestX() {
    return xCells == null ? 0 : xCells.lowest();
  }

  /** A function of the scale alone ignores x. */
  @Override
  public double at(double x, double q2, @Nullable Scale scale) {
    int interval = interval(q2, scale != null && scale.equals(scale.aboveThreshold()));
    if (xCells == null) {
      return inCell(interval, q2, 0, 0);
    }
    if (!(x >= xCells.lowest() * (1 - Mesh.ROUNDING) && x <= 1)) {
      throw new BadInputException(
          "%s has no value at x = %s. The curves were folded for x from %s to 1."
              .formatted(name, x, xCells.lowest()));
    }
    double logX = Math.log(x);
    int cell = xCells.containing(logX);
    return x < 1 - Mesh.ROUNDING ? inCell(interval, q2, cell, xCells.position(cell, logX)) : 0;
  }

  /** For a function of the scale alone, the sum of the sizes of its tails. */
  public double mayMiss(double q2) {
    int interval = interval(q2, false);
    double sum = 0;
    for (int tail = 1; tail < xOrders.length; tail++) {
      sum += Math.abs(inCell(interval, q2, tail, 0));
    }
    return sum;
  }

  private int interval(double q2, boolean above) {
    if (!(q2 >= scales.lowest() * (1 - Mesh.ROUNDING)
        && q2 <= scales.highest() * (1 + Mesh.ROUNDING))) {
      throw new BadInputException(
          "%s has no value at Q2 = %s GeV^2. The curves were folded from %s to %s GeV^2."
              .formatted(name, q2, scales.lowest(), scales.highest()));
    }
    return scales.containing(q2, above);
  }

  private double inCell(int interval, double q2, int xCell, double u) {
    return Chebyshev.sum(
        coefficients[scales.cells()[interval]][xCell],
        xOrders[xCell],
        scales.position(interval, q2),
        u);
  }
}
