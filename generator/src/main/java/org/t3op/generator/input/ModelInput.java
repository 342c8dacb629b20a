package org.t3op.generator.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.generator.model.Model;
import org.t3op.generator.work.Reporter;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.Sextants;

/** Samples a model at a grid's nodes, and warns where the nodes don't do it justice. */
public final class ModelInput {
  private static final int RADII = 12;
  private static final int POSITIONS = 5;

  /** How many times the grid's usual error, or how large a step at the edge, earns a warning. */
  private static final double NOTABLE_EXCESS = 5;

  private static final double NOTABLE_STEP = 1e-2;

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
    model.warnings().forEach(reporter::warn);
    // A symmetrized function is meant to differ from its formula.
    if (!symmetrize) {
      compareBetweenNodes(model, functions, reporter);
    }
    return new Input(functions, model.functions().keySet());
  }

  private static void compareBetweenNodes(Model model, Correlators functions, Reporter reporter) {
    double rhoMin = functions.grid().rhoMin();
    double size = 0;
    double error = 0;
    double step = 0;
    for (Map.Entry<Correlator, HexagonFunction> entry : model.functions().entrySet()) {
      for (Point x : ring(1 - 1e-9)) {
        step = Math.max(step, Math.abs(at(entry.getValue(), x)));
      }
      for (int i = 0; i < RADII; i++) {
        for (Point x : ring(rhoMin + (1 - rhoMin) * (i + 0.63) / RADII)) {
          double exact = at(entry.getValue(), x);
          size = Math.max(size, Math.abs(exact));
          error =
              Math.max(error, Math.abs(exact - functions.value(entry.getKey(), x.x1(), x.x2())));
        }
      }
    }
    if (step > NOTABLE_STEP * size) {
      reporter.warn(
          model.name()
              + " doesn't vanish at the hexagon's edge, so the result is unreliable near it."
              + " Multiply by (1 - x1^2) * (1 - x2^2) * (1 - x3^2), say.");
    } else if (error > NOTABLE_EXCESS * functions.grid().estimatedError() * size) {
      reporter.warn(
          String.format(
              Locale.ROOT,
              "the table's grid follows %s only to %.1e of its size. Use a finer table, or a smoother model.",
              model.name(),
              error / size));
    }
  }

  private static List<Point> ring(double rho) {
    return Sextants.ring(rho, POSITIONS, 0.41);
  }

  private static double at(HexagonFunction function, Point x) {
    return function.at(x.x1(), x.x2(), x.x3());
  }
}
