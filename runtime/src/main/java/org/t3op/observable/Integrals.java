package org.t3op.observable;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.internal.Code;
import org.t3op.internal.Remedy;
import org.t3op.internal.integral.G2Weights;
import org.t3op.internal.integral.MomentWeights;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Weigher.Derivative;

/** The observables that integrate over x or over the hexagon. */
final class Integrals {
  private Integrals() {}

  /** factor · ∫ xⁿ g2 dx over a bin. */
  static Observable g2Bin(
      String name, Combination target, double xMin, double xMax, int n, double factor) {
    String bin = checkedBin(name, target, xMin, xMax);
    Weigher integral =
        Integrand.sPlus(target).weighedBy(mesh -> G2Weights.integral(mesh, n, xMin, xMax));
    return new Observable(
        name + "(" + target + ", " + xMin + ", " + xMax + ")",
        mesh -> {
          if (xMin < mesh.rhoMin()) {
            throw Code.SMALL_X.refusal(
                "%s reaches below the table's rho_min = %s. Raise x_min, or %s."
                    .formatted(bin, mesh.rhoMin(), Remedy.SMALLER_X));
          }
        },
        integral.times(factor),
        List.of());
  }

  /** The same with the target's mass. */
  static Observable g2Bin(
      String name,
      Combination target,
      double xMin,
      double xMax,
      int n,
      double factor,
      Scale scale) {
    checkedBin(name, target, xMin, xMax);
    Weigher integral =
        Integrand.sPlus(target)
            .weighedBy(
                mesh ->
                    G2Weights.integral(
                        mesh,
                        n,
                        xMin,
                        xMax,
                        x -> TargetMass.IN_G2.nodeWeights(mesh, Derivative.NONE, x, scale.q2())));
    return new Observable(
        "%s(%s, %s, %s) with the target's mass at Q2 = %s"
            .formatted(name, target, xMin, xMax, scale.q2()),
        mesh -> TargetMass.requireReach(mesh, name, xMin, scale),
        integral.times(factor),
        List.of(),
        scale);
  }

  /** Returns what a message calls the bin. */
  private static String checkedBin(String name, Combination target, double xMin, double xMax) {
    target.refuseAntiquarks(name);
    String bin = "The bin of %s from x_min = %s to x_max = %s".formatted(name, xMin, xMax);
    if (xMin >= xMax) {
      throw new BadInputException(bin + " is empty. Give an x_min below x_max.");
    }
    if (!(xMin >= 0 && xMax <= 1)) {
      throw new BadInputException(bin + " does not lie between 0 and 1. Give ends that do.");
    }
    return bin;
  }

  /** ∫ xⁿ g2 dx over x ≥ ρ_min. */
  static Observable g2Moment(Combination target, int n) {
    return downToRhoMin(
        Integrand.sPlus(target),
        mesh -> G2Weights.integral(mesh, n, mesh.rhoMin(), 1),
        (mesh, x) -> {
          double[] weights = new double[mesh.nodeCount()];
          Vectors.addScaled(Math.pow(x, n + 1), G2Weights.at(mesh, x), weights);
          return weights;
        });
  }

  /** ∫ dx1 dx3 x1ⁱ x3ʲ f over ρ ≥ ρ_min. */
  static Observable moment(Integrand f, int i, int j) {
    return downToRhoMin(
        f,
        mesh -> new MomentWeights(mesh, i, j).whole(),
        (mesh, rho) -> new MomentWeights(mesh, i, j).ring(rho));
  }

  /**
   * An integrand r per unit of ln ρ that falls like √ρ leaves 2 r(ρ_min) below ρ_min. A second
   * radius guards against a zero of r at the first.
   */
  private static Observable downToRhoMin(
      Integrand f, Function<Mesh, double[]> whole, BiFunction<Mesh, Double, double[]> perLogRho) {
    Observable inner =
        onAnyMesh("inner tail", f.weighedBy(m -> perLogRho.apply(m, m.rhoMin())), List.of());
    Observable outer =
        onAnyMesh(
            "outer tail",
            f.weighedBy(m -> perLogRho.apply(m, Math.min(1, 2 * m.rhoMin()))),
            List.of());
    return onAnyMesh("integral", f.weighedBy(whole), List.of(inner.times(2), outer.times(0.125)));
  }

  private static Observable onAnyMesh(String description, Weigher weigher, List<Observable> tails) {
    return new Observable(description, mesh -> {}, weigher, tails);
  }
}
