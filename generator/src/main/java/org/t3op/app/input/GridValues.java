package org.t3op.app.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.t3op.app.csv.DataTable;
import org.t3op.app.terminal.Reporter;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Radius;
import org.t3op.internal.Rounded;

/** The cells of a file of values that matter to an evolution: its points, and each function. */
final class GridValues {
  /** Forgives a scale that was printed with six digits. */
  private static final double SAME_SCALE = 1e-5;

  /** Relative: the most that is put down to a scale that was printed with fewer digits. */
  private static final double ROUNDED_SCALE = 5e-3;

  final Coordinates points;

  /** Whether the file itself shows that its points are rounded. */
  final boolean areRounded;

  final Map<Correlator, double[]> functions = new EnumMap<>(Correlator.class);

  GridValues(DataTable table, double q2, double rhoMin, Reporter reporter) {
    Map<Correlator, double[]> cells = new EnumMap<>(Correlator.class);
    Map<Correlator, String> columns = FunctionColumns.of(table);
    columns.forEach((function, column) -> cells.put(function, table.numbersOrNaN(column)));
    int[] rows =
        Arrays.stream(rowsAt(q2, table, reporter))
            .filter(row -> !hasGap(cells, row) || radius(table, row) >= rhoMin)
            .toArray();
    double[] x1 = Arrays.stream(rows).mapToDouble(row -> table.number(row, "x1")).toArray();
    double[] x2 = Arrays.stream(rows).mapToDouble(row -> table.number(row, "x2")).toArray();
    areRounded = Points.checkThirdFraction(table, rows);
    points = new Coordinates(x1, x2);
    double edge = points.edge();
    cells.forEach(
        (function, all) -> {
          double[] values = Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
          for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
              // Inside the edge, reading the cell again refuses it with its line.
              boolean isOutside = Radius.of(x1[i], x2[i]) >= edge;
              values[i] =
                  isOutside
                      ? 0
                      : table.number(rows[i], Objects.requireNonNull(columns.get(function)));
            }
          }
          functions.put(function, values);
        });
  }

  private static boolean hasGap(Map<Correlator, double[]> cells, int row) {
    return cells.values().stream().anyMatch(column -> Double.isNaN(column[row]));
  }

  private static double radius(DataTable table, int row) {
    return Radius.of(table.number(row, "x1"), table.number(row, "x2"));
  }

  /** What evolve wrote has a column q2, and perhaps several scales. */
  private static int[] rowsAt(double q2, DataTable table, Reporter reporter) {
    if (!table.has("q2")) {
      return IntStream.range(0, table.rowCount()).toArray();
    }
    double[] scales = table.numbers("q2");
    double nearest =
        Arrays.stream(scales)
            .reduce((a, b) -> Math.abs(b - q2) < Math.abs(a - q2) ? b : a)
            .orElseThrow();
    boolean isSame = Math.abs(nearest / q2 - 1) < SAME_SCALE;
    if (!isSame) {
      double rounding = Math.min(Digits.of(nearest).unit(nearest) / 2, ROUNDED_SCALE * q2);
      if (Math.abs(nearest - q2) > rounding * (1 + SAME_SCALE)) {
        throw table.refusal(
            0,
            ("these values are at q2 = %s, but the evolution starts at q2 = %s. Start at their"
                    + " scale with --from-q2, or remove the column q2.")
                .formatted(scales[0], Rounded.asTyped(q2)));
      }
      reporter.note(
          "the input's q2 = %s is taken for a rounded %s".formatted(nearest, Rounded.asTyped(q2)));
    }
    double wanted = isSame ? q2 : nearest;
    return IntStream.range(0, scales.length)
        .filter(row -> Math.abs(scales[row] / wanted - 1) < SAME_SCALE)
        .toArray();
  }
}
