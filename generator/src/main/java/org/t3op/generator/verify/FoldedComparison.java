package org.t3op.generator.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.evolution.Curve;
import org.t3op.evolution.FoldedCurves;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.PredictedCurves;
import org.t3op.generator.series.SmoothProbe;
import org.t3op.grid.Grid;
import org.t3op.grid.Unknown;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.hexagon.Point;
import org.t3op.internal.FlavourCount;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.table.FitResultFile;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;

/** Compares what was folded, by what it predicts for smooth inputs, and what was fitted with it. */
public final class FoldedComparison {
  /**
   * How far a row differs.
   *
   * @param relative the largest difference for any one function, over the largest response to one
   * @param offset the second table's offset less the first's
   */
  public record Difference(int row, double relative, double offset) {}

  /** The largest difference within some pairs of values, over the largest of the values. */
  private static final class Gap {
    private double largest;
    private double size;

    void add(double one, double other) {
      largest = Math.max(largest, Math.abs(one - other));
      size = Math.max(size, Math.max(Math.abs(one), Math.abs(other)));
    }

    double relative() {
      return largest == 0 ? 0 : largest / size;
    }
  }

  private static final int SAMPLES = 12;

  private FoldedComparison() {}

  public static List<Difference> of(FoldedTable first, FoldedTable second) {
    if (first.size() != second.size()) {
      throw new BadInputException(
          "The folded tables have %s and %s rows. Give two of the same data."
              .formatted(first.size(), second.size()));
    }
    List<Gap> gaps = Stream.generate(Gap::new).limit(first.size()).toList();
    List<Correlator> functions =
        Stream.concat(functions(first), functions(second)).distinct().toList();
    for (Correlator function : functions) {
      double[] a = response(first, function);
      double[] b = response(second, function);
      for (int i = 0; i < a.length; i++) {
        gaps.get(i).add(a[i], b[i]);
      }
    }
    double[] a = first.offsets();
    double[] b = second.offsets();
    return IntStream.range(0, gaps.size())
        .mapToObj(i -> new Difference(i, gaps.get(i).relative(), b[i] - a[i]))
        .toList();
  }

  /** For each observable that both have, over the partons, x and scales that both have. */
  public static Map<String, Double> of(FoldedCurves first, FoldedCurves second) {
    List<String> shared =
        first.observables().stream().filter(second.observables()::contains).toList();
    double lowest = Math.max(first.lowest().q2(), second.lowest().q2());
    double highest = Math.min(first.highest().q2(), second.highest().q2());
    if (shared.isEmpty() || lowest > highest) {
      throw new BadInputException(
          "The folded curves have no observable or no scale in common. See t3op info.");
    }
    PredictedCurves a = first.predict(smoothInput(first.grid()));
    PredictedCurves b = second.predict(smoothInput(second.grid()));
    double[] xs = between(Math.max(first.xMin(), second.xMin()), 1);
    Map<String, Double> differences = new LinkedHashMap<>();
    for (String name : shared) {
      double[] one = values(a, name, xs, between(lowest, highest));
      double[] other = values(b, name, xs, between(lowest, highest));
      Gap gap = new Gap();
      IntStream.range(0, one.length).forEach(i -> gap.add(one[i], other[i]));
      differences.put(name, gap.relative());
    }
    return differences;
  }

  /** Each function of the two lightest flavours and the gluon has a size of its own. */
  private static Correlators smoothInput(Grid grid) {
    Correlators.Builder input = Correlators.on(grid).symmetrize();
    for (Correlator function : Layout.FUNCTIONS) {
      double size = 2 + Math.sin(Layout.FUNCTIONS.indexOf(function));
      if (function.isActive(FlavourCount.MIN)) {
        input.set(function, (x1, x2, x3) -> size * SmoothProbe.at(x1, x2, x3));
      }
    }
    return input.build();
  }

  private static double[] between(double low, double high) {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> low * Math.pow(high / low, (i + 0.5) / SAMPLES))
        .toArray();
  }

  private static double[] values(PredictedCurves curves, String name, double[] xs, double[] q2s) {
    Optional<FunctionOfX> function = FunctionOfX.named(name);
    Stream<Combination> partons = Stream.of(Flavour.values()).map(Combination::quark);
    if (function.filter(FunctionOfX::hasAntiquarks).isPresent()) {
      partons = Stream.concat(partons, Stream.of(Flavour.values()).map(Combination::antiquark));
    }
    DoubleStream.Builder values = DoubleStream.builder();
    for (Combination parton : partons.toList()) {
      Optional<Curve> curve = function.map(known -> curves.curve(known, parton));
      for (double q2 : q2s) {
        curve.ifPresentOrElse(
            ofX -> Arrays.stream(xs).forEach(x -> values.add(ofX.value(x, q2))),
            () -> values.add(curves.value(name, parton, Scale.ofQ2(q2))));
      }
    }
    return values.build().toArray();
  }

  /** For each function of the best fits' inputs. */
  public static Map<String, Double> of(FitResultFile first, FitResultFile second) {
    Correlators a = first.inputs(0, 1).get(0);
    Correlators b = second.inputs(0, 1).get(0);
    List<Point> points = Comparison.points(Math.max(a.grid().rhoMin(), b.grid().rhoMin()), 1);
    Map<String, Double> differences = new LinkedHashMap<>();
    for (Correlator f : Layout.FUNCTIONS) {
      Gap gap = new Gap();
      points.forEach(x -> gap.add(a.value(f, x.x1(), x.x2()), b.value(f, x.x1(), x.x2())));
      if (gap.size > 0) {
        differences.put(f.label(), gap.relative());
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
