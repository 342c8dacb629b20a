package org.t3op.app.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import org.t3op.coupling.Scale;
import org.t3op.observable.Combination;

/** Numbers and names as a picture shows them. */
final class Labels {
  static final String RHO_MIN = "ρₘᵢₙ";

  /** Enough for what a user types, and few enough to hide rounding errors. */
  private static final int ALL_DIGITS = 10;

  private Labels() {}

  static String number(double value) {
    return number(value, ALL_DIGITS);
  }

  static String number(double value, int digits) {
    return ascii(value, digits).replace('-', '−');
  }

  /** Rounded to some significant digits; with an exponent only if it is very large or small. */
  static String ascii(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent <= 5
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  static String scale(Scale scale) {
    return "Q² = " + number(scale.q2()) + " GeV²";
  }

  static String target(Combination target) {
    String name = target.toString();
    if (!name.matches("(anti-)?[a-z]+")) {
      return "target " + name;
    }
    return switch (name) {
      case "proton", "neutron", "deuteron" -> name;
      default -> name + " quark";
    };
  }
}
