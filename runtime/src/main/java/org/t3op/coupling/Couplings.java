package org.t3op.coupling;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.t3op.BadInputException;

/** The ways to make a {@link Coupling}. All are safe to call from any thread. */
public final class Couplings {
  private static final Thresholds GRV98_THRESHOLDS =
      Thresholds.ofHeavyQuarks(Scale.ofQ2(1.96), Scale.ofQ(4.5), Scale.ofQ(175));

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
    if (!(alphaS > 0 && Double.isFinite(alphaS))) {
      throw new BadInputException("alpha_s must be positive and finite, but it is " + alphaS);
    }
    var heavyQuarks = Thresholds.ofHeavyQuarks(thresholds);
    return new Coupling(
        "one loop with alpha_s = %s at %s".formatted(alphaS, at),
        LambdaRunning.oneLoopThrough(alphaS, at, heavyQuarks),
        heavyQuarks);
  }

  /**
   * Any coupling. Evolution times are integrated adaptively, to about 1e-11. The function may have
   * steps and kinks; at a threshold, {@link Coupling#alphaS} is whatever it returns there. A value
   * that is not positive and finite, or an integral that does not converge, is refused when met.
   *
   * @param alphaSOfQ2 αs as a function of Q² in GeV². It must always give the same value for the
   *     same Q², and be safe to call from every thread that uses the coupling
   * @param thresholds none to three rising scales: charm, bottom, top. Below the first, nf = 3
   * @return the coupling
   * @throws BadInputException if the thresholds are too many or don't rise
   */
  public static Coupling of(DoubleUnaryOperator alphaSOfQ2, Scale... thresholds) {
    return new Coupling(
        "alpha_s from a Java function of Q2",
        new FunctionRunning(Objects.requireNonNull(alphaSOfQ2)),
        Thresholds.ofHeavyQuarks(thresholds));
  }

  private static Coupling grv98(String order, int loops, List<Double> lambdas) {
    return new Coupling(
        "GRV98 %s with Lambda = %s GeV".formatted(order, lambdas),
        LambdaRunning.ofLambdas(loops, lambdas, GRV98_THRESHOLDS),
        GRV98_THRESHOLDS);
  }
}
