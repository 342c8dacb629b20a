package org.t3op.evolution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.internal.curve.CellCurve;
import org.t3op.internal.curve.CurveBlocks;
import org.t3op.internal.curve.CurveKind;
import org.t3op.internal.curve.CurveSet;
import org.t3op.internal.curve.MassFormula;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;

/**
 * The curves of one input, for all partons. {@link FoldedCurves#predict} makes them. Immutable and
 * safe to share between threads.
 */
public final class PredictedCurves {
  private final CurveSet curves;
  private final Map<String, double[][][][]> coefficients = new HashMap<>();

  PredictedCurves(CurveSet curves, double[] input) {
    this.curves = curves;
    double[][] sources = curves.sourcesOf(input);
    curves
        .blocks()
        .forEach(
            (name, blocks) ->
                coefficients.put(name, blocks.coefficients(curves.scales(), sources)));
  }

  /**
   * {@return a function of x and the scale} It has the target's mass if it was folded with that.
   *
   * @param function one of those that were folded
   * @param target a combination of what {@link FunctionOfX#hasAntiquarks} allows
   * @throws BadInputException if the function was not folded, or has no such target
   */
  public Curve curve(FunctionOfX function, Combination target) {
    String name = checked(function.label(), target).name();
    String description = name + "(" + target + ")";
    MassFormula formula = curves.withMass().get(name);
    if (formula == null) {
      return new Curve(description, stored(name, target, description));
    }
    List<CellCurve> parts =
        curves.massParts().stream().map(part -> stored(part, target, description)).toList();
    return new Curve(description, formula.sumOf(description, parts, parts.get(0).lowestX()));
  }

  /**
   * {@return a function of the scale alone}
   *
   * @param observable one of those that were folded, such as d2
   * @param target a combination of nucleons and quarks
   * @param scale one in the range
   * @throws BadInputException if it was not folded or depends on x, or the scale is out of range
   */
  public double value(String observable, Combination target, Scale scale) {
    return ofScale(observable, target).at(1, scale.q2(), scale);
  }

  /**
   * {@return how much a function of the scale alone may miss below ρ_min} See {@link
   * Observable#mayMiss}.
   *
   * @param observable one of those that were folded, such as d2
   * @param target a combination of nucleons and quarks
   * @param scale one in the range
   */
  public double mayMiss(String observable, Combination target, Scale scale) {
    return ofScale(observable, target).mayMiss(scale.q2());
  }

  private CellCurve ofScale(String observable, Combination target) {
    CurveKind kind = checked(observable, target);
    if (kind.function() != null) {
      throw new BadInputException(kind.name() + " depends on x. Ask for its curve.");
    }
    return stored(kind.name(), target, kind.name() + "(" + target + ")");
  }

  private CurveKind checked(String observable, Combination target) {
    CurveKind kind = CurveKind.named(observable);
    if (!curves.observables().contains(kind.name())) {
      throw new BadInputException(
          "These curves have %s, but not %s. Fold them again with it."
              .formatted(String.join(", ", curves.observables()), kind.name()));
    }
    kind.at(target, 1);
    return kind;
  }

  private CellCurve stored(String name, Combination target, String description) {
    return new CellCurve(
        description,
        curves.scales(),
        Objects.requireNonNull(curves.blocks().get(name)),
        Objects.requireNonNull(coefficients.get(name)),
        CurveBlocks.partons(target));
  }
}
