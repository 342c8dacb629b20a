package org.t3op.coupling;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.t3op.BadInputException;

/** The ways to make a {@link Coupling}. All are safe to call from any thread. */
public final class Couplings {
  private static final Thresholds GRV98_THRESHOLDS =
      Thresholds.ofHeavyQuarks(Scale.ofQ2(1.96), Scale.ofQ(4.5), Scale.ofQ(175));

  private static final List<String> LOOPS = List.of("one loop", "two loops", "three loops");

  /** Beyond one loop. Much above it, three loops with six flavours have no falling solution. */
  private static final double STRONGEST_GIVEN = 2;

  private Couplings() {}

  /**
   * The one-loop coupling of Glück, Reya and Vogt (1998). Λ is 0.2041, 0.175, 0.132 and 0.0665 GeV
   * for nf = 3 to 6, and the thresholds are at Q = 1.4, 4.5 and 175 GeV.
   *
   * @return the coupling
   */
  public static Coupling grv98Lo() {
    return grv98("LO", 1, List.of(0.2041, 0.175, 0.132, 0.0665));
  }

  /**
   * The exact two-loop coupling of Glück, Reya and Vogt (1998). Λ is 0.2994, 0.246, 0.1677 and
   * 0.0678 GeV for nf = 3 to 6, and the thresholds are at Q = 1.4, 4.5 and 175 GeV.
   *
   * @return the coupling
   */
  public static Coupling grv98Nlo() {
    return grv98("NLO", 2, List.of(0.2994, 0.246, 0.1677, 0.0678));
  }

  /**
   * One-loop running through a given value, continuous at the thresholds.
   *
   * @param alphaS the value of αs, positive and finite
   * @param at the scale at which αs has that value
   * @param thresholds none to three rising scales: charm, bottom, top. Below the first, nf = 3
   * @return the coupling
   * @throws BadInputException if αs is out of range, or the thresholds are too many or don't rise
   */
  public static Coupling oneLoop(double alphaS, Scale at, Scale... thresholds) {
    return withThresholds(1, alphaS, at, thresholds);
  }

  /**
   * Two-loop (NLO) running through a given value, continuous at the thresholds. It is the exact
   * solution of the equation, not an expansion in Λ.
   *
   * @param alphaS the value of αs, above 0 and at most 2
   * @param at the scale at which αs has that value
   * @param thresholds none to three rising scales: charm, bottom, top. Below the first, nf = 3
   * @return the coupling
   * @throws BadInputException if αs is out of range, or the thresholds are too many or don't rise
   */
  public static Coupling twoLoop(double alphaS, Scale at, Scale... thresholds) {
    return withThresholds(2, alphaS, at, thresholds);
  }

  /**
   * Exact three-loop (NNLO) running through a given value. Each threshold is a pole mass, at which
   * a = αs/4π steps up to a (1 + 14 a²/3).
   *
   * @param alphaS the value of αs, above 0 and at most 2
   * @param at the scale at which αs has that value; at a threshold, its side matters
   * @param thresholds none to three rising scales: charm, bottom, top. Below the first, nf = 3
   * @return the coupling
   * @throws BadInputException if αs is out of range, or the thresholds are too many or don't rise
   */
  public static Coupling threeLoop(double alphaS, Scale at, Scale... thresholds) {
    return withThresholds(3, alphaS, at, thresholds);
  }

  /**
   * Exact running through a given value, with one nf at all scales, in αs and in the kernels.
   *
   * @param loops 1, 2 or 3, for LO, NLO or NNLO
   * @param alphaS the value of αs, above 0, and at most 2 beyond one loop
   * @param at the scale at which αs has that value
   * @param flavours nf, from 2 to 6
   * @return the coupling
   * @throws BadInputException if a number is out of range
   */
  public static Coupling withoutThresholds(int loops, double alphaS, Scale at, int flavours) {
    if (loops < 1 || loops > LOOPS.size()) {
      throw new BadInputException("the number of loops must be 1, 2 or 3, but it is " + loops);
    }
    return through(loops, alphaS, at, Thresholds.fixed(flavours), true);
  }

  /**
   * Any coupling. Evolution times are integrated adaptively, to about 1e-11. The function may have
   * steps and kinks; at a threshold, {@link Coupling#alphaS} is whatever it returns there. A value
   * that is not positive and finite, or an integral that does not converge, is refused when met.
   * {@link Coupling#warnings} tries it from 1 to 16384 GeV², to see whether it runs as in QCD.
   *
   * @param alphaSOfQ2 αs as a function of Q² in GeV². It must always give the same value for the
   *     same Q², and be safe to call from every thread that uses the coupling
   * @param thresholds none to three rising scales: charm, bottom, top. Below the first, nf = 3
   * @return the coupling
   * @throws BadInputException if the thresholds are too many or don't rise
   */
  public static Coupling of(DoubleUnaryOperator alphaSOfQ2, Scale... thresholds) {
    var running = new FunctionRunning(Objects.requireNonNull(alphaSOfQ2));
    var heavyQuarks = Thresholds.ofHeavyQuarks(thresholds);
    return new Coupling(
        "alpha_s from a Java function of Q2",
        running,
        heavyQuarks,
        RunningDoubts.ofFunction(running, heavyQuarks),
        null);
  }

  /**
   * The αs table of an LHAPDF set: {@code AlphaS_Qs} (Q in GeV, not Q²) and {@code AlphaS_Vals}. It
   * is interpolated as LHAPDF does, but not extrapolated. Knots within 1e-5 of each other
   * (relative) count as one repeated knot. There a {@link Scale} means the lower side unless told
   * otherwise, whereas LHAPDF takes the upper one.
   *
   * <p>With {@code FlavorScheme: fixed}, nf is {@code NumFlavors}. Otherwise it rises from 3 to at
   * most {@code NumFlavors} (if missing, 5, or 6 with a repeated knot for the top). Charm becomes
   * active at {@code ThresholdCharm}, or else at {@code MCharm}, and likewise bottom and top; a
   * repeated knot within 0.1% of that value replaces it. Each of these keys falls back on its
   * {@code AlphaS_} form. A file with no masses takes its thresholds from the repeated knots, if
   * those are in turn at 1 to 3, 3 to 10 and 100 to 300 GeV. A table that contradicts the rest of
   * its file is used, and has a {@linkplain Coupling#warnings warning}.
   *
   * @param infoFile the set's {@code .info} file, of at most 1 MB. It is read once, now
   * @return the coupling
   * @throws BadInputException if the file can't be read, has no sound table ({@code AlphaS_Type} is
   *     {@code ode} or {@code analytic}, say), or leaves the thresholds in doubt
   */
  public static Coupling lhapdf(Path infoFile) {
    return LhapdfReader.read(infoFile, false);
  }

  /**
   * As {@link #lhapdf}, but continued below the first knot as LHAPDF does: by the power of Q that
   * goes through the first two different knots. A scale above the last knot is still refused.
   *
   * @param infoFile the set's {@code .info} file
   * @return the coupling
   * @throws BadInputException as {@link #lhapdf} does
   */
  public static Coupling lhapdfExtrapolated(Path infoFile) {
    return LhapdfReader.read(infoFile, true);
  }

  static Coupling withThresholds(int loops, double alphaS, Scale at, Scale... scales) {
    return through(loops, alphaS, at, Thresholds.ofHeavyQuarks(scales), false);
  }

  private static Coupling through(
      int loops, double alphaS, Scale at, Thresholds thresholds, boolean flavoursAreStated) {
    if (!(alphaS > 0 && Double.isFinite(alphaS))) {
      throw new BadInputException("alpha_s must be positive and finite, but it is " + alphaS);
    }
    if (loops > 1 && alphaS > STRONGEST_GIVEN) {
      throw new BadInputException(
          "alpha_s = %s is far outside perturbation theory; give a value of at most %s"
              .formatted(alphaS, STRONGEST_GIVEN));
    }
    // The program's options can give αs only on the lower side of a threshold.
    boolean hasRecord = thresholds.flavours(at) == thresholds.flavours(Scale.ofQ2(at.q2()));
    return new Coupling(
        "%s with alpha_s = %s at %s".formatted(LOOPS.get(loops - 1), alphaS, at),
        LambdaRunning.through(loops, alphaS, at, thresholds),
        thresholds,
        new ParameterDoubts(at, thresholds, flavoursAreStated),
        hasRecord
            ? CouplingRecord.through(loops, alphaS, at, thresholds, flavoursAreStated)
            : null);
  }

  private static Coupling grv98(String order, int loops, List<Double> lambdas) {
    return new Coupling(
        "GRV98 %s with Lambda = %s GeV".formatted(order, lambdas),
        LambdaRunning.ofLambdas(loops, lambdas, GRV98_THRESHOLDS),
        GRV98_THRESHOLDS,
        Doubts.NONE,
        CouplingRecord.named("grv98-" + order.toLowerCase(Locale.ROOT), null));
  }
}
