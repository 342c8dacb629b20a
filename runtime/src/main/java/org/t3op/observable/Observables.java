package org.t3op.observable;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.hexagon.Point;
import org.t3op.internal.integral.G2Weights;
import org.t3op.internal.integral.MomentWeights;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;

/** The observables that t3op knows, and those that a user defines from points and weights. */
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
    if (!(x > 0 && x <= 1)) {
      throw new BadInputException("g2 has no value at x = " + x + ". Give an x between 0 and 1.");
    }
    return new Observable(
        "g2(" + name(target) + ", " + x + ")",
        mesh -> {
          if (x < mesh.rhoMin()) {
            throw new BadInputException(
                "g2 at x = %s lies below the table's rho_min = %s. Use a table that reaches lower."
                    .formatted(x, mesh.rhoMin()));
          }
          return onTarget(target, mesh, G2Weights.at(mesh, x));
        },
        List.of());
  }

  /**
   * {@return d2 = 3 ∫ x² g2 dx = ¼ ∫ dx1 dx3 S+, over ρ ≥ ρ_min}
   *
   * @param target a nucleon or a flavour
   */
  public static Observable d2(Target target) {
    return integral(
        "d2(" + name(target) + ")",
        0.25,
        mesh -> onTarget(target, mesh, new MomentWeights(mesh, 0, 0).whole()),
        (mesh, rho) -> onTarget(target, mesh, new MomentWeights(mesh, 0, 0).ring(rho)));
  }

  /**
   * {@return the Efremov-Leader-Teryaev integral 2 ∫ x g2 dx, over x ≥ ρ_min}
   *
   * @param target a nucleon or a flavour
   */
  public static Observable elt(Target target) {
    return g2Moment("elt(" + name(target) + ")", 2, target, 1);
  }

  /**
   * {@return ∫ xⁿ g2 dx, over x ≥ ρ_min}
   *
   * @param target a nucleon or a flavour
   * @param n from 1 to 20
   */
  public static Observable g2Moment(Target target, int n) {
    checkPower(n, 1);
    return g2Moment("g2moment(" + name(target) + ", " + n + ")", 1, target, n);
  }

  private static Observable g2Moment(String description, double factor, Target target, int n) {
    return integral(
        description,
        factor,
        mesh -> onTarget(target, mesh, G2Weights.moment(mesh, n)),
        (mesh, x) -> g2(target, x).times(Math.pow(x, n + 1)).weights(mesh));
  }

  /**
   * {@return the soft-gluon pole T(−x, 0, x), the Qiu-Sterman function}
   *
   * @param flavour the quark's flavour
   * @param x with |x| from the grid's ρ_min to 1
   */
  public static Observable softGluonPole(Flavour flavour, double x) {
    return value(Family.T.member(flavour), -x, 0);
  }

  /**
   * {@return the soft-fermion pole T(0, x, −x)}
   *
   * @param flavour the quark's flavour
   * @param x with |x| from the grid's ρ_min to 1
   */
  public static Observable softFermionPole(Flavour flavour, double x) {
    return value(Family.T.member(flavour), 0, x);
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
    return weightedSum(description, function, List.of(new Point(x1, x2)), new double[] {1});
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
    return weightedSum(description, function, List.copyOf(points), weights.clone());
  }

  private static Observable weightedSum(
      String description, Correlator function, List<Point> points, double[] weights) {
    return new Observable(
        description,
        mesh -> {
          double[] nodeWeights = new double[mesh.nodeCount()];
          Mesh.Spreader spreader = mesh.spreader();
          for (int i = 0; i < weights.length; i++) {
            Point point = points.get(i);
            if (mesh.isInsideHexagon(point.x1(), point.x2())) {
              spreader.add(point.x1(), point.x2(), weights[i], nodeWeights);
            }
          }
          return onFunction(function, mesh, nodeWeights);
        },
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
    return integral(
        "moment(" + function.label() + ", " + i + ", " + j + ")",
        1,
        mesh -> onFunction(function, mesh, new MomentWeights(mesh, i, j).whole()),
        (mesh, rho) -> onFunction(function, mesh, new MomentWeights(mesh, i, j).ring(rho)));
  }

  /**
   * An integrand r per unit of ln ρ that falls like √ρ leaves 2 r(ρ_min) below ρ_min. A second
   * radius guards against a zero of r at the first.
   */
  private static Observable integral(
      String description,
      double factor,
      Function<Mesh, double[]> whole,
      BiFunction<Mesh, Double, double[]> integrand) {
    Observable inner = new Observable("inner tail", m -> integrand.apply(m, m.rhoMin()), List.of());
    Observable outer =
        new Observable(
            "outer tail", m -> integrand.apply(m, Math.min(1, 2 * m.rhoMin())), List.of());
    Observable scaled =
        new Observable(description, whole, List.of(inner.times(2), outer.times(0.125)))
            .times(factor);
    return new Observable(description, scaled::weights, scaled.tails());
  }

  private static double[] onTarget(Target target, Mesh mesh, double[] nodeWeights) {
    double[] vector = new double[mesh.layout().size()];
    for (Flavour flavour : Flavour.values()) {
      Correlator function = Family.S_PLUS.member(flavour);
      mesh.layout().addWeights(function, target.weight(flavour), nodeWeights, vector);
    }
    return vector;
  }

  private static double[] onFunction(Correlator function, Mesh mesh, double[] nodeWeights) {
    double[] vector = new double[mesh.layout().size()];
    mesh.layout().addWeights(function, 1, nodeWeights, vector);
    return vector;
  }

  private static void checkPower(int power, int lowest) {
    if (power < lowest || power > MAX_POWER) {
      throw new BadInputException(
          "A moment can't have the power %s. Give from %s to %s."
              .formatted(power, lowest, MAX_POWER));
    }
  }

  private static String name(Target target) {
    return target.name().toLowerCase(Locale.ROOT);
  }
}
