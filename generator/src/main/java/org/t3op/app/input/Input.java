package org.t3op.app.input;

import java.util.Set;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.generator.preset.Preset;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Code;
import org.t3op.internal.flaw.InputFlaws;
import org.t3op.internal.mesh.Mesh;

/** A user's functions on a table's grid, and the names of those that were given. */
public record Input(Correlators functions, Set<Correlator> given) {
  /** Warns where a table's nodes don't do an input justice. */
  static void warn(
      String source,
      InputFlaws flaws,
      Mesh mesh,
      Function<Mesh, InputFlaws> flawsOn,
      Reporter reporter) {
    flaws
        .warnings(flaws.isTooRough() ? advice(mesh, flawsOn) : "")
        .forEach(warning -> reporter.warn(Code.MODEL, source + ": " + warning));
  }

  /** Finds the preset that follows an input which is too rough for its table. */
  private static String advice(Mesh current, Function<Mesh, InputFlaws> flawsOn) {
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
