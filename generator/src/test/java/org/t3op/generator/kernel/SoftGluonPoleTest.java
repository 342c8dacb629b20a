package org.t3op.generator.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.t3op.generator.preset.Preset;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;

/**
 * The kernels against the evolution on the line x2 = 0 in closed form, as docs/physics.md gives it.
 * That form shares no formula and no quadrature with them.
 */
class SoftGluonPoleTest {
  private static final KernelBlocks BLOCKS = new KernelBlocks(Colours.of(/* largeNc= */ false));
  private static final double NC = 3;
  private static final double CF = 4.0 / 3;

  private static final HexagonFunction T = withSymmetry(1, (a, b, c) -> 1 + 2 * a + 3 * a * b * b);
  private static final HexagonFunction DT = withSymmetry(-1, (a, b, c) -> b - 2 * a * a + a * b);
  private static final HexagonFunction E = withSymmetry(1, (a, b, c) -> 2 - c + 4 * a * a * b);
  private static final HexagonFunction T3F_PLUS =
      (a, b, c) -> dome(a, b, c) * (a - c) * (1 + 2 * b * b + a * c);
  private static final HexagonFunction T3F_MINUS =
      (a, b, c) -> dome(a, b, c) * (0.7 - b * b + 3 * a * c);

  @ParameterizedTest
  @CsvSource({"0.02, 1", "0.1, -1", "0.3, 1", "0.3, -1", "0.8, 1", "-0.05, -1", "-0.3, 1"})
  void theQiuStermanFunctionEvolvesFromQuarks(double x, int side) {
    HexagonFunction plus = slope(BLOCKS.nonSinglet(), quark(1));
    HexagonFunction minus = slope(BLOCKS.nonSinglet(), quark(-1));
    double expected =
        splitting(T, x, z -> 1 + z * z)
            - NC * pole(T, x)
            + integral(
                x,
                xi -> {
                  double z = x / xi;
                  double hard = (1 + z) * T.at(-xi, xi - x, x) - (1 + z * z) * pole(T, xi);
                  return NC / 2 * (hard / (1 - z) - DT.at(-xi, xi - x, x))
                      + ((1 - 2 * z) * T.at(-x, xi, x - xi) + DT.at(-x, xi, x - xi)) / (2 * NC);
                });

    assertClose(inTBasis(plus, minus, x, side), expected);
  }

  @ParameterizedTest
  @CsvSource({"0.02, 1", "0.1, -1", "0.3, 1", "0.6, -1", "-0.05, -1", "-0.3, 1"})
  void theQiuStermanFunctionEvolvesFromGluons(double x, int side) {
    HexagonFunction plus = slope(BLOCKS.quarkFromGluon(1), gluon(T3F_PLUS, 1));
    HexagonFunction minus = slope(BLOCKS.quarkFromGluon(-1), gluon(T3F_MINUS, -1));
    double expected =
        integral(
            x,
            xi ->
                (1 - 2 * x / xi * (1 - x / xi))
                    / (4 * xi)
                    * (pole(T3F_PLUS, xi) + pole(T3F_MINUS, xi)));

    assertClose(inTBasis(plus, minus, x, side), expected);
  }

  @ParameterizedTest
  @CsvSource({"0.02, 1", "0.1, -1", "0.3, 1", "0.8, -1", "-0.05, -1", "-0.3, 1"})
  void theBoerMuldersFunctionEvolves(double x, int side) {
    double expected =
        splitting(E, x, z -> 2 * z)
            - NC * pole(E, x)
            + integral(
                x,
                xi -> {
                  double z = x / xi;
                  return NC * (E.at(-xi, xi - x, x) - z * pole(E, xi)) / (1 - z)
                      + (1 - z) * E.at(-x, xi, x - xi) / NC;
                });
    double x2 = side * 1e-10;

    assertClose(slope(BLOCKS.chiralOdd(), E).at(-x, x2, x - x2), expected);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(Math.abs(expected)).isGreaterThan(1e-3);
    assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
  }

  /** df/dt = −K f/2. */
  private static HexagonFunction slope(Kernel kernel, HexagonFunction f) {
    KernelQuadrature quadrature = new KernelQuadrature(kernel, Preset.STANDARD.mesh());
    return (x1, x2, x3) -> {
      double[] sum = {0};
      quadrature.evaluate(new Point(x1, x2), (a, b, w) -> sum[0] -= w * f.at(a, b, -a - b) / 2);
      return sum[0];
    };
  }

  /** T from S+ and S−, just beside the line, since single kernels have no value on it. */
  private static double inTBasis(HexagonFunction plus, HexagonFunction minus, double x, int side) {
    double a = -x;
    double b = side * 1e-10;
    double c = x - b;
    return (plus.at(a, b, c) + plus.at(c, b, a) + minus.at(a, b, c) - minus.at(c, b, a)) / 4;
  }

  private static HexagonFunction quark(int parity) {
    return (a, b, c) -> T.at(a, b, c) - DT.at(a, b, c) + parity * (T.at(c, b, a) + DT.at(c, b, a));
  }

  private static HexagonFunction gluon(HexagonFunction t3f, int parity) {
    return (a, b, c) -> t3f.at(a, b, c) - parity * (t3f.at(a, c, b) - t3f.at(b, a, c));
  }

  private static double splitting(HexagonFunction f, double x, DoubleUnaryOperator numerator) {
    DoubleUnaryOperator subtracted =
        xi ->
            (numerator.applyAsDouble(x / xi) * pole(f, xi) - 2 * x / xi * pole(f, x))
                / (1 - x / xi);
    return CF * (integral(x, subtracted) + (2 * Math.log(1 - Math.abs(x)) + 1.5) * pole(f, x));
  }

  /** ∫ dξ/ξ from x to the sign of x, by the midpoint rule. */
  private static double integral(double x, DoubleUnaryOperator integrand) {
    int steps = 100_000;
    double step = -Math.log(Math.abs(x)) / steps;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      sum += step * integrand.applyAsDouble(x * Math.exp((i + 0.5) * step));
    }
    return sum;
  }

  private static double pole(HexagonFunction f, double x) {
    return f.at(-x, 0, x);
  }

  /** A function with f(−321) = sign · f(123). */
  private static HexagonFunction withSymmetry(int sign, HexagonFunction f) {
    return (a, b, c) -> dome(a, b, c) * (f.at(a, b, c) + sign * f.at(-c, -b, -a));
  }

  private static double dome(double a, double b, double c) {
    return (1 - a * a) * (1 - b * b) * (1 - c * c);
  }
}
