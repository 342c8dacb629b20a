package org.t3op.app.input;

import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.flaw.InputFlaws;
import org.t3op.internal.mesh.Mesh;

/** Finds the preset that follows an input which is too rough for its table. */
final class FinerPreset {
  private FinerPreset() {}

  static String advice(Mesh current, Function<Mesh, InputFlaws> flawsOn) {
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
