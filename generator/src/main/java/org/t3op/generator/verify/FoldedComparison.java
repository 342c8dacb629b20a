package org.t3op.generator.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.FoldedTable;
import org.t3op.generator.series.SmoothProbe;
import org.t3op.grid.Unknown;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.table.FitResultFile;

/** Compares what was folded, by what it predicts for smooth inputs, and what was fitted with it. */
public final class FoldedComparison {
  /**
   * How far a row differs.
   *
   * @param relative the largest difference for any one function, over the largest response to one
   * @param offset the second table's offset less the first's
   */
  public record Difference(int row, double relative, double offset) {}

  private FoldedComparison() {}

  public static List<Difference> of(FoldedTable first, FoldedTable second) {
    if (first.size() != second.size()) {
      throw new BadInputException(
          "The folded tables have %s and %s rows. Give two of the same data."
              .formatted(first.size(), second.size()));
    }
    double[] gaps = new double[first.size()];
    double[] sizes = new double[first.size()];
    List<Correlator> functions =
        Stream.concat(functions(first), functions(second)).distinct().toList();
    for (Correlator function : functions) {
      double[] a = response(first, function);
      double[] b = response(second, function);
      for (int i = 0; i < a.length; i++) {
        gaps[i] = Math.max(gaps[i], Math.abs(a[i] - b[i]));
        sizes[i] = Math.max(sizes[i], Math.max(Math.abs(a[i]), Math.abs(b[i])));
      }
    }
    double[] a = first.offsets();
    double[] b = second.offsets();
    return IntStream.range(0, gaps.length)
        .mapToObj(i -> new Difference(i, gaps[i] == 0 ? 0 : gaps[i] / sizes[i], b[i] - a[i]))
        .toList();
  }

  /** For each function of the best fits, the largest difference over the largest value. */
  public static Map<Correlator, Double> of(FitResultFile first, FitResultFile second) {
    Correlators a = first.inputs(0, 1).get(0);
    Correlators b = second.inputs(0, 1).get(0);
    List<Point> points = Comparison.points(Math.max(a.grid().rhoMin(), b.grid().rhoMin()), 1);
    Map<Correlator, Double> differences = new LinkedHashMap<>();
    for (Correlator function : Layout.FUNCTIONS) {
      double gap = 0;
      double size = 0;
      for (Point x : points) {
        double one = a.value(function, x.x1(), x.x2());
        double other = b.value(function, x.x1(), x.x2());
        gap = Math.max(gap, Math.abs(one - other));
        size = Math.max(size, Math.max(Math.abs(one), Math.abs(other)));
      }
      if (size > 0) {
        differences.put(function, gap / size);
      }
    }
    return differences;
  }

  private static Stream<Correlator> functions(FoldedTable table) {
    return table.columns().stream().map(Unknown::function);
  }

  /** The predictions without their offsets. */
  private static double[] response(FoldedTable table, Correlator function) {
    double[] response = new double[table.size()];
    if (functions(table).anyMatch(function::equals)) {
      double[] offsets = table.offsets();
      double[] predictions =
          table.predict(
              Correlators.on(table.grid()).symmetrize().set(function, SmoothProbe::at).build());
      Arrays.setAll(response, i -> predictions[i] - offsets[i]);
    }
    return response;
  }
}
