package org.t3op.observable;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.grid.Grid;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;

/**
 * A dimensionless number that is linear in the correlation functions. {@link Observables} makes
 * them. An observable remembers its weights on the grid that it last saw, so keep it for reuse.
 * Immutable and safe to share between threads.
 */
public final class Observable {
  @SuppressWarnings("ArrayRecordComponent")
  private record Known(Mesh mesh, double[] weights) {}

  private final String description;
  private final Function<Mesh, double[]> weigher;
  private final List<Observable> tails;
  private volatile @Nullable Known known;

  Observable(String description, Function<Mesh, double[]> weigher, List<Observable> tails) {
    this.description = description;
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
    return Vectors.dot(sharedWeights(Mesh.of(functions.grid())), functions.toVector());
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
    return sharedWeights(Mesh.of(grid)).clone();
  }

  /**
   * {@return the sum of two observables}
   *
   * @param other the one to add
   */
  public Observable plus(Observable other) {
    return new Observable(
        description + " + " + other.description,
        mesh -> {
          double[] sum = weights(mesh);
          Vectors.addScaled(1, other.sharedWeights(mesh), sum);
          return sum;
        },
        Stream.concat(tails.stream(), other.tails.stream()).toList());
  }

  /**
   * {@return a multiple of this observable}
   *
   * @param factor a finite number
   */
  public Observable times(double factor) {
    if (!Double.isFinite(factor)) {
      throw new BadInputException("A factor can't be " + factor + ". Give a finite number.");
    }
    return new Observable(
        factor + " * (" + description + ")",
        mesh -> Arrays.stream(sharedWeights(mesh)).map(weight -> factor * weight).toArray(),
        tails.stream().map(tail -> tail.times(factor)).toList());
  }

  private double[] sharedWeights(Mesh mesh) {
    Known last = known;
    if (last == null || !last.mesh.equals(mesh)) {
      last = new Known(mesh, weigher.apply(mesh));
      known = last;
    }
    return last.weights;
  }

  /** {@return a short description, such as g2(proton, 0.3)} */
  @Override
  public String toString() {
    return description;
  }
}
