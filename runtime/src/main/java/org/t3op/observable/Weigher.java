package org.t3op.observable;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.mesh.Mesh;

/**
 * Works out an observable's weights when they are needed, so that it need not hold them.
 *
 * @param functions those that the weights are on, in either basis
 * @param isOfX whether it is a function of x, so that the adder also knows the derivatives
 */
record Weigher(Set<Correlator> functions, boolean isOfX, Adder adder) {
  /** The value, or one of its derivatives with the correlation functions held fixed. */
  enum Derivative {
    NONE,
    IN_LN_X,
    IN_LN_Q2
  }

  /** Adds factor times the weights to a vector that has an entry for each unknown. */
  interface Adder {
    void add(Mesh mesh, Derivative derivative, double factor, double[] vector);
  }

  Weigher {
    functions = Set.copyOf(functions);
  }

  Weigher plus(Weigher other) {
    return new Weigher(
        Stream.concat(functions.stream(), other.functions.stream()).collect(Collectors.toSet()),
        isOfX && other.isOfX,
        (mesh, derivative, factor, vector) -> {
          adder.add(mesh, derivative, factor, vector);
          other.adder.add(mesh, derivative, factor, vector);
        });
  }

  Weigher times(double multiple) {
    return new Weigher(
        functions,
        isOfX,
        (mesh, derivative, factor, vector) ->
            adder.add(mesh, derivative, factor * multiple, vector));
  }

  /** Unlike a mere factor, xⁿ takes part in the derivative. */
  Weigher timesPower(double x, int n) {
    double power = Math.pow(x, n);
    return new Weigher(
        functions,
        isOfX,
        (mesh, derivative, factor, vector) -> {
          adder.add(mesh, derivative, factor * power, vector);
          if (derivative == Derivative.IN_LN_X && n != 0) {
            adder.add(mesh, Derivative.NONE, factor * n * power, vector);
          }
        });
  }

  /** The value or a derivative as a plain number, which has no derivatives in turn. */
  Weigher only(Derivative chosen) {
    return new Weigher(
        functions,
        /* isOfX= */ false,
        (mesh, none, factor, vector) -> adder.add(mesh, chosen, factor, vector));
  }
}
