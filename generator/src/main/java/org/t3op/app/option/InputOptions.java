package org.t3op.app.option;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.app.formula.Model;
import org.t3op.app.input.GridInput;
import org.t3op.app.input.Input;
import org.t3op.app.input.ModelInput;
import org.t3op.app.input.Origin;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Coupling;
import org.t3op.grid.Grid;
import org.t3op.internal.Lazy;
import picocli.CommandLine.Option;

/** The functions at the first scale. */
public final class InputOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "A file of formulas, or light-cone, or benchmark.")
  private @Nullable String model;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Values on a grid: a CSV with the columns x1, x2 and function names.")
  private @Nullable Path input;

  @Option(
      names = "--symmetrize",
      description = "Keep the symmetric part of an input that breaks a symmetry.")
  private boolean symmetrize;

  /** Read only once, since it may be a pipe. */
  private final Lazy<DataTable> values =
      new Lazy<>(() -> GridInput.open(Objects.requireNonNull(input)));

  private final Lazy<Origin> origin =
      new Lazy<>(() -> input != null && model == null ? Origin.of(values.get()) : Origin.UNKNOWN);

  Origin origin() {
    return origin.get();
  }

  /** The scale and the coupling are those that the input is about to be used with. */
  public Input load(Grid grid, double q2, Optional<Coupling> coupling, Reporter reporter) {
    if (model != null && input == null) {
      return ModelInput.sample(Model.load(model), grid, symmetrize, reporter);
    }
    if (input != null && model == null) {
      return GridInput.read(values.get(), q2, coupling, grid, symmetrize, reporter);
    }
    throw new BadInputException(
        "Give the input by either --model or --input; for example, --model light-cone.");
  }
}
