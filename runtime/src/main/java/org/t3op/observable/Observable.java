package org.t3op.observable;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Weigher.Derivative;

/**
 * A dimensionless number that is linear in the correlation functions. {@link Observables} and
 * {@link FunctionOfX} make them. An observable is small. One that is evaluated again and again
 * remembers its weights while memory allows, so keep it for reuse. Immutable and safe to share
 * between threads.
 */
public final class Observable {
  private record LastUse(Mesh mesh, @Nullable SoftReference<double[]> weights) {}

  private final String description;
  private final Consumer<Mesh> checker;
  private final Weigher weigher;
  private final List<Observable> tails;
  private final @Nullable Scale scale;
  private volatile @Nullable LastUse lastUse;

  /** The weigher is called only with a mesh that the checker has not refused. */
  Observable(String description, Consumer<Mesh> checker, Weigher weigher, List<Observable> tails) {
    this(description, checker, weigher, tails, null);
  }

  Observable(
      String description,
      Consumer<Mesh> checker,
      Weigher weigher,
      List<Observable> tails,
      @Nullable Scale scale) {
    this.scale = scale;
    this.description = description;
    this.checker = checker;
    this.weigher = weigher;
    this.tails = tails;
  }

  /**
   * {@return the observable's value}
   *
   * @param functions the functions at some scale
   * @throws BadInputException if the observable needs a point below the grid's ρ_min
   */
  public double of(Correlators functions) {
    return Vectors.dot(reusedWeights(Mesh.of(functions.grid())), functions.toVector());
  }

  /**
   * Estimates how much an integral misses by stopping at the grid's ρ_min. It is a bound as long as
   * the integrand per unit of ln ρ falls at least like √ρ below there.
   *
   * @param functions the functions at some scale
   * @return an absolute amount; zero for an observable that doesn't reach below ρ_min
   */
  public double mayMiss(Correlators functions) {
    return tails.stream().mapToDouble(tail -> Math.abs(tail.of(functions))).sum();
  }

  /** {@return the functions, at its own scale, that it is a sum over; an unmodifiable set} */
  public Set<Correlator> functions() {
    return weigher.functions();
  }

  /** {@return the observables whose absolute values add up to mayMiss} */
  public List<Observable> tails() {
    return tails;
  }

  /**
   * {@return a new array of the derivatives with respect to each of the grid's unknowns}
   *
   * @param grid a table's grid
   */
  public double[] weights(Grid grid) {
    check(grid);
    Mesh mesh = Mesh.of(grid);
    double[] vector = new double[mesh.layout().size()];
    weigher.adder().add(mesh, Derivative.NONE, 1, vector);
    return vector;
  }

  /**
   * Refuses a grid on which this observable has no value, without computing any weights.
   *
   * @param grid a table's grid
   * @throws BadInputException if the observable needs a point below the grid's ρ_min
   */
  public void check(Grid grid) {
    checker.accept(Mesh.of(grid));
  }

  /**
   * {@return the sum of two observables}
   *
   * @param other the one to add
   */
  public Observable plus(Observable other) {
    if (scale != null && other.scale != null && scale.q2() != other.scale.q2()) {
      throw new BadInputException(
          "%s and %s belong to different scales. Add their values instead.".formatted(this, other));
    }
    return new Observable(
        description + " + " + other.description,
        checker.andThen(other.checker),
        weigher.plus(other.weigher),
        Stream.concat(tails.stream(), other.tails.stream()).toList(),
        scale == null ? other.scale : scale);
  }

  /**
   * {@return a multiple of this observable}
   *
   * @param factor a finite number
   */
  public Observable times(double factor) {
    checkFactor(factor);
    return new Observable(
        factor + " * (" + description + ")",
        checker,
        weigher.times(factor),
        tails.stream().map(tail -> tail.times(factor)).toList(),
        scale);
  }

  /**
   * {@return whether it is the value of a function of x, or a sum of such, and so has derivatives}
   */
  public boolean isFunctionOfX() {
    return weigher.isOfX();
  }

  /**
   * {@return x d/dx of this function of x} A factor that {@link #times} gave counts as a constant.
   * The correlation functions must vanish at the hexagon's edge, and are used a little below ρ = x
   * too.
   *
   * @throws BadInputException unless {@link #isFunctionOfX}
   */
  public Observable derivativeInLnX() {
    return derivative("x d/dx ", Derivative.IN_LN_X);
  }

  /**
   * {@return the one scale at which it may be evaluated, if it holds the target's mass or is the
   * part of an asymmetry}
   */
  public Optional<Scale> scale() {
    return Optional.ofNullable(scale);
  }

  /**
   * {@return the part of d/d ln Q² that comes from the target's mass and not from evolution, if
   * there is one}
   *
   * @throws BadInputException if it has a {@link #scale}, but is no function of x
   */
  public Optional<Observable> explicitDerivativeInLnQ2() {
    return scale().map(own -> derivative("explicit d/d ln Q2 ", Derivative.IN_LN_Q2));
  }

  private Observable derivative(String symbol, Derivative derivative) {
    if (!isFunctionOfX()) {
      throw new BadInputException(
          description + " has no derivative. Only a function of x, such as sivers or g2, has one.");
    }
    return new Observable(
        symbol + "(" + description + ")", checker, weigher.only(derivative), tails, scale);
  }

  static void checkFactor(double factor) {
    if (!Double.isFinite(factor)) {
      throw new BadInputException("A factor can't be " + factor + ". Give a finite number.");
    }
  }

  Observable named(String name) {
    return new Observable(name, checker, weigher, tails, scale);
  }

  /** The same number, as one that holds at one scale only and has no derivatives. */
  Observable fixedAt(Scale only, String name) {
    return new Observable(name, checker, weigher.only(Derivative.NONE), tails, only);
  }

  /** Weights are kept from the second use on, so a long list that is used once keeps none. */
  private double[] reusedWeights(Mesh mesh) {
    LastUse last = lastUse;
    if (last == null || !last.mesh.equals(mesh)) {
      lastUse = new LastUse(mesh, null);
      return weights(mesh);
    }
    double[] weights = last.weights == null ? null : last.weights.get();
    if (weights == null) {
      weights = weights(mesh);
      lastUse = new LastUse(mesh, new SoftReference<>(weights));
    }
    return weights;
  }

  /** {@return a short description, such as g2(proton, 0.3)} */
  @Override
  public String toString() {
    return description;
  }
}
