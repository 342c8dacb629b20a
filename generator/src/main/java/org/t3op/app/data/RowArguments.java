package org.t3op.app.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.t3op.app.data.ObservableKind.TargetKind;
import org.t3op.app.input.FunctionColumns;
import org.t3op.app.input.Points;
import org.t3op.app.input.Targets;
import org.t3op.coupling.Scale;
import org.t3op.generator.message.Spelling;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;
import org.t3op.observable.Combination;
import org.t3op.observable.Observable;

/**
 * What one row gives its kind of observable.
 *
 * @param hasTargetMass whether the mass is asked for, and enters this kind
 */
record RowArguments(
    ObservableKind kind,
    List<Double> numbers,
    DataRow row,
    Scale scale,
    Grid grid,
    boolean hasTargetMass,
    Function<Path, Observable> weightsReader) {
  static RowArguments of(
      DataRow row,
      Scale scale,
      Grid grid,
      boolean targetMass,
      Function<Path, Observable> weightsReader) {
    ObservableKind kind = ObservableKind.named(row.text("observable"));
    List<String> missing = kind.columns().stream().filter(column -> !row.has(column)).toList();
    if (!missing.isEmpty()) {
      throw row.refusal(
          "%s needs a column %s. Add it, or name the file's own with %s."
              .formatted(
                  kind.name(),
                  String.join(" and a column ", missing),
                  Spelling.option("--column", missing.get(0), "SOURCE")));
    }
    List<Double> numbers = kind.columns().stream().map(row::number).toList();
    return new RowArguments(
        kind, numbers, row, scale, grid, targetMass && kind.hasTargetMass(), weightsReader);
  }

  /**
   * Whether the observable itself differs from one scale to another, or must be checked at each.
   */
  boolean dependsOnScale() {
    return hasTargetMass || kind.isAsymmetry() || kind.targets() == TargetKind.FILE;
  }

  Combination target() {
    return kind.targets() == TargetKind.NUCLEONS_AND_QUARKS
        ? Targets.ofG2(row.target())
        : Targets.combination(row.target());
  }

  /** The correlation function that the target names. */
  Correlator function() {
    return FunctionColumns.function(row.target());
  }

  /** The observable that a file of weights beside the list defines, which the target names. */
  Observable weightedSum() {
    return weightsReader.apply(row.sheet().table().file().resolveSibling(row.target()));
  }

  /** The number in the i-th of the kind's columns. */
  double number(int i) {
    return numbers.get(i);
  }

  /** A momentum fraction, which rounding may have taken just beyond ρ_min or 1. */
  double x(int i) {
    return Points.unrounded(number(i), grid);
  }

  /** The same for x1 and x2, which are the kind's first two columns. */
  Point point() {
    return Points.unrounded(new Point(number(0), number(1)), grid);
  }

  int whole(int i) {
    if (number(i) != (int) number(i)) {
      throw row.refusal(kind.columns().get(i) + " is " + number(i) + ". Give a whole number.");
    }
    return (int) number(i);
  }

  double signedX(int i) {
    if (Math.abs(x(i)) > 1) {
      throw row.refusal(
          kind.columns().get(i) + " is " + number(i) + ". Give a momentum fraction, from -1 to 1.");
    }
    return x(i);
  }
}
