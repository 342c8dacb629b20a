package org.t3op.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.Code;
import org.t3op.internal.Remedy;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.BasisChange;
import org.t3op.internal.symmetry.Family;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;
import org.t3op.observable.TargetMass;

/** Which blocks a file of folded curves will have. It refuses a bad job before any long work. */
public final class CurvePlan {
  /** A dataset's limit is 2 GiB, and the size is only estimated. */
  private static final double MOST_BYTES = 2e9;

  /** One observable that has blocks of its own; x is null for a function of the scale alone. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
  record Stored(CurveKind kind, @Nullable XCells x, int[] xOrders, List<Family> families) {}

  final Mesh mesh;
  final Coupling coupling;
  final Scale from;
  final List<ScaleCell> scaleCells;
  final List<String> observables;
  final List<Stored> stored = new ArrayList<>();
  final Map<String, MassFormula> withMass = new LinkedHashMap<>();
  final List<String> massParts = new ArrayList<>();

  /** The range of scales is not empty. Without an xMin, the curves start at the grid's ρ_min. */
  public CurvePlan(
      Mesh mesh,
      Coupling coupling,
      Scale from,
      List<CurveKind> kinds,
      Scale lowest,
      Scale highest,
      OptionalDouble xMin,
      boolean targetMass) {
    this.mesh = mesh;
    this.coupling = coupling;
    this.from = from;
    Stream.of(lowest, highest).forEach(end -> StepSchedule.checkTime(coupling.segments(from, end)));
    scaleCells = ScaleCell.over(coupling, from, lowest, highest);
    observables = kinds.stream().map(CurveKind::name).toList();
    double lowestX = xMin.orElse(mesh.rhoMin());
    if (lowestX < mesh.rhoMin()) {
      throw Code.SMALL_X.refusal(
          "The curves can't start at x = %s, below the table's rho_min = %s. Start them there, or %s."
              .formatted(lowestX, mesh.rhoMin(), Remedy.SMALLER_X));
    }
    for (CurveKind kind : kinds) {
      FunctionOfX function = kind.function();
      if (targetMass && function != null && function.targetMass().isPresent()) {
        withMass.put(kind.name(), MassFormula.of(function.targetMass().get()));
      } else {
        store(kind, lowestX);
      }
    }
    for (FunctionOfX part : withMass.isEmpty() ? List.<FunctionOfX>of() : TargetMass.parts()) {
      CurveKind kind = new CurveKind("massless-" + part.label(), part);
      massParts.add(kind.name());
      store(kind, Math.max(mesh.rhoMin(), TargetMass.nachtmann(lowestX, lowest.q2())));
    }
  }

  private void store(CurveKind kind, double lowestX) {
    FunctionOfX function = kind.function();
    XCells x = function == null ? null : XCells.of(mesh, function, lowestX);
    Observable sample = kind.at(Combination.quark(Flavour.U), (1 + lowestX) / 2);
    if (function != null && function.needsTargetMass()) {
      throw new BadInputException(
          "Without the target's mass, %s has no twist-3 part. Ask for the mass, or leave it out."
              .formatted(kind.name()));
    }
    int[] ones = new int[1 + sample.tails().size()];
    Arrays.fill(ones, 1);
    List<Family> families =
        sample.functions().stream()
            .flatMap(each -> BasisChange.inSBasis(each).stream())
            .map(term -> Family.of(term.function()))
            .distinct()
            .sorted()
            .toList();
    Stored curve = new Stored(kind, x, x == null ? ones : x.orders(), families);
    if (bytes(curve) > MOST_BYTES) {
      throw Code.OVER_LIMIT.refusal(
          "The curves of %s would take about %s MB, over the limit of 2000 MB for one observable. Ask for a narrower range of x or of scales, or use a table with fewer nodes."
              .formatted(kind.name(), Math.round(bytes(curve) / 1e6)));
    }
    stored.add(curve);
  }

  /** About the size of the file. */
  public double bytes() {
    return stored.stream().mapToDouble(this::bytes).sum();
  }

  private double bytes(Stored curve) {
    double nodes = 0;
    for (int a = 0; a < curve.xOrders.length; a++) {
      Mesh reached =
          curve.x == null ? mesh : mesh.above(Math.min(curve.x.edges()[a], lastRadius()));
      nodes += (double) curve.xOrders[a] * reached.nodeCount();
    }
    double perNode = 0;
    for (ScaleCell cell : scaleCells) {
      // A quark has an unknown for every second node, and a gluon for every fourth.
      int crossed = cell.segments().size() - 1;
      double chiralEven = 1.25 + crossed * (cell.flavours() > coupling.flavours(from) ? 0.75 : 0.5);
      for (Family family : curve.families) {
        perNode += cell.order() * (family.isChiralOdd() ? 1 : chiralEven);
      }
    }
    return Float.BYTES * nodes * perNode;
  }

  private double lastRadius() {
    double[] radii = mesh.radialEdges();
    return radii[radii.length - 2];
  }
}
