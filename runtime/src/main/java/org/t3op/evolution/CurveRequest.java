package org.t3op.evolution;

import java.util.List;
import java.util.OptionalDouble;
import org.t3op.BadInputException;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.internal.curve.CurveKind;
import org.t3op.internal.curve.CurvePlan;
import org.t3op.internal.mesh.Mesh;

/** Which {@link FoldedCurves} to make, and over which range. Immutable. */
public final class CurveRequest {
  private final List<CurveKind> kinds;
  private final Scale lowest;
  private final Scale highest;
  private final OptionalDouble xMin;
  private final boolean targetMass;

  private CurveRequest(
      List<CurveKind> kinds, Scale lowest, Scale highest, OptionalDouble xMin, boolean targetMass) {
    this.kinds = kinds;
    this.lowest = lowest;
    this.highest = highest;
    this.xMin = xMin;
    this.targetMass = targetMass;
  }

  /**
   * {@return the request for all x from the table's ρ_min on, without the target's mass}
   *
   * @param observables one or more of {@link #observables()}
   * @param lowest the lower end; it may be below the input's scale, by up to |t| = 0.21
   * @param highest the upper end
   */
  public static CurveRequest of(List<String> observables, Scale lowest, Scale highest) {
    if (observables.isEmpty()) {
      throw new BadInputException("There is nothing to fold. Name a curve, such as sivers.");
    }
    List<CurveKind> kinds = observables.stream().map(CurveKind::named).distinct().toList();
    return new CurveRequest(kinds, lowest, highest, OptionalDouble.empty(), false);
  }

  /** {@return the names of all that can be folded: the functions of x, and those such as d2} */
  public static List<String> observables() {
    return CurveKind.names();
  }

  /**
   * {@return the same request for the x from some value on, which makes smaller curves}
   *
   * @param lowestX at least the table's ρ_min, and below 1
   */
  public CurveRequest withXMin(double lowestX) {
    if (!(lowestX > 0 && lowestX < 1 - 1e-6)) {
      throw new BadInputException(
          "The curves can't start at x = " + lowestX + ". Give an x between 0 and 1.");
    }
    return new CurveRequest(kinds, lowest, highest, OptionalDouble.of(lowestX), targetMass);
  }

  /** {@return the same request, with the target's mass in the observables that it enters} */
  public CurveRequest withTargetMass() {
    return new CurveRequest(kinds, lowest, highest, xMin, true);
  }

  /**
   * {@return about how many bytes the curves take, in a file and in memory} This needs no table,
   * and little time.
   *
   * @param grid that of the table
   * @param coupling αs and the thresholds
   * @param from the scale of the inputs
   * @throws BadInputException if a range is empty or out of reach, or the curves would be too large
   */
  public long bytes(Grid grid, Coupling coupling, Scale from) {
    return (long) plan(Mesh.of(grid), coupling, from).bytes();
  }

  CurvePlan plan(Mesh mesh, Coupling coupling, Scale from) {
    ScaleRange range = new ScaleRange(coupling, lowest, highest);
    return new CurvePlan(
        mesh, coupling, from, kinds, range.lowest(), range.highest(), xMin, targetMass);
  }
}
