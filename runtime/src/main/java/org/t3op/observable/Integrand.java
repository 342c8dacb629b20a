package org.t3op.observable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.integral.RadialDerivative;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Symmetry;
import org.t3op.observable.Weigher.Derivative;

/** The sum of functions to which an observable applies its node weights. */
final class Integrand {
  private static final Symmetry REFLECTION = Symmetry.of("-123");

  /** factor · function(123), or factor · function(-123) if it is reflected. */
  private record Term(double factor, Correlator function, boolean reflected) {}

  private final List<Term> terms = new ArrayList<>();

  private Integrand() {}

  static Integrand of(Correlator function) {
    Integrand sum = new Integrand();
    sum.terms.add(new Term(1, function, /* reflected= */ false));
    return sum;
  }

  /** S+, which is the same for a quark and its antiquark. */
  static Integrand sPlus(Combination target) {
    return new Integrand().add(Family.S_PLUS, target::quarkWeight, /* reflected= */ false);
  }

  /** Y = T − DT = (S+ + S−)/2 for a quark, and Y(-123) = (S+ − S−)/2 for an antiquark. */
  static Integrand y(Combination target) {
    ToDoubleFunction<Flavour> even = f -> (target.quarkWeight(f) + target.antiquarkWeight(f)) / 2;
    ToDoubleFunction<Flavour> odd = f -> (target.quarkWeight(f) - target.antiquarkWeight(f)) / 2;
    return new Integrand()
        .add(Family.S_PLUS, even, /* reflected= */ false)
        .add(Family.S_MINUS, odd, /* reflected= */ false);
  }

  /** T, E or H for a quark, and T(-123), E(-123) or −H(-123) for an antiquark. */
  static Integrand of(Family family, Combination target) {
    int sign = family == Family.H ? -1 : 1;
    return new Integrand()
        .add(family, target::quarkWeight, /* reflected= */ false)
        .add(family, f -> sign * target.antiquarkWeight(f), /* reflected= */ true);
  }

  private Integrand add(Family family, ToDoubleFunction<Flavour> factors, boolean reflected) {
    for (Flavour flavour : Flavour.values()) {
      double factor = factors.applyAsDouble(flavour);
      if (factor != 0) {
        terms.add(new Term(factor, family.member(flavour), reflected));
      }
    }
    return this;
  }

  Weigher weighedBy(Function<Mesh, double[]> nodeWeights) {
    return weighedAsFunctionOfX((mesh, derivative) -> nodeWeights.apply(mesh))
        .only(Derivative.NONE);
  }

  /**
   * For an integral that has no scale but x, and is xⁿ times an integral of f(x u) over u. Its x
   * d/dx is n times itself, plus the same integral of ρ ∂f/∂ρ.
   */
  Weigher weighedAt(double x, int n, BiFunction<Mesh, Double, double[]> nodeWeights) {
    return weighedAsFunctionOfX(
        (mesh, derivative) ->
            switch (derivative) {
              case NONE -> nodeWeights.apply(mesh, x);
              case IN_LN_X -> RadialDerivative.weights(mesh, nodeWeights.apply(mesh, x), n);
              case IN_LN_Q2 -> new double[mesh.nodeCount()];
            });
  }

  Weigher weighedAsFunctionOfX(BiFunction<Mesh, Derivative, double[]> nodeWeights) {
    return new Weigher(
        terms.stream().map(Term::function).collect(Collectors.toSet()),
        /* isOfX= */ true,
        (mesh, derivative, factor, vector) -> {
          double[] weights = nodeWeights.apply(mesh, derivative);
          for (Term term : terms) {
            double[] onFunction = term.reflected ? reflected(mesh, weights) : weights;
            mesh.layout().addWeights(term.function, factor * term.factor, onFunction, vector);
          }
        });
  }

  private static double[] reflected(Mesh mesh, double[] weights) {
    int[] images = mesh.images(REFLECTION);
    double[] moved = new double[weights.length];
    for (int node = 0; node < weights.length; node++) {
      moved[images[node]] = weights[node];
    }
    return moved;
  }
}
