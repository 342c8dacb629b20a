package org.t3op.coupling;

import java.util.Objects;
import org.t3op.BadInputException;
import org.t3op.internal.Rounded;

/**
 * A renormalisation scale. Immutable and safe to share between threads.
 *
 * <p>At a heavy-quark threshold (to 1e-12, relative in Q²) a scale means the lower number of
 * flavours, unless it comes from {@link #aboveThreshold()}.
 */
public final class Scale {
  private static final double ROUNDING = 1e-12;

  private final double q2;
  private final boolean aboveThreshold;

  private Scale(double q2, boolean aboveThreshold) {
    this.q2 = q2;
    this.aboveThreshold = aboveThreshold;
  }

  /**
   * A scale given by its square.
   *
   * @param q2 Q² in GeV², positive and finite
   * @return the scale
   * @throws BadInputException if Q² is out of range
   */
  public static Scale ofQ2(double q2) {
    if (!(q2 > 0 && Double.isFinite(q2))) {
      throw new BadInputException(
          "a scale must be positive and finite, but Q2 = %s GeV^2".formatted(q2));
    }
    return new Scale(q2, false);
  }

  /**
   * A scale given as an energy.
   *
   * @param q Q in GeV, positive and finite
   * @return the scale
   * @throws BadInputException if Q or its square is out of range
   */
  public static Scale ofQ(double q) {
    if (!(q > 0 && Double.isFinite(q))) {
      throw new BadInputException(
          "a scale must be positive and finite, but Q = %s GeV".formatted(q));
    }
    return ofQ2(q * q);
  }

  /**
   * The square of this scale.
   *
   * @return Q² in GeV²
   */
  public double q2() {
    return q2;
  }

  /**
   * The same scale, with the heavy flavour active if it is at a threshold. Elsewhere this makes no
   * difference to a coupling.
   *
   * @return the scale on the upper side of a threshold
   */
  public Scale aboveThreshold() {
    return new Scale(q2, true);
  }

  /** On the same side of a threshold. */
  Scale times(double q2Factor) {
    return q2Factor == 1 ? this : new Scale(q2 * q2Factor, aboveThreshold);
  }

  /** Whether a flavour with its threshold at this Q² is active here. */
  boolean isPast(double thresholdQ2) {
    return coincide(q2, thresholdQ2) ? aboveThreshold : q2 > thresholdQ2;
  }

  /** Whether two values of Q² differ only by rounding, as 1.4² and 1.96 do. */
  static boolean coincide(double firstQ2, double secondQ2) {
    return Math.abs(firstQ2 - secondQ2) <= ROUNDING * Math.min(firstQ2, secondQ2);
  }

  /** Scales are equal if they have exactly the same Q² and mean the same side of a threshold. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Scale that && q2 == that.q2 && aboveThreshold == that.aboveThreshold;
  }

  @Override
  public int hashCode() {
    return Objects.hash(q2, aboveThreshold);
  }

  @Override
  public String toString() {
    return "Q2 = %s GeV^2%s"
        .formatted(Rounded.asTyped(q2), aboveThreshold ? " (above threshold)" : "");
  }
}
