package org.t3op.internal.integral;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;

/**
 * Twist-3 g2 of one flavour as weights on the node values of S+.
 *
 * <p>With a = x3 and b = −x1, g2(x) = ½ ∫ db ∫ da ω ∂S/∂a, where ω = [φ(a) − φ(b)]/(b − a) and φ(z)
 * = θ(z − x)/z. Each side of the step at a = x is integrated by parts, with S(x) subtracted, which
 * tames the growth of ω at a = b = x and needs no derivative of the interpolant.
 *
 * <p>The integrals of g2 over x that the target's mass brings in differ only in φ.
 */
public final class G2Weights {
  /** How close to b = x, relative to x, the grading goes; the singularity there is a logarithm. */
  private static final double CLOSEST = 1e-4;

  /**
   * φ(z) = θ(z − x) [ofG2/z + ofD/x + ofLog · ln(z/x)/z]. The three terms give g2(x), D(x) = g2(x)
   * + ∫ g2 dy/x and ∫ g2/y dy, with the integrals over x < y < 1.
   */
  public record Profile(double x, double ofG2, double ofD, double ofLog) {
    /** z φ(z), for z > x. */
    double numerator(double z) {
      return ofG2 + ofLog * log(z) + ofD * z / x;
    }

    /** ln(z/x), if it is needed. */
    double log(double z) {
      return ofLog == 0 ? 0 : Math.log(z / x);
    }
  }

  private record Bin(int power, double xMin, double xMax) {}

  private final Mesh mesh;
  private final Profile phi;
  private final double x;
  private final GaussRule rule;
  private final Mesh.PointSink points;

  private G2Weights(Mesh mesh, Profile phi, Mesh.PointSink points) {
    this.mesh = mesh;
    this.phi = phi;
    x = phi.x;
    rule = GaussRule.on(mesh);
    this.points = points;
  }

  /** For ρ_min ≤ x ≤ 1. All targets and scales share the array: read only. */
  public static double[] at(Mesh mesh, double x) {
    return of(mesh, new Profile(x, 1, 0, 0));
  }

  /** For ρ_min ≤ x ≤ 1. The array is shared: read only. */
  public static double[] of(Mesh mesh, Profile phi) {
    DoubleFunction<double[]> quadrature =
        x -> {
          Profile moved = new Profile(x, phi.ofG2, phi.ofD, phi.ofLog);
          return mesh.nodeWeights(points -> new G2Weights(mesh, moved, points).integrate());
        };
    return mesh.recentWeights(phi, () -> EdgeGap.bridged(mesh, phi.x, quadrature));
  }

  private void integrate() {
    if (x < 1) {
      double[] cuts = outerCuts();
      rule.integrate(x - 1, x, cuts, this::addBelow);
      rule.integrate(x, 1, cuts, this::addAbove);
    }
  }

  /** ∫ xⁿ g2 dx from xMin to xMax, both within ρ_min and 1. The array is shared: read only. */
  public static double[] integral(Mesh mesh, int n, double xMin, double xMax) {
    return mesh.recentWeights(
        new Bin(n, xMin, xMax), () -> integral(mesh, n, xMin, xMax, x -> at(mesh, x)));
  }

  /** ∫ xⁿ g dx, for a g with the given node weights. */
  public static double[] integral(
      Mesh mesh, int n, double xMin, double xMax, DoubleFunction<double[]> g) {
    double[] sum = new double[mesh.nodeCount()];
    double[] cuts = DoubleStream.iterate(0.6, x -> x > xMin, x -> x / 3).toArray();
    GaussRule.Visitor add =
        (x, weight) -> Vectors.addScaled(weight * Math.pow(x, n), g.apply(x), sum);
    new GaussRule(12).integrate(xMin, xMax, cuts, add);
    return sum;
  }

  /** Where the line a = x crosses x1 = 0 or an edge, and graded towards b = x and b = 0. */
  private double[] outerCuts() {
    DoubleStream edges =
        Arrays.stream(mesh.radialEdges())
            .filter(edge -> edge > x || mesh.hasEdgesAlongRings())
            .flatMap(edge -> DoubleStream.of(edge, x - edge));
    DoubleStream graded =
        Arrays.stream(GaussRule.graded(CLOSEST * x, 1)).flatMap(d -> DoubleStream.of(x - d, x + d));
    return DoubleStream.concat(DoubleStream.of(0), DoubleStream.concat(edges, graded)).toArray();
  }

  /** b < x: ω = φ(a)/(b − a) for a > x, and 0 otherwise. */
  private void addBelow(double b, double weight) {
    double constant = phi.ofD / x;
    addHalfLine(
        b,
        1,
        weight,
        a -> phi.numerator(a) / (a * (b - a)),
        a ->
            ((phi.ofG2 + phi.ofLog * phi.log(a)) * (2 * a - b)
                    + phi.ofLog * (b - a)
                    + constant * a * a)
                / square(a * (b - a)));
  }

  /**
   * b > x: ω = φ(b)/(a − b) for a < x. For a > x it is [ofG2 + ofLog · (ln(b/x) − h(a/b))]/(a b),
   * with h(v) = ln v/(v − 1), which leaves no cancellation at a = b.
   */
  private void addAbove(double b, double weight) {
    double level = phi.ofG2 + phi.ofLog * phi.log(b);
    boolean hasLog = phi.ofLog != 0;
    addHalfLine(
        b,
        1,
        weight,
        a -> (level - (hasLog ? phi.ofLog * logQuotient(a / b) : 0)) / (a * b),
        a -> -(level + (hasLog ? phi.ofLog * logQuotientSlope(a / b) : 0)) / (a * a * b));
    double atB = phi.numerator(b);
    addHalfLine(b, -1, weight, a -> atB / (b * (a - b)), a -> -atB / (b * square(a - b)));
  }

  /** h(v). */
  private static double logQuotient(double v) {
    return v == 1 ? 1 : Math.log(v) / (v - 1);
  }

  /** v h′(v) − h(v), whose terms cancel near v = 1. */
  private static double logQuotientSlope(double v) {
    double u = v - 1;
    return Math.abs(u) < 1e-3
        ? -1.5 + u * (2.0 / 3 - u * (5.0 / 12 - 0.3 * u))
        : (u - (u + v) * Math.log(v)) / (u * u);
  }

  /** ∫ ω ∂S/∂a = −∫ ω′ [S − S(x)] ∓ ω(edge) S(x), from a = x upwards or downwards. */
  private void addHalfLine(
      double b,
      int direction,
      double weight,
      DoubleUnaryOperator omega,
      DoubleUnaryOperator slope) {
    Ray ray = new Ray(x, b - x, direction);
    double[] atStart = {-direction * omega.applyAsDouble(x + direction * ray.length())};
    boolean nearPole = (b - x) * direction < 0;
    ray.integrate(
        mesh,
        rule,
        3 * (nearPole ? Math.min(x, Math.abs(b - x)) : x),
        (d, step) -> {
          double term = step * slope.applyAsDouble(x + d);
          atStart[0] += term;
          points.add(-b, b - x - d, -term * weight / 2);
        });
    points.add(-b, b - x, atStart[0] * weight / 2);
  }

  private static double square(double value) {
    return value * value;
  }
}
