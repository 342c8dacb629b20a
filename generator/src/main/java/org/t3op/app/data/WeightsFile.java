package org.t3op.app.data;

import java.nio.file.Path;
import java.util.List;
import org.t3op.app.csv.DataTable;
import org.t3op.app.input.FunctionColumns;
import org.t3op.app.input.Points;
import org.t3op.coupling.Scale;
import org.t3op.generator.message.Spelling;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Point;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;

/** The file of a linear observable: the columns x1 and x2, and weights for each function. */
final class WeightsFile {
  /** Forgives a scale that was printed with six digits. */
  private static final double SAME_SCALE = 1e-5;

  private final DataTable table;
  private final Observable sum;

  WeightsFile(Path file, Grid grid) {
    table = DataTable.read(file, "x1", "x2");
    List<Point> points = Points.read(table, grid);
    sum =
        FunctionColumns.of(table).entrySet().stream()
            .map(
                column ->
                    Observables.weightedSum(
                        column.getKey(), points, table.numbers(column.getValue())))
            .reduce(Observable::plus)
            .orElseThrow();
  }

  /** All weights act at the scale of the list's row, which a column q2 must not contradict. */
  Observable at(Scale scale) {
    double[] scales = table.has("q2") ? table.numbers("q2") : new double[0];
    for (int row = 0; row < scales.length; row++) {
      if (Math.abs(scales[row] / scale.q2() - 1) > SAME_SCALE) {
        throw table.refusal(
            row,
            "this weight is at q2 = %s, but all weights act at the q2 of the list's row, %s. Remove the column q2, or give each scale a row and a file, and add the rows with %s."
                .formatted(scales[row], scale.q2(), Spelling.option("--sum-by")));
      }
    }
    return sum;
  }
}
