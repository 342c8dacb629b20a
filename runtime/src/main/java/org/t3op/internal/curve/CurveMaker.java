package org.t3op.internal.curve;

import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.internal.Recent;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;

/** Makes curves on one grid, and keeps what doesn't depend on the input. Thread-safe. */
public final class CurveMaker {
  /** Several distributions of every quark and antiquark. */
  private static final int RECENT_WEIGHTS = 64;

  private static final int RECENT_TIME_TABLES = 16;

  private record Quantity(FunctionOfX function, Combination target) {}

  private record Scales(Coupling coupling, Scale lower, Scale upper) {}

  private final Mesh mesh;
  private final Recent<Quantity, CurveWeights> weights = new Recent<>(RECENT_WEIGHTS);
  private final Recent<Scales, TimeTable> timeTables = new Recent<>(RECENT_TIME_TABLES);

  public CurveMaker(Mesh mesh) {
    this.mesh = mesh;
  }

  public CurveWeights weights(FunctionOfX function, Combination target) {
    return weights.get(
        new Quantity(function, target), () -> new CurveWeights(mesh, function, target));
  }

  public TimeTable timeTable(Coupling coupling, Scale lower, Scale upper) {
    return timeTables.get(
        new Scales(coupling, lower, upper), () -> TimeTable.of(coupling, lower, upper));
  }
}
