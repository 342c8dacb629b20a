package org.t3op.generator.kernel;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.t3op.internal.symmetry.Symmetry;

/** An integral operator on the hexagon: a sum of integrals along rays, and a multiple of f. */
public record Kernel(List<Term> terms, double local) {
  /** The weight of f(X, Y) at X = x + d, Y = y − d, on the ray from x away from zero. */
  @FunctionalInterface
  interface Integrand {
    double at(double x, double y, double d);
  }

  /** What the integrand multiplies. */
  enum Operand {
    /** f(X, Y). */
    DIRECT,
    /** f(Y, X). */
    EXCHANGED,
    /** f(x, y) − f(X, Y), where f(x, y) goes on past the edge with the weight x/(X d). */
    SUBTRACTED
  }

  /** The ray on which x_a moves away from zero and x_b gives way, from the point's image. */
  record Path(Symmetry image, int a, int b) {}

  record Term(double factor, Path path, Integrand integrand, Operand operand) {}

  static Kernel ray(int a, int b, Operand operand, Integrand integrand) {
    return new Kernel(
        List.of(new Term(1, new Path(Symmetry.IDENTITY, a, b), integrand, operand)), 0);
  }

  static Kernel multipleOfIdentity(double factor) {
    return new Kernel(List.of(), factor);
  }

  static Kernel sum(Kernel... kernels) {
    return new Kernel(
        Stream.of(kernels).flatMap(kernel -> kernel.terms.stream()).toList(),
        Stream.of(kernels).mapToDouble(Kernel::local).sum());
  }

  Kernel times(double factor) {
    Kernel scaled = map(t -> new Term(factor * t.factor, t.path, t.integrand, t.operand));
    return new Kernel(factor == 0 ? List.of() : scaled.terms, factor * local);
  }

  /** k·P: the kernel on the function that has the pair's arguments exchanged. */
  Kernel exchanged() {
    return map(t -> new Term(t.factor, t.path, t.integrand, Operand.EXCHANGED));
  }

  /** The result at the point (x1, x3, x2), for a kernel with no multiple of f. */
  Kernel at132() {
    Symmetry image = Symmetry.of("132");
    return map(
        t -> new Term(t.factor, new Path(image, t.path.a, t.path.b), t.integrand, t.operand));
  }

  private Kernel map(UnaryOperator<Term> change) {
    return new Kernel(terms.stream().map(change).toList(), local);
  }
}
