package org.t3op.generator.series;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.linear.Staircases;
import org.t3op.internal.linear.Vectors;

/** The series of exp(−t H), applied to vectors. Thread-safe. */
public final class TaylorSeries {
  /** Sum exp(−t H / 2^squarings) to this order, and then square it. */
  record Plan(int order, int squarings) {}

  /** Beyond this order a squaring costs less than the terms that it saves. */
  private static final int MAX_ORDER = 40;

  /** A term this many times the sum would cancel too many digits. */
  private static final double MAX_GROWTH = 1e4;

  private static final int MAX_SQUARINGS = 20;
  private static final double CONVERGED = 1e-13;

  private final Products.Bulk h;
  private final int size;

  public TaylorSeries(Staircase h) {
    this.h = Products.BEST.bulk(h);
    size = h.width();
  }

  /**
   * For each of the rising times, Σ (−t H)ⁿ/n! · xs up to the order. The times share the powers.
   */
  double[][][] sum(double[][] xs, double[] times, int order) {
    double longest = times[times.length - 1];
    double[][][] sums = new double[times.length][xs.length][];
    double[] factors = new double[times.length];
    for (int k = 0; k < times.length; k++) {
      Arrays.setAll(sums[k], v -> xs[v].clone());
      factors[k] = 1;
    }
    double[][] term = xs;
    for (int n = 1; n <= order; n++) {
      term = next(term, longest, n);
      for (int k = 0; k < times.length; k++) {
        factors[k] *= times[k] / longest;
      }
      for (int v = 0; v < xs.length; v++) {
        for (int k = 0; k < times.length; k++) {
          Vectors.addScaled(factors[k], term[v], sums[k][v]);
        }
      }
    }
    return sums;
  }

  /** exp(−t H) x at rising times, to rounding. It repeats steps where a matrix would be squared. */
  public double[][] converged(double[] x, double[] times) {
    Plan plan = plan(times[times.length - 1], CONVERGED);
    int steps = 1 << plan.squarings;
    double[] shortTimes = Arrays.stream(times).map(time -> time / steps).toArray();
    double[][][] states = sum(new double[][] {x}, shortTimes, plan.order);
    for (int i = 0; i < times.length; i++) {
      for (int step = 1; step < steps; step++) {
        states[i] = sum(states[i], new double[] {shortTimes[i]}, plan.order)[0];
      }
    }
    return Arrays.stream(states).map(state -> state[0]).toArray(double[][]::new);
  }

  private double[][] next(double[][] term, double time, int n) {
    double[][] product = Staircases.times(h, term, size);
    double factor = -time / n;
    for (double[] vector : product) {
      for (int i = 0; i < vector.length; i++) {
        vector[i] *= factor;
      }
    }
    return product;
  }

  /**
   * H is far from normal, so neither its norm nor its eigenvalues tell the order. The terms on a
   * random vector do: they have the size of the matrix's own.
   */
  Plan plan(double time, double tolerance) {
    for (int squarings = 0; squarings <= MAX_SQUARINGS; squarings++) {
      OptionalInt order = orderFor(Math.scalb(time, -squarings), Math.scalb(tolerance, -squarings));
      if (order.isPresent()) {
        return new Plan(order.getAsInt(), squarings);
      }
    }
    throw new ArithmeticException("The series doesn't converge on this grid.");
  }

  private OptionalInt orderFor(double time, double tolerance) {
    double[][] term = {new SplittableRandom(1).doubles(size, -1, 1).toArray()};
    double[] sum = term[0].clone();
    double peak = 0;
    for (int n = 1; n <= MAX_ORDER; n++) {
      term = next(term, time, n);
      Vectors.addScaled(1, term[0], sum);
      double norm = Vectors.maxNorm(term[0]);
      peak = Math.max(peak, norm);
      if (norm <= tolerance * Vectors.maxNorm(sum)) {
        return peak <= MAX_GROWTH * Vectors.maxNorm(sum) ? OptionalInt.of(n) : OptionalInt.empty();
      }
    }
    return OptionalInt.empty();
  }
}
