package org.t3op.evolution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Code;
import org.t3op.internal.Lazy;
import org.t3op.internal.Recent;
import org.t3op.internal.Remedy;
import org.t3op.internal.curve.CurveMaker;
import org.t3op.internal.curve.CurveValues;
import org.t3op.internal.curve.CurveWeights;
import org.t3op.internal.curve.MassFormula;
import org.t3op.internal.curve.StretchCurve;
import org.t3op.internal.curve.TimeTable;
import org.t3op.internal.evolve.StateRange;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Combination;
import org.t3op.observable.Distribution;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.TargetMass;

/**
 * One input, evolved over a range of scales. {@link OperatorTable#evolveOver} makes one. It holds
 * the functions at the table's stored times, and interpolates between those in t, within each span
 * and never across a threshold. It reads no file, is immutable, and is safe to share between
 * threads.
 */
public final class EvolvedCorrelators {
  /** A loop over points usually asks for a few scales again and again. */
  private static final int RECENT_SCALES = 8;

  private final Mesh mesh;
  private final Coupling coupling;
  private final ScaleRange range;
  private final StateRange states;
  private final CurveMaker curves;
  private final Recent<Scale, Correlators> recent = new Recent<>(RECENT_SCALES);
  private final Lazy<List<double[][]>> atStoredTimes;

  EvolvedCorrelators(
      Mesh mesh, Coupling coupling, ScaleRange range, StateRange states, CurveMaker curves) {
    this.mesh = mesh;
    this.coupling = coupling;
    this.range = range;
    this.states = states;
    this.curves = curves;
    atStoredTimes =
        new Lazy<>(() -> states.stretches().stream().map(states::atStoredTimes).toList());
  }

  /** {@return the grid of the functions} */
  public Grid grid() {
    return mesh;
  }

  /** {@return the lower end of the range} */
  public Scale lowest() {
    return range.lowest();
  }

  /** {@return the upper end of the range} */
  public Scale highest() {
    return range.highest();
  }

  /**
   * {@return all the functions at one scale}
   *
   * @param scale a scale in the range
   * @throws BadInputException if the scale is outside the range
   */
  public Correlators at(Scale scale) {
    range.requireInside(scale);
    return recent.get(
        scale, () -> Correlators.fromVector(mesh, states.at(scale)).markedAt(scale, coupling));
  }

  /**
   * {@return one function at one point and scale} A new scale costs as much as {@link #at}, so ask
   * for all the points of one scale together, or use a {@link #curve}.
   *
   * @param function any function, in either basis
   * @param x1 the first momentum fraction
   * @param x2 the second momentum fraction
   * @param scale a scale in the range
   * @throws BadInputException if the scale is outside the range, or the point is below ρ_min
   */
  public double value(Correlator function, double x1, double x2, Scale scale) {
    return at(scale).value(function, x1, x2);
  }

  /**
   * {@return a distribution as a fast function of x and the scale} The first curve of a
   * distribution and target takes longer, since it works out weights that the table keeps for later
   * inputs.
   *
   * @param distribution which one
   * @param target a combination of what {@link Distribution#hasAntiquarks} allows
   * @throws BadInputException if the distribution has no such target
   */
  public Curve curve(Distribution distribution, Combination target) {
    return curve(distribution.function(), target);
  }

  /**
   * {@return a function of x as a fast function of x and the scale, without the target's mass}
   *
   * @param function which one
   * @param target a combination of what {@link FunctionOfX#hasAntiquarks} allows
   * @throws BadInputException if the function has no such target
   */
  public Curve curve(FunctionOfX function, Combination target) {
    String name = function.label() + "(" + target + ")";
    return new Curve(name, values(name, function, target));
  }

  /**
   * {@return a structure function with the target's mass, as a fast function of x and the scale}
   *
   * @param function one that has a {@link FunctionOfX#targetMass}
   * @param target a combination of nucleons and quarks
   * @throws BadInputException if the mass doesn't enter the function, or it has no such target
   */
  public Curve curveWithTargetMass(FunctionOfX function, Combination target) {
    function.withTargetMass(target, 1, highest()); // For its refusals.
    String name = function.label() + "(" + target + ")";
    List<CurveValues> parts =
        TargetMass.parts().stream().map(part -> values(name, part, target)).toList();
    MassFormula formula = MassFormula.of(function.targetMass().orElseThrow());
    return new Curve(name, formula.sumOf(name, parts, mesh.rhoMin()));
  }

  private CurveValues values(String name, FunctionOfX function, Combination target) {
    CurveWeights weights = curves.weights(function, target);
    Part[] parts = new Part[states.stretches().size()];
    for (int i = 0; i < parts.length; i++) {
      StateRange.Stretch stretch = states.stretches().get(i);
      TimeTable times = curves.timeTable(coupling, stretch.lower(), stretch.upper());
      StretchCurve curve =
          new StretchCurve(weights, atStoredTimes.get().get(i), states.times(), times);
      parts[i] = new Part(stretch.flavours(), stretch.lower().q2(), curve);
    }
    return new Stretches(name, mesh.rhoMin(), range, parts);
  }

  /** The curve for the scales with one nf, from some Q² on. */
  private record Part(int flavours, double lowerQ2, StretchCurve curve) {
    boolean hasStarted(int nf, double q2) {
      return nf > flavours || (nf == flavours && q2 >= lowerQ2 * (1 - ScaleRange.ROUNDING));
    }
  }

  /** The parts rise in scale. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
  private record Stretches(String name, double rhoMin, ScaleRange range, Part[] parts)
      implements CurveValues {
    @Override
    public double at(double x, double q2, @Nullable Scale scale) {
      int flavours = scale == null ? range.flavours(q2) : range.flavours(scale);
      if (!(x >= rhoMin && x <= 1)) {
        throw outside(x);
      }
      int i = 0;
      while (i + 1 < parts.length && parts[i + 1].hasStarted(flavours, q2)) {
        i++;
      }
      return x == 1 ? 0 : parts[i].curve.value(x, q2);
    }

    private BadInputException outside(double x) {
      String refusal =
          "%s has no value at x = %s. Give an x from the table's rho_min = %s to 1"
              .formatted(name, x, rhoMin);
      return x > 0 && x < rhoMin
          ? Code.SMALL_X.refusal(refusal + ", or " + Remedy.SMALLER_X + ".")
          : new BadInputException(refusal + ".");
    }
  }
}
