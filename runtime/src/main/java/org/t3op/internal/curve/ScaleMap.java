package org.t3op.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.t3op.coupling.Scale;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;

/**
 * The way from Q² to a cell and its variable τ, with no coupling: over each of some intervals, τ is
 * a polynomial in ln Q². The arrays are shared, and nobody writes to them.
 *
 * @param edges the ends of the intervals, in GeV²
 * @param variable for each interval, τ in powers of ln Q² − ln edge
 * @param cells each interval's cell
 * @param orders each cell's number of coefficients
 * @param flavours each cell's nf
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
public record ScaleMap(
    double[] edges, double[][] variable, int[] cells, int[] orders, int[] flavours) {
  static final int POWERS = 6;

  /** Of the time. Times the largest anomalous dimensions, it is far below every grid's error. */
  private static final double TOLERANCE = 5e-9;

  /** In ln Q². A step in αs would be halved for ever. */
  private static final double NARROWEST = 1e-4;

  private static final double[] KNOTS = {0, 0.1, 0.35, 0.65, 0.9, 1};
  private static final double[] TESTS = {0.04, 0.22, 0.5, 0.78, 0.96};
  private static final double[][] FROM_KNOTS = Polynomials.fromValuesAt(KNOTS);

  private record Interval(double upper, double[] variable, int cell) {}

  static ScaleMap of(List<ScaleCell> cells) {
    List<Interval> intervals = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      ScaleCell cell = cells.get(c);
      if (cell.hasWidth()) {
        cover(cell, c, cell.lower().q2(), cell.upper().q2(), intervals);
      } else {
        intervals.add(
            new Interval(Math.max(cell.lower().q2(), cell.upper().q2()), new double[POWERS], c));
      }
    }
    return new ScaleMap(
        DoubleStream.concat(
                DoubleStream.of(cells.get(0).lower().q2()),
                intervals.stream().mapToDouble(Interval::upper))
            .toArray(),
        intervals.stream().map(Interval::variable).toArray(double[][]::new),
        intervals.stream().mapToInt(Interval::cell).toArray(),
        cells.stream().mapToInt(ScaleCell::order).toArray(),
        cells.stream().mapToInt(ScaleCell::flavours).toArray());
  }

  /**
   * Halves an interval until it is fine enough. With a fixed nf, it also ends at each threshold.
   */
  private static void cover(
      ScaleCell cell, int index, double lower, double upper, List<Interval> intervals) {
    double width = Math.log(upper / lower);
    double[] times =
        Arrays.stream(KNOTS).map(share -> cell.time(lower * Math.exp(share * width))).toArray();
    double[] powers =
        Arrays.stream(FROM_KNOTS).mapToDouble(row -> Vectors.dot(row, times)).toArray();
    double[] thresholds =
        cell.coupling().thresholds().stream()
            .mapToDouble(Scale::q2)
            .filter(q2 -> q2 > lower * (1 + 1e-9) && q2 < upper * (1 - 1e-9))
            .toArray();
    boolean isRough =
        width > NARROWEST
            && Arrays.stream(TESTS)
                .map(
                    share ->
                        Polynomials.value(powers, 0, POWERS, share)
                            - cell.time(lower * Math.exp(share * width)))
                .anyMatch(error -> Math.abs(error) > TOLERANCE);
    if (isRough || thresholds.length > 0) {
      double middle = thresholds.length > 0 ? thresholds[0] : lower * Math.exp(width / 2);
      cover(cell, index, lower, middle, intervals);
      cover(cell, index, middle, upper, intervals);
      return;
    }
    double perTime = 2 / cell.duration();
    double[] variable = new double[POWERS];
    Arrays.setAll(variable, k -> perTime * powers[k] / Math.pow(width, k));
    variable[0] = perTime * (times[0] - cell.time(cell.lower().q2())) - 1;
    intervals.add(new Interval(upper, variable, index));
  }

  public double lowest() {
    return edges[0];
  }

  public double highest() {
    return edges[cells.length];
  }

  /** An edge belongs to the interval below it, unless the one above is asked for. */
  int containing(double q2, boolean above) {
    double forgiving = q2 * (above ? 1 + Mesh.ROUNDING : 1 - Mesh.ROUNDING);
    int interval = 0;
    for (int size = cells.length; size > 1; size -= size / 2) {
      interval += edges[interval + size / 2] < forgiving ? size / 2 : 0;
    }
    return interval;
  }

  /** τ, from −1 to 1 across the interval's cell. */
  double position(int interval, double q2) {
    return Polynomials.value(variable[interval], 0, POWERS, Math.log(q2 / edges[interval]));
  }
}
