package org.t3op.internal.curve;

import java.util.stream.IntStream;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.table.TimeGrid;

/**
 * A distribution over a stretch of scales with one nf: for each span and piece of x, a polynomial
 * in t and ln x. The one in t is that by which the table itself interpolates.
 */
public final class StretchCurve {
  private final XCells pieces;
  private final TimeTable timeTable;
  private final double spansPerTime;
  private final int timeOrder;

  /** By span, and then by piece, power of t and power of ln x. */
  private final double[][] coefficients;

  /** The states are those at each of the times of each span in turn, the end of the last too. */
  public StretchCurve(
      CurveWeights weights, double[][] states, TimeGrid times, TimeTable timeTable) {
    this.timeTable = timeTable;
    pieces = weights.pieces();
    spansPerTime = 1 / times.span();
    timeOrder = times.stored() + 1;
    double[][] inX = weights.coefficients(states);
    double[][] fromTimes =
        Polynomials.fromValuesAt(
            IntStream.range(0, timeOrder)
                .mapToDouble(k -> 2 * times.time(k) / times.span() - 1)
                .toArray());
    coefficients = new double[states.length / times.stored()][inX[0].length * timeOrder];
    for (int span = 0; span < coefficients.length; span++) {
      for (int power = 0; power < timeOrder; power++) {
        double[] sum = new double[inX[0].length];
        for (int k = 0; k < timeOrder; k++) {
          Vectors.addScaled(fromTimes[power][k], inX[span * times.stored() + k], sum);
        }
        for (int piece = 0; piece < pieces.count(); piece++) {
          System.arraycopy(
              sum,
              piece * CurveWeights.ORDER,
              coefficients[span],
              start(piece, power),
              CurveWeights.ORDER);
        }
      }
    }
  }

  private int start(int piece, int timePower) {
    return (piece * timeOrder + timePower) * CurveWeights.ORDER;
  }

  /** For ρ_min ≤ x < 1 and a Q² in the stretch. Allocates nothing. */
  public double value(double x, double q2) {
    double spans = timeTable.at(q2) * spansPerTime;
    int span = Math.min(coefficients.length - 1, (int) spans);
    double time = 2 * (spans - span) - 1;
    double logX = Math.log(x);
    int piece = pieces.containing(logX);
    double u = pieces.position(piece, logX);
    double u2 = u * u;
    double[] c = coefficients[span];
    double sum = 0;
    for (int power = timeOrder - 1; power >= 0; power--) {
      // Estrin's scheme, whose terms don't wait for each other.
      int i = start(piece, power);
      double low = (c[i] + c[i + 1] * u) + (c[i + 2] + c[i + 3] * u) * u2;
      double high = (c[i + 4] + c[i + 5] * u) + (c[i + 6] + c[i + 7] * u) * u2;
      sum = sum * time + (low + high * (u2 * u2));
    }
    return sum;
  }
}
