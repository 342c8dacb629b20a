package org.t3op.observable;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.internal.Code;
import org.t3op.internal.Remedy;
import org.t3op.internal.integral.G2Weights;
import org.t3op.internal.integral.H1LWeights;
import org.t3op.internal.integral.LineWeights;
import org.t3op.internal.integral.PointWeights;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;

/**
 * An observable that is a function of x, described once for data lists, curves, plots and export.
 * Each is the twist-3 part alone, and needs the correlation functions at ρ ≥ x only. The manual's
 * page on observables has the formulas. Immutable.
 *
 * <p>{@link #SIVERS}, {@link #BOER_MULDERS}, {@link #G1T} and {@link #H1L} are first moments in the
 * transverse momentum, ∫ d²k k²/(2M²), with the signs of the Trento conventions. The quark's
 * equation of motion then fixes {@link #GT}, {@link #HL} and {@link #E}.
 */
public final class FunctionOfX {
  /** The Sivers function f1T⊥ at b → 0, with the sign of SIDIS: −π T(−x, 0, x). */
  public static final FunctionOfX SIVERS =
      new FunctionOfX(
          "sivers",
          "f₁T⊥",
          "the Sivers function f1T at b -> 0, with the sign of SIDIS",
          Kind.POLE_OF_PARTON,
          (target, x) -> pole(Family.T, target, x).times(-Math.PI));

  /** The worm-gear function g1T at b → 0, which is x gT + L[Y]. */
  public static final FunctionOfX G1T =
      new FunctionOfX(
          "g1t",
          "g₁T",
          "the worm-gear function g1T at b -> 0",
          Kind.INTEGRAL_OF_PARTON,
          (target, x) -> gT(target, x).timesPower(x, 1).plus(line(Integrand.y(target), x)));

  /** The distribution gT. */
  public static final FunctionOfX GT =
      new FunctionOfX("gt", "gT", "the distribution gT", Kind.INTEGRAL_OF_PARTON, FunctionOfX::gT);

  /** The Boer-Mulders function h1⊥ at b → 0, with the sign of SIDIS: π E(−x, 0, x). */
  public static final FunctionOfX BOER_MULDERS =
      new FunctionOfX(
          "boer-mulders",
          "h₁⊥",
          "the Boer-Mulders function h1 at b -> 0, with the sign of SIDIS",
          Kind.POLE_OF_PARTON,
          (target, x) -> pole(Family.E, target, x).times(Math.PI));

  /** The worm-gear function h1L⊥ at b → 0. */
  public static final FunctionOfX H1L =
      new FunctionOfX(
          "h1l",
          "h₁L⊥",
          "the worm-gear function h1L at b -> 0",
          Kind.INTEGRAL_OF_PARTON,
          FunctionOfX::h1L);

  /** The distribution hL, which is 2 (L[H] − h1L⊥)/x. */
  public static final FunctionOfX HL =
      new FunctionOfX(
          "hl",
          "hL",
          "the distribution hL",
          Kind.INTEGRAL_OF_PARTON,
          (target, x) ->
              line(Integrand.of(Family.H, target), x)
                  .plus(h1L(target, x).times(-1))
                  .times(2)
                  .timesPower(x, -1));

  /** The distribution e, without its δ(x) and mass terms: 2 L[E]/x. */
  public static final FunctionOfX E =
      new FunctionOfX(
          "e",
          "e",
          "the distribution e, without its delta(x) and mass terms",
          Kind.INTEGRAL_OF_PARTON,
          (target, x) -> line(Integrand.of(Family.E, target), x).times(2).timesPower(x, -1));

  /** The structure function g2. For one flavour it is the mean of gT of quark and antiquark. */
  public static final FunctionOfX G2 =
      new FunctionOfX("g2", "g₂", "the structure function g2", TargetMass.IN_G2);

  /** x times g2. */
  public static final FunctionOfX XG2 =
      new FunctionOfX("xg2", "x g₂", "x times g2", TargetMass.IN_G2.timesX());

  /** The structure function g1. Its twist-3 part is zero without the target's mass. */
  public static final FunctionOfX G1 =
      new FunctionOfX(
          "g1",
          "g₁",
          "the structure function g1, which has twist 3 only through the target's mass",
          TargetMass.IN_G1);

  /** x times g1. */
  public static final FunctionOfX XG1 =
      new FunctionOfX("xg1", "x g₁", "x times g1", TargetMass.IN_G1.timesX());

  private static final List<FunctionOfX> ALL =
      List.of(G2, XG2, G1, XG1, SIVERS, G1T, GT, BOER_MULDERS, H1L, HL, E);

  /** The weights of a function at one x. */
  interface Formula {
    Weigher at(Combination target, double x);
  }

  enum Kind {
    POLE_OF_PARTON,
    INTEGRAL_OF_PARTON,
    STRUCTURE_FUNCTION
  }

  private final String label;
  private final String symbol;
  private final String description;
  private final Kind kind;
  private final Formula formula;
  private final @Nullable TargetMass targetMass;

  FunctionOfX(String label, String symbol, String description, Kind kind, Formula formula) {
    this(label, symbol, description, kind, formula, null);
  }

  private FunctionOfX(String label, String symbol, String description, TargetMass mass) {
    this(label, symbol, description, Kind.STRUCTURE_FUNCTION, mass::massless, mass);
  }

  private FunctionOfX(
      String label,
      String symbol,
      String description,
      Kind kind,
      Formula formula,
      @Nullable TargetMass targetMass) {
    this.label = label;
    this.symbol = symbol;
    this.description = description;
    this.kind = kind;
    this.formula = formula;
    this.targetMass = targetMass;
  }

  private static Weigher pole(Family family, Combination target, double x) {
    return Integrand.of(family, target).weighedAt(x, 0, PointWeights::pole);
  }

  /** L[f]. */
  private static Weigher line(Integrand f, double x) {
    return f.weighedAt(x, 0, LineWeights::at);
  }

  /** The weights that give g2 from S+ give gT/2 from Y. */
  private static Weigher gT(Combination target, double x) {
    return Integrand.y(target).weighedAt(x, -1, G2Weights::at).times(2);
  }

  private static Weigher h1L(Combination target, double x) {
    return Integrand.of(Family.H, target).weighedAt(x, 0, H1LWeights::at);
  }

  /** {@return all the functions of x} A later version may have more. */
  public static List<FunctionOfX> all() {
    return ALL;
  }

  /**
   * {@return the function with this label, if there is one}
   *
   * @param label such as boer-mulders, in either case
   */
  public static Optional<FunctionOfX> named(String label) {
    return ALL.stream().filter(function -> function.label.equalsIgnoreCase(label)).findFirst();
  }

  /** {@return the name in a list of observables, such as boer-mulders} */
  public String label() {
    return label;
  }

  /** {@return the symbol for a picture, such as h₁⊥} */
  public String symbol() {
    return symbol;
  }

  /** {@return what it is, in ASCII, such as "the distribution gT"} */
  public String description() {
    return description;
  }

  /**
   * {@return whether the targets are quarks and antiquarks} Those of a structure function are
   * nucleons and quarks instead.
   */
  public boolean hasAntiquarks() {
    return kind != Kind.STRUCTURE_FUNCTION;
  }

  /** {@return whether it is a correlation function's value at one point, and not an integral} */
  public boolean isValueAtAPoint() {
    return kind == Kind.POLE_OF_PARTON;
  }

  /** {@return how the target's mass enters, if it does} */
  public Optional<TargetMass> targetMass() {
    return Optional.ofNullable(targetMass);
  }

  /** {@return whether it is zero without the target's mass} */
  public boolean needsTargetMass() {
    return targetMass != null && targetMass.isZeroWithoutMass();
  }

  /**
   * {@return the value at one x, without the target's mass}
   *
   * @param target a combination of what {@link #hasAntiquarks} allows
   * @param x the momentum fraction, from the grid's ρ_min to 1
   * @throws BadInputException if the function has no such target, or x is not in (0, 1]
   */
  public Observable at(Combination target, double x) {
    check(target, x);
    return new Observable(
        label + "(" + target + ", " + x + ")",
        mesh -> requireReach(mesh, x),
        formula.at(target, x),
        List.of());
  }

  /**
   * {@return the value at one x and scale, with the target's mass}
   *
   * @param target a combination of nucleons and quarks
   * @param x Bjorken x, up to 1, whose {@link TargetMass#nachtmann ξ} is at least the grid's ρ_min
   * @param scale the only one at which the result may be evaluated
   * @throws BadInputException if the function has no {@link #targetMass} or no such target, or x is
   *     not in (0, 1]
   */
  public Observable withTargetMass(Combination target, double x, Scale scale) {
    if (targetMass == null) {
      throw new BadInputException(
          "The target's mass doesn't enter %s. Ask for it without the mass.".formatted(label));
    }
    check(target, x);
    return new Observable(
        "%s(%s, %s) with the target's mass at Q2 = %s".formatted(label, target, x, scale.q2()),
        mesh -> TargetMass.requireReach(mesh, label, x, scale),
        targetMass.at(target, x, scale.q2()),
        List.of(),
        scale);
  }

  private void check(Combination target, double x) {
    if (hasAntiquarks()) {
      target.refuseNucleons(label);
    } else {
      target.refuseAntiquarks(label);
    }
    requireFraction(label, x);
  }

  static void requireFraction(String label, double x) {
    if (!(x > 0 && x <= 1)) {
      throw new BadInputException(
          label + " has no value at x = " + x + ". Give an x between 0 and 1.");
    }
  }

  private void requireReach(Mesh mesh, double x) {
    if (x < mesh.rhoMin()) {
      throw Code.SMALL_X.refusal(
          "%s at x = %s lies below the table's rho_min = %s. Leave it out, or %s."
              .formatted(label, x, mesh.rhoMin(), Remedy.SMALLER_X));
    }
  }

  /** {@return the label} */
  @Override
  public String toString() {
    return label;
  }
}
