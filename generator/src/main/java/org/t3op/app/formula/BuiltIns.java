package org.t3op.app.formula;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.t3op.hexagon.Point;

/** The variables and the mathematical functions that every formula knows, in any letter case. */
final class BuiltIns {
  /** In the order of their slots. */
  static final List<String> VARIABLES = List.of("x1", "x2", "x3", "rho", "pi");

  static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          entry("sin", Math::sin),
          entry("cos", Math::cos),
          entry("tan", Math::tan),
          entry("asin", Math::asin),
          entry("acos", Math::acos),
          entry("atan", Math::atan),
          entry("sinh", Math::sinh),
          entry("cosh", Math::cosh),
          entry("tanh", Math::tanh),
          entry("exp", Math::exp),
          entry("log", Math::log),
          entry("ln", Math::log),
          entry("log10", Math::log10),
          entry("sqrt", Math::sqrt),
          entry("abs", Math::abs),
          entry("sign", Math::signum),
          entry("step", BuiltIns::step));

  static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of("min", Math::min, "max", Math::max, "pow", BuiltIns::power);

  static final List<String> FUNCTIONS =
      Stream.concat(UNARY.keySet().stream(), BINARY.keySet().stream()).sorted().toList();

  private BuiltIns() {}

  /** The spelling under which a built-in name is listed. */
  static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "ρ" -> "rho";
      case "π" -> "pi";
      default -> lower;
    };
  }

  /** Slots for one evaluation, with the variables filled in. */
  static double[] slotsAt(double x1, double x2, double x3, int slotCount) {
    double[] slots = new double[slotCount];
    slots[0] = x1;
    slots[1] = x2;
    slots[2] = x3;
    slots[3] = new Point(x1, x2).rho();
    slots[4] = Math.PI;
    return slots;
  }

  /** Unlike Math.pow, this does not turn an undefined base into 1 at the power 0. */
  static double power(double base, double exponent) {
    return Double.isNaN(base) ? base : Math.pow(base, exponent);
  }

  private static double step(double v) {
    return Math.max(0, Math.signum(v));
  }
}
