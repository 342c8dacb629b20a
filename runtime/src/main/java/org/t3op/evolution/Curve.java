package org.t3op.evolution;

import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.internal.curve.CurveValues;

/**
 * One distribution of one target as a function of x and the scale, for codes that ask for millions
 * of values. {@link EvolvedCorrelators#curve} and {@link PredictedCurves#curve} make one. Immutable
 * and safe to share between threads; a call allocates nothing.
 */
public final class Curve {
  private final String name;
  private final CurveValues values;

  Curve(String name, CurveValues values) {
    this.name = name;
    this.values = values;
  }

  /**
   * {@return the distribution's value}
   *
   * @param x the momentum fraction, from the grid's ρ_min, or the lowest that was folded, to 1
   * @param q2 Q² in GeV²; at a threshold it means the lower number of flavours
   * @throws BadInputException if x or the scale is out of range
   */
  public double value(double x, double q2) {
    return values.at(x, q2, null);
  }

  /**
   * {@return the distribution's value}
   *
   * @param x the momentum fraction, from the grid's ρ_min, or the lowest that was folded, to 1
   * @param scale a scale in the range
   * @throws BadInputException if x or the scale is out of range
   */
  public double value(double x, Scale scale) {
    return values.at(x, scale.q2(), scale);
  }

  /** {@return a short description, such as sivers(up)} */
  @Override
  public String toString() {
    return name;
  }
}
