package org.t3op.app.input;

import org.t3op.BadInputException;
import org.t3op.app.formula.Model;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.grid.Grid;
import org.t3op.internal.Code;
import org.t3op.internal.flaw.InputFlaws;
import org.t3op.internal.mesh.Mesh;

/** Samples a model at a grid's nodes, and warns where the nodes don't do it justice. */
public final class ModelInput {
  private ModelInput() {}

  public static Input sample(Model model, Grid grid, boolean symmetrize, Reporter reporter) {
    Mesh mesh = Mesh.of(grid);
    Correlators.Builder builder = Correlators.on(grid);
    model.functions().forEach(builder::set);
    Correlators functions;
    try {
      functions = (symmetrize ? builder.symmetrize() : builder).build();
    } catch (BadInputException e) {
      throw new BadInputException(model.name() + ": " + e.getMessage(), e);
    }
    InputFlaws flaws = InputFlaws.ofFormulas(model.functions(), mesh);
    model.warnings().forEach(reporter.warningsOf(Code.MODEL));
    Input.warn(
        model.name(),
        flaws,
        mesh,
        finer -> InputFlaws.ofFormulas(model.functions(), finer),
        reporter);
    return new Input(functions, model.functions().keySet());
  }
}
