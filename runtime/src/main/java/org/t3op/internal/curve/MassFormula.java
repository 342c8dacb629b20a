package org.t3op.internal.curve;

import java.util.List;
import org.t3op.BadInputException;
import org.t3op.observable.TargetMass;

/**
 * A curve with the target's mass, as the sum of massless parts that {@link TargetMass} describes.
 *
 * @param mass M in GeV
 * @param factors for each part, a polynomial in 1/r
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
public record MassFormula(double mass, int power, double[][] factors) {
  public static MassFormula of(TargetMass description) {
    return new MassFormula(
        TargetMass.NUCLEON_MASS, description.power(), description.coefficients());
  }

  /** The parts have values from lowestXi on, and refuse a scale that is out of their range. */
  public CurveValues sumOf(String name, List<? extends CurveValues> massless, double lowestXi) {
    CurveValues[] parts = massless.toArray(CurveValues[]::new);
    return (x, q2, scale) -> {
      double r = Math.sqrt(1 + 4 * mass * mass * x * x / q2);
      double xi = 2 * x / (1 + r);
      if (!(x > 0 && x <= 1) || xi < lowestXi * (1 - 1e-12)) {
        throw new BadInputException(
            "With the target's mass, %s has no value at x = %s and Q2 = %s GeV^2. Give an x up to 1 whose Nachtmann variable is at least %s."
                .formatted(name, x, q2, lowestXi));
      }
      double sum = 0;
      for (int k = 0; k < parts.length; k++) {
        sum +=
            parts[k].at(xi, q2, scale) * Polynomials.value(factors[k], 0, factors[k].length, 1 / r);
      }
      return sum * Math.pow(x, power);
    };
  }
}
