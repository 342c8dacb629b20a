package org.t3op.generator.kernel;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.t3op.generator.kernel.Kernel.Operand;
import org.t3op.generator.kernel.Kernel.Path;
import org.t3op.generator.kernel.Kernel.Term;
import org.t3op.hexagon.Point;
import org.t3op.internal.integral.GaussRule;
import org.t3op.internal.integral.Ray;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Symmetry;

/** Turns (K f)(x) into a weighted sum of values of f. Terms on one ray share its points. */
public final class KernelQuadrature {
  /** Receives the summand weight · f(x1, x2). */
  @FunctionalInterface
  public interface Sink {
    void add(double x1, double x2, double weight);
  }

  private final Mesh mesh;
  private final GaussRule rule;
  private final double local;
  private final Map<Path, List<Term>> termsOnPath;

  public KernelQuadrature(Kernel kernel, Mesh mesh) {
    this.mesh = mesh;
    // The uniform grid's pieces are short, and its interpolant is linear on them.
    rule = new GaussRule(mesh.hasEdgesAlongRings() ? 8 : 20);
    local = kernel.local();
    termsOnPath =
        kernel.terms().stream().collect(groupingBy(Term::path, LinkedHashMap::new, toList()));
  }

  /** The point must be inside the hexagon, and off the lines x_i = 0. */
  public void evaluate(Point point, Sink sink) {
    sink.add(point.x1(), point.x2(), local);
    termsOnPath.forEach((path, terms) -> integrate(path.image().apply(point), path, terms, sink));
  }

  private void integrate(Point start, Path path, List<Term> termList, Sink sink) {
    Term[] terms = termList.toArray(Term[]::new);
    double x = Symmetry.fraction(start, path.a());
    double y = Symmetry.fraction(start, path.b());
    double fixed = Symmetry.fraction(start, 6 - path.a() - path.b());
    Ray ray = new Ray(x, y, Math.signum(x));
    double[] atStart = {tail(terms, ray)};
    ray.integrate(
        mesh,
        rule,
        Math.min(Math.abs(x), Math.abs(y)),
        (d, step) -> {
          double direct = 0;
          double exchanged = 0;
          for (Term term : terms) {
            double weight = ray.direction() * step * term.factor() * term.integrand().at(x, y, d);
            switch (term.operand()) {
              case DIRECT -> direct += weight;
              case EXCHANGED -> exchanged += weight;
              case SUBTRACTED -> {
                direct -= weight;
                atStart[0] += weight;
              }
            }
          }
          emit(path, x + d, y - d, fixed, direct, sink);
          emit(path, y - d, x + d, fixed, exchanged, sink);
        });
    sink.add(start.x1(), start.x2(), atStart[0]);
  }

  /** The weight of f(x, y) from beyond the edge X_e: −ln(1 − x/X_e) for each subtracted term. */
  private static double tail(Term[] terms, Ray ray) {
    double factor = 0;
    for (Term term : terms) {
      factor += term.operand() == Operand.SUBTRACTED ? term.factor() : 0;
    }
    return factor * StrictMath.log1p(Math.abs(ray.x()) / ray.length());
  }

  private static void emit(
      Path path, double xa, double xb, double fixed, double weight, Sink sink) {
    if (weight != 0) {
      sink.add(
          path.a() == 1 ? xa : path.b() == 1 ? xb : fixed,
          path.a() == 2 ? xa : path.b() == 2 ? xb : fixed,
          weight);
    }
  }
}
