package org.t3op.observable;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.t3op.coupling.Scale;
import org.t3op.internal.Code;
import org.t3op.internal.Remedy;
import org.t3op.internal.Rounded;
import org.t3op.internal.integral.G2Weights;
import org.t3op.internal.integral.G2Weights.Profile;
import org.t3op.internal.integral.RadialDerivative;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Weigher.Derivative;

/**
 * How the target's mass M enters the twist-3 part of a structure function, after Blümlein and
 * Tkabladze. Most programs need only {@link FunctionOfX#withTargetMass}. Immutable.
 *
 * <p>With r = √(1 + 4 M² x²/Q²), the function is a sum of three massless {@link #parts} at ξ =
 * 2x/(1 + r). Each is multiplied by a polynomial in 1/r, and the sum by a power of x.
 */
public final class TargetMass {
  /** The nucleon's mass M in GeV, which stands for every target. */
  public static final double NUCLEON_MASS = 0.938;

  // A row for each of ḡ2, I0 and I1, and a column for each power of 1/r. D = ḡ2 + I0, γ² = r² − 1.

  /** g1 = γ² {D/r³ − [3 I0 − (3 − r²)/r · I1]/r⁴}. */
  static final TargetMass IN_G1 =
      new TargetMass(
          0, new double[][] {{0, 1, 0, -1, 0, 0}, {0, 1, -3, -1, 3, 0}, {0, -1, 0, 4, 0, -3}});

  /** g2 = D/r³ − [(3 − 2r²) I0 + 3γ²/r · I1]/r⁴. */
  static final TargetMass IN_G2 =
      new TargetMass(
          0, new double[][] {{0, 0, 0, 1, 0, 0}, {0, 0, 2, 1, -3, 0}, {0, 0, 0, -3, 0, 3}});

  /** Apart from the constants above, since FunctionOfX needs those to make its own. */
  private static final class Parts {
    static final List<FunctionOfX> ALL = List.of(FunctionOfX.G2, integral(0), integral(1));

    private static FunctionOfX integral(int n) {
      return new FunctionOfX(
          "g2-i" + n,
          "I" + n,
          "the integral I%s of g2 that the target's mass brings in".formatted(n),
          FunctionOfX.Kind.STRUCTURE_FUNCTION,
          (target, x) -> massless(target, x, part -> part == n + 1 ? 1 : 0));
    }
  }

  private final int power;
  private final double[][] coefficients;

  private TargetMass(int power, double[][] coefficients) {
    this.power = power;
    this.coefficients = coefficients;
  }

  /** For ofG1 · g1 + ofG2 · g2, which then takes one quadrature and not two. */
  static TargetMass inSum(double ofG1, double ofG2) {
    double[][] sum = new double[IN_G1.coefficients.length][IN_G1.coefficients[0].length];
    for (int part = 0; part < sum.length; part++) {
      Vectors.addScaled(ofG1, IN_G1.coefficients[part], sum[part]);
      Vectors.addScaled(ofG2, IN_G2.coefficients[part], sum[part]);
    }
    return new TargetMass(0, sum);
  }

  TargetMass timesX() {
    return new TargetMass(power + 1, coefficients);
  }

  /**
   * {@return Nachtmann's variable ξ, which is a little below x}
   *
   * @param x Bjorken x
   * @param q2 Q² in GeV²
   */
  public static double nachtmann(double x, double q2) {
    return 2 * x / (1 + r(x, q2));
  }

  static double gammaSquared(double x, double q2) {
    return 4 * NUCLEON_MASS * NUCLEON_MASS * x * x / q2;
  }

  private static double r(double x, double q2) {
    return Math.sqrt(1 + gammaSquared(x, q2));
  }

  /**
   * {@return the massless ḡ2, I0 and I1} With D(z) = ḡ2(z) + ∫ ḡ2 dy/z over z &lt; y &lt; 1, I_n(ξ)
   * = ∫ dz/z · lnⁿ(z/ξ) D(z) over ξ &lt; z &lt; 1.
   */
  public static List<FunctionOfX> parts() {
    return Parts.ALL;
  }

  /** {@return the power of x that multiplies the sum} */
  public int power() {
    return power;
  }

  /** {@return a new array with a row for each part, and a column for each power of 1/r from 0} */
  public double[][] coefficients() {
    return Arrays.stream(coefficients).map(double[]::clone).toArray(double[][]::new);
  }

  /**
   * {@return all that multiplies one part, the power of x included}
   *
   * @param part its place in {@link #parts}
   * @param x Bjorken x
   * @param q2 Q² in GeV²
   */
  public double factor(int part, double x, double q2) {
    return Math.pow(x, power) * polynomial(part, 1 / r(x, q2));
  }

  private double polynomial(int part, double s) {
    double sum = 0;
    for (int j = coefficients[part].length - 1; j >= 0; j--) {
      sum = sum * s + coefficients[part][j];
    }
    return sum;
  }

  /** x d/dx of the polynomial in s = 1/r, where x ds/dx = −s (1 − s²). */
  private double polynomialSlope(int part, double s) {
    double sum = 0;
    for (int j = coefficients[part].length - 1; j >= 0; j--) {
      sum = sum * s + j * coefficients[part][j];
    }
    return -(1 - s * s) * sum;
  }

  boolean isZeroWithoutMass() {
    return Arrays.stream(coefficients).allMatch(row -> Arrays.stream(row).sum() == 0);
  }

  Weigher massless(Combination target, double x) {
    return massless(target, x, part -> polynomial(part, 1)).timesPower(x, power);
  }

  private static Weigher massless(Combination target, double x, IntToDoubleFunction multiples) {
    return Integrand.sPlus(target).weighedAt(x, -1, (mesh, at) -> sumOfParts(mesh, at, multiples));
  }

  Weigher at(Combination target, double x, double q2) {
    return Integrand.sPlus(target)
        .weighedAsFunctionOfX((mesh, derivative) -> nodeWeights(mesh, derivative, x, q2))
        .timesPower(x, power);
  }

  /** Without the power of x. The array may be shared: read only. */
  double[] nodeWeights(Mesh mesh, Derivative derivative, double x, double q2) {
    double s = 1 / r(x, q2);
    double xi = nachtmann(x, q2);
    double[] value = sumOfParts(mesh, xi, part -> polynomial(part, s));
    if (derivative == Derivative.NONE) {
      return value;
    }
    // r depends on x²/Q² alone; d ln ξ/d ln x = s, and d ln ξ/d ln Q² = (1 − s)/2.
    boolean inX = derivative == Derivative.IN_LN_X;
    double[] sum = new double[value.length];
    Vectors.addScaled(inX ? s : (1 - s) / 2, RadialDerivative.weights(mesh, value, -1), sum);
    Vectors.addScaled(inX ? 1 : -0.5, sumOfParts(mesh, xi, part -> polynomialSlope(part, s)), sum);
    return sum;
  }

  /** One quadrature gives any sum of the three, since I0 = D − ḡ2 and I1 = I0 − ∫ ḡ2/y dy. */
  private static double[] sumOfParts(Mesh mesh, double xi, IntToDoubleFunction multiples) {
    double ofI1 = multiples.applyAsDouble(2);
    double ofD = multiples.applyAsDouble(1) + ofI1;
    return G2Weights.of(mesh, new Profile(xi, multiples.applyAsDouble(0) - ofD, ofD, 0 - ofI1));
  }

  static void requireReach(Mesh mesh, String name, double x, Scale scale) {
    double xi = nachtmann(x, scale.q2());
    if (xi < mesh.rhoMin()) {
      throw Code.SMALL_X.refusal(
          ("With the target's mass, %s at x = %s needs the functions at xi = %s, below the table's"
                  + " rho_min = %s. Leave it out, or %s.")
              .formatted(name, x, Rounded.upperLimit(xi), mesh.rhoMin(), Remedy.SMALLER_X));
    }
  }
}
