package org.t3op.observable;

import java.util.Arrays;
import java.util.List;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.hexagon.Point;
import org.t3op.internal.integral.PointWeights;
import org.t3op.internal.symmetry.Family;

/**
 * The observables that t3op knows, and those that a user defines from points and weights. {@link
 * FunctionOfX} has the Sivers function and the other functions of x.
 */
public final class Observables {
  private static final int MAX_POWER = 20;

  private Observables() {}

  /**
   * {@return the twist-3 part of the structure function g2}
   *
   * @param target a nucleon or a flavour
   * @param x Bjorken x, from the grid's ρ_min to 1
   */
  public static Observable g2(Target target, double x) {
    return g2(Combination.of(target), x);
  }

  /**
   * {@return the twist-3 part of the structure function g2}
   *
   * @param target a combination of nucleons and quarks
   * @param x Bjorken x, from the grid's ρ_min to 1
   */
  public static Observable g2(Combination target, double x) {
    return FunctionOfX.G2.at(target, x);
  }

  /**
   * {@return the mean of g2 over a bin, ∫ g2 dx / (xMax − xMin)}
   *
   * @param target a combination of nucleons and quarks
   * @param xMin the bin's lower end, at least the grid's ρ_min
   * @param xMax its upper end, above xMin and at most 1
   */
  public static Observable g2Bin(Combination target, double xMin, double xMax) {
    return Integrals.g2Bin("g2bin", target, xMin, xMax, 0, 1 / (xMax - xMin));
  }

  /**
   * {@return the part of d2 that lies in a bin, 3 ∫ x² g2 dx}
   *
   * @param target a combination of nucleons and quarks
   * @param xMin the bin's lower end, at least the grid's ρ_min
   * @param xMax its upper end, above xMin and at most 1
   */
  public static Observable d2Bin(Combination target, double xMin, double xMax) {
    return Integrals.g2Bin("d2bin", target, xMin, xMax, 2, 3);
  }

  /**
   * {@return the mean of g2 over a bin, with the target's mass in g2}
   *
   * @param target a combination of nucleons and quarks
   * @param xMin the bin's lower end, whose ξ is at least the grid's ρ_min
   * @param xMax its upper end, above xMin and at most 1
   * @param scale the only one at which the result may be evaluated
   */
  public static Observable g2BinWithTargetMass(
      Combination target, double xMin, double xMax, Scale scale) {
    return Integrals.g2Bin("g2bin", target, xMin, xMax, 0, 1 / (xMax - xMin), scale);
  }

  /**
   * {@return 3 ∫ x² g2 dx over a bin, with the target's mass in g2}
   *
   * @param target a combination of nucleons and quarks
   * @param xMin the bin's lower end, whose ξ is at least the grid's ρ_min
   * @param xMax its upper end, above xMin and at most 1
   * @param scale the only one at which the result may be evaluated
   */
  public static Observable d2BinWithTargetMass(
      Combination target, double xMin, double xMax, Scale scale) {
    return Integrals.g2Bin("d2bin", target, xMin, xMax, 2, 3, scale);
  }

  /**
   * {@return d2 = 3 ∫ x² g2 dx = ¼ ∫ dx1 dx3 S+, over ρ ≥ ρ_min}
   *
   * @param target a nucleon or a flavour
   */
  public static Observable d2(Target target) {
    return d2(Combination.of(target));
  }

  /**
   * {@return d2 = 3 ∫ x² g2 dx = ¼ ∫ dx1 dx3 S+, over ρ ≥ ρ_min}
   *
   * @param target a combination of nucleons and quarks
   */
  public static Observable d2(Combination target) {
    target.refuseAntiquarks("d2");
    return Integrals.moment(Integrand.sPlus(target), 0, 0).times(0.25).named("d2(" + target + ")");
  }

  /**
   * {@return the Efremov-Leader-Teryaev integral 2 ∫ x g2 dx, over x ≥ ρ_min}
   *
   * @param target a nucleon or a flavour
   */
  public static Observable elt(Target target) {
    return elt(Combination.of(target));
  }

  /**
   * {@return the Efremov-Leader-Teryaev integral 2 ∫ x g2 dx, over x ≥ ρ_min}
   *
   * @param target a combination of nucleons and quarks
   */
  public static Observable elt(Combination target) {
    target.refuseAntiquarks("elt");
    return Integrals.g2Moment(target, 1).times(2).named("elt(" + target + ")");
  }

  /**
   * {@return ∫ xⁿ g2 dx, over x ≥ ρ_min}
   *
   * @param target a nucleon or a flavour
   * @param n from 1 to 20
   */
  public static Observable g2Moment(Target target, int n) {
    return g2Moment(Combination.of(target), n);
  }

  /**
   * {@return ∫ xⁿ g2 dx, over x ≥ ρ_min}
   *
   * @param target a combination of nucleons and quarks
   * @param n from 1 to 20
   */
  public static Observable g2Moment(Combination target, int n) {
    checkPower(n, 1);
    target.refuseAntiquarks("g2moment");
    return Integrals.g2Moment(target, n).named("g2moment(" + target + ", " + n + ")");
  }

  /**
   * {@return the soft-gluon pole T(−x, 0, x), the Qiu-Sterman function}
   *
   * @param flavour the quark's flavour
   * @param x with |x| from the grid's ρ_min to 1
   */
  public static Observable softGluonPole(Flavour flavour, double x) {
    return softGluonPole(Combination.quark(flavour), x)
        .named(Family.T.member(flavour).label() + "(" + -x + ", 0.0)");
  }

  /**
   * {@return the soft-fermion pole T(0, x, −x)}
   *
   * @param flavour the quark's flavour
   * @param x with |x| from the grid's ρ_min to 1
   */
  public static Observable softFermionPole(Flavour flavour, double x) {
    return softFermionPole(Combination.quark(flavour), x)
        .named(Family.T.member(flavour).label() + "(0.0, " + x + ")");
  }

  /**
   * {@return the soft-gluon pole T(−x, 0, x) of several flavours}
   *
   * @param quarks a combination of quarks
   * @param x with |x| from the grid's ρ_min to 1
   */
  public static Observable softGluonPole(Combination quarks, double x) {
    return pole("sgp", quarks, x, new Point(-x, 0));
  }

  /**
   * {@return the soft-fermion pole T(0, x, −x) of several flavours}
   *
   * @param quarks a combination of quarks
   * @param x with |x| from the grid's ρ_min to 1
   */
  public static Observable softFermionPole(Combination quarks, double x) {
    return pole("sfp", quarks, x, new Point(0, x));
  }

  private static Observable pole(String name, Combination quarks, double x, Point point) {
    quarks.requireQuarks(name);
    return new Observable(
        name + "(" + quarks + ", " + x + ")",
        mesh -> mesh.requireReach(point.x1(), point.x2()),
        Integrand.of(Family.T, quarks)
            .weighedAt(
                x, 0, (mesh, same) -> PointWeights.sum(mesh, List.of(point), new double[] {1})),
        List.of());
  }

  /**
   * {@return the value of a function at a point}
   *
   * @param function the function, in either basis
   * @param x1 the first momentum fraction
   * @param x2 the second; ρ must be at least the grid's ρ_min
   */
  public static Observable value(Correlator function, double x1, double x2) {
    String description = function.label() + "(" + x1 + ", " + x2 + ")";
    return weightedSum(
        description, Integrand.of(function), List.of(new Point(x1, x2)), new double[] {1});
  }

  /**
   * {@return the linear functional Σ weights[i] · function(points[i])} Combine several functions
   * with {@link Observable#plus}.
   *
   * @param function the function, in either basis
   * @param points each with ρ at least the grid's ρ_min
   * @param weights a finite number for each point; they are copied
   */
  public static Observable weightedSum(Correlator function, List<Point> points, double[] weights) {
    if (points.size() != weights.length || !Arrays.stream(weights).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "There are %s points and %s weights. Give one finite weight for each point."
              .formatted(points.size(), weights.length));
    }
    String description = "sum of " + function.label() + " at " + points.size() + " points";
    return weightedSum(description, Integrand.of(function), List.copyOf(points), weights.clone());
  }

  private static Observable weightedSum(
      String description, Integrand integrand, List<Point> points, double[] weights) {
    return new Observable(
        description,
        mesh -> points.forEach(point -> mesh.requireReach(point.x1(), point.x2())),
        integrand.weighedBy(mesh -> PointWeights.sum(mesh, points, weights)),
        List.of());
  }

  /**
   * {@return the moment ∫ dx1 dx3 x1ⁱ x3ʲ f, over ρ ≥ ρ_min}
   *
   * @param function f, in either basis
   * @param i the power of x1, from 0 to 20
   * @param j the power of x3, from 0 to 20
   */
  public static Observable moment(Correlator function, int i, int j) {
    checkPower(i, 0);
    checkPower(j, 0);
    return Integrals.moment(Integrand.of(function), i, j)
        .named("moment(" + function.label() + ", " + i + ", " + j + ")");
  }

  private static void checkPower(int power, int lowest) {
    if (power < lowest || power > MAX_POWER) {
      throw new BadInputException(
          "A moment can't have the power %s. Give from %s to %s."
              .formatted(power, lowest, MAX_POWER));
    }
  }
}
