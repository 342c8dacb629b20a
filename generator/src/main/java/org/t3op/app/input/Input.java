package org.t3op.app.input;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.generator.preset.Preset;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.internal.Code;
import org.t3op.internal.flaw.InputFlaws;
import org.t3op.internal.mesh.Mesh;

/** A user's functions on a table's grid, and the names of those that were given. */
public record Input(Correlators functions, Set<Correlator> given) {
  /** Warns where a grid's nodes don't do these formulas justice. */
  static void warnOfFormulas(
      String source, Map<Correlator, HexagonFunction> formulas, Grid grid, Reporter reporter) {
    warn(source, grid, mesh -> InputFlaws.ofFormulas(formulas, mesh), reporter);
  }

  /** The same for values, which onGrid moves to the nodes of this grid or of a finer one. */
  static void warnOfValues(
      String source,
      Set<Correlator> names,
      Function<Grid, Function<Correlator, double[]>> onGrid,
      Grid grid,
      Reporter reporter) {
    warn(source, grid, mesh -> InputFlaws.ofNodeValues(names, onGrid.apply(mesh), mesh), reporter);
  }

  private static void warn(
      String source, Grid grid, Function<Mesh, InputFlaws> flawsOn, Reporter reporter) {
    InputFlaws flaws = flawsOn.apply(Mesh.of(grid));
    flaws
        .warnings(flaws.isTooRough() ? advice(grid, flawsOn) : "")
        .forEach(warning -> reporter.warn(Code.MODEL, source + ": " + warning));
  }

  /** Finds the preset that follows an input which is too rough for its table. */
  private static String advice(Grid current, Function<Mesh, InputFlaws> flawsOn) {
    try {
      for (Preset preset : Preset.values()) {
        Mesh mesh = preset.mesh(Math.max(current.rhoMin(), Preset.SMALLEST_RHO));
        if (mesh.estimatedError() < current.estimatedError() && !flawsOn.apply(mesh).isTooRough()) {
          return "Use a finer table: the preset " + preset + " would do.";
        }
      }
      return "No preset would do: smooth the input, or generate a finer table of your own.";
    } catch (BadInputException notKnownOnThatGrid) {
      return InputFlaws.FINER_TABLE;
    }
  }
}
