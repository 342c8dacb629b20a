package org.t3op.app.input;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.correlators.Resampling;
import org.t3op.coupling.Coupling;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;

/** Reads functions from a file of values on any grid, and moves them to a table's nodes. */
public final class GridInput {
  private final Path file;
  private final Map<Correlator, double[]> given;
  private final Grid grid;
  private final boolean symmetrize;
  private final Reporter reporter;

  private GridInput(
      Path file,
      Map<Correlator, double[]> given,
      Grid grid,
      boolean symmetrize,
      Reporter reporter) {
    this.file = file;
    this.given = given;
    this.grid = grid;
    this.symmetrize = symmetrize;
    this.reporter = reporter;
  }

  public static DataTable open(Path file) {
    return DataTable.read(file, "x1", "x2");
  }

  public static Input read(Path file, double q2, Grid grid, boolean symmetrize, Reporter reporter) {
    return read(open(file), q2, Optional.empty(), grid, symmetrize, reporter);
  }

  /** The scale and the coupling are those that the input is about to be used with. */
  public static Input read(
      DataTable values,
      double q2,
      Optional<Coupling> coupling,
      Grid grid,
      boolean symmetrize,
      Reporter reporter) {
    Path file = values.file();
    GridValues given = new GridValues(values, q2, grid.rhoMin(), reporter);
    Origin.inComments(values).check(q2, coupling, reporter);
    GridInput input = new GridInput(file, given.functions, grid, symmetrize, reporter);
    Optional<Input> restored = given.areRounded ? input.restored(given.points) : Optional.empty();
    try {
      return restored.orElseGet(() -> input.at(given.points));
    } catch (BadInputException asPrinted) {
      return input
          .restored(given.points)
          .orElseThrow(
              () -> new BadInputException(file + ": " + asPrinted.getMessage(), asPrinted));
    }
  }

  /** Rounded points are no table's nodes, and make a sound function seem to break a symmetry. */
  private Optional<Input> restored(Coordinates printed) {
    return atExact(printed.asNodes(grid.nodes()), "the table's nodes")
        .or(() -> atExact(printed.asEvenGrid(), "an evenly spaced grid"));
  }

  private Optional<Input> atExact(Optional<Coordinates> exact, String what) {
    try {
      Optional<Input> input = exact.map(this::at);
      if (input.isPresent()) {
        reporter.note("the points of %s are taken for a rounded print of %s".formatted(file, what));
      }
      return input;
    } catch (BadInputException anotherCause) {
      return Optional.empty();
    }
  }

  private Input at(Coordinates points) {
    Resampling resampling = Resampling.of(grid, points.x1(), points.x2());
    Correlators.Builder builder = Correlators.on(grid);
    given.forEach((name, values) -> builder.setAtNodes(name, resampling.toNodes(name, values)));
    Correlators functions = (symmetrize ? builder.symmetrize() : builder).build();
    ResamplingReport.print(file.toString(), resampling, given, functions, reporter);
    Input.warnOfValues(
        file.toString(),
        given.keySet(),
        other -> other.equals(grid) ? functions::atNodes : resampled(points, other),
        grid,
        reporter);
    return new Input(functions, given.keySet());
  }

  private Function<Correlator, double[]> resampled(Coordinates points, Grid finer) {
    Resampling resampling = Resampling.of(finer, points.x1(), points.x2());
    return name -> resampling.toNodes(name, Objects.requireNonNull(given.get(name)));
  }
}
