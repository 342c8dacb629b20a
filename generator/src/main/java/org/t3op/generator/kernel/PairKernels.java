package org.t3op.generator.kernel;

import java.util.function.DoubleBinaryOperator;
import org.t3op.generator.kernel.Kernel.Integrand;
import org.t3op.generator.kernel.Kernel.Operand;

/**
 * The elementary kernels on an ordered pair (a, b), with x = x_a, y = x_b and s = x + y. The
 * formulas are in docs/physics.md; u and v stand for its X and Y.
 */
final class PairKernels {
  /** A or B, for x and y of the same sign; z is the fraction that runs. */
  @FunctionalInterface
  private interface SameSign {
    double at(double x, double y, double s, double z);
  }

  /** C = A − B, for opposite signs. It has no pole at s = 0. */
  @FunctionalInterface
  private interface OppositeSign {
    double at(double x, double y, double d, double u, double v);
  }

  private PairKernels() {}

  /** ∫ x/(X (X − x)) · [f(x, y) − f(X, Y)]. */
  static Kernel softQuark(int a, int b) {
    return Kernel.ray(a, b, Operand.SUBTRACTED, (x, y, d) -> x / ((x + d) * d));
  }

  /** ∫ x/X² · f(X, Y). */
  static Kernel exchange(int a, int b) {
    return Kernel.ray(a, b, Operand.DIRECT, (x, y, d) -> x / square(x + d));
  }

  static Kernel softGluon(int a, int b) {
    return Kernel.sum(softQuark(a, b), exchange(a, b));
  }

  /** factor(x, y) · Θ ∫ f over the whole line, which is the two rays together. */
  static Kernel whole(int a, int b, DoubleBinaryOperator factor) {
    SameSign weight = (x, y, s, z) -> factor.applyAsDouble(x, y);
    return form(a, b, weight, weight, (x, y, d, u, v) -> 0);
  }

  static Kernel qgPlus(int a, int b) {
    return form(
        a,
        b,
        (x, y, s, u) -> x * (x + 2 * y) / (2 * s * s * u),
        (x, y, s, v) -> y * y * (s + v) / (2 * square(s * v)),
        (x, y, d, u, v) -> d * (d - 2 * y) / (2 * u * v * v));
  }

  static Kernel qgMinus(int a, int b) {
    return form(
        a,
        b,
        (x, y, s, u) -> x * (u * (x + 2 * y) - x * s) / (2 * square(s * u)),
        (x, y, s, v) -> y * y / (2 * s * s * v),
        (x, y, d, u, v) -> -d * d / (2 * u * u * v));
  }

  static Kernel qqPlus(int a, int b) {
    SameSign weight = (x, y, s, u) -> x / (s * u);
    return form(a, b, weight, mirror(1, weight), (x, y, d, u, v) -> -d / (u * v));
  }

  static Kernel ggPlus(int a, int b) {
    SameSign weight =
        (x, y, s, u) -> x * x * (u * (x + 3 * y) + s * (2 * x + 3 * y)) / (6 * s * square(s * u));
    return form(
        a,
        b,
        weight,
        mirror(1, weight),
        (x, y, d, u, v) -> d * (d * d + 3 * d * (x - y) - 6 * x * y) / (6 * square(u * v)));
  }

  static Kernel ggTilde(int a, int b) {
    SameSign weight = (x, y, s, u) -> x * x * (u * (x + 3 * y) - x * s) / (6 * s * square(s * u));
    return form(
        a, b, weight, mirror(1, weight), (x, y, d, u, v) -> d * d * d / (6 * square(u * v)));
  }

  static Kernel vPlus(int a, int b) {
    SameSign weight = (x, y, s, u) -> -x * y * (s + 2 * u) / (s * square(s * u));
    return form(a, b, weight, mirror(-1, weight), (x, y, d, u, v) -> -x * y / square(u * v));
  }

  static Kernel vMinus(int a, int b) {
    SameSign weight = (x, y, s, u) -> x * (x * s - 2 * y * u) / (s * square(s * u));
    return form(a, b, weight, mirror(-1, weight), (x, y, d, u, v) -> d * d / square(u * v));
  }

  static Kernel wPlus(int a, int b) {
    return form(a, b, (x, y, s, u) -> -0.5, (x, y, s, v) -> 0.5, (x, y, d, u, v) -> -1);
  }

  static Kernel wMinus(int a, int b) {
    SameSign weight = (x, y, s, u) -> 0.5 - x * x / (s * u);
    return form(a, b, weight, mirror(-1, weight), (x, y, d, u, v) -> -d * d / (u * v));
  }

  static Kernel d(int a, int b) {
    return form(a, b, (x, y, s, u) -> 0, (x, y, s, v) -> 1, (x, y, d, u, v) -> -1);
  }

  /** B(x, y, Y) = sign · A(y, x, Y). */
  private static SameSign mirror(int sign, SameSign alongX) {
    return (first, second, s, z) -> sign * alongX.at(second, first, s, z);
  }

  /** ∫_x A f + ∫_y B f if x and y have the same sign, and ∫_x C f otherwise. */
  private static Kernel form(int a, int b, SameSign alongX, SameSign alongY, OppositeSign across) {
    Integrand fromX =
        (x, y, d) -> x * y > 0 ? alongX.at(x, y, x + y, x + d) : across.at(x, y, d, x + d, y - d);
    Integrand fromY = (y, x, d) -> x * y > 0 ? alongY.at(x, y, x + y, y + d) : 0;
    return Kernel.sum(
        Kernel.ray(a, b, Operand.DIRECT, fromX), Kernel.ray(b, a, Operand.DIRECT, fromY));
  }

  private static double square(double value) {
    return value * value;
  }
}
