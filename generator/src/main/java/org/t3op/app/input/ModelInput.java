package org.t3op.app.input;

import org.t3op.BadInputException;
import org.t3op.app.formula.Model;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.grid.Grid;
import org.t3op.internal.Code;

/** Samples a model at a grid's nodes, and warns where the nodes don't do it justice. */
public final class ModelInput {
  private ModelInput() {}

  public static Input sample(Model model, Grid grid, boolean symmetrize, Reporter reporter) {
    Correlators.Builder builder = Correlators.on(grid);
    model.functions().forEach(builder::set);
    Correlators functions;
    try {
      functions = (symmetrize ? builder.symmetrize() : builder).build();
    } catch (BadInputException e) {
      throw new BadInputException(model.name() + ": " + e.getMessage(), e);
    }
    model.warnings().forEach(reporter.warningsOf(Code.MODEL));
    Input.warnOfFormulas(model.name(), model.functions(), grid, reporter);
    return new Input(functions, model.functions().keySet());
  }
}
