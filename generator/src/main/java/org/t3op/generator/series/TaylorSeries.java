package org.t3op.generator.series;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.t3op.internal.Lazy;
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

  private final Staircase h;
  private final int size;

  /** A single vector doesn't repay the tiles, nor the wait until the Vector API is compiled. */
  private final Products.Bulk forOneVector;

  private final Lazy<Products.Bulk> forStrips;

  public TaylorSeries(Staircase h) {
    this.h = h;
    size = h.width();
    forOneVector = Products.plain().bulk(h);
    forStrips = new Lazy<>(() -> Products.BEST.bulk(h));
  }

  /** For each of the rising times, the columns from start to end of the series up to the order. */
  double[][][] columns(int start, int end, double[] times, int order) {
    double[][][] sums = new double[times.length][end - start][];
    double[][] timesH = new double[end - start][];
    for (int j = start; j < end; j++) {
      timesH[j - start] = Arrays.copyOf(h.column(j), size);
      for (double[][] sum : sums) {
        sum[j - start] = new double[h.length(j)];
        sum[j - start][j] = 1;
      }
    }
    addTerms(forStrips.get(), timesH, times, order, sums);
    return sums;
  }

  /** exp(−t H) x at rising times, to rounding. It repeats steps where a matrix would be squared. */
  public double[][] converged(double[] x, double[] times) {
    Plan plan = plan(times[times.length - 1], CONVERGED);
    int steps = 1 << plan.squarings;
    double[] shortTimes = Arrays.stream(times).map(time -> time / steps).toArray();
    double[][] states = apply(x, shortTimes, plan.order);
    for (int k = 0; k < times.length; k++) {
      for (int step = 1; step < steps; step++) {
        states[k] = apply(states[k], new double[] {shortTimes[k]}, plan.order)[0];
      }
    }
    return states;
  }

  private double[][] apply(double[] x, double[] times, int order) {
    double[][][] sums = new double[times.length][][];
    Arrays.setAll(sums, k -> new double[][] {x.clone()});
    addTerms(forOneVector, new double[][] {timesH(x)}, times, order, sums);
    return Arrays.stream(sums).map(sum -> sum[0]).toArray(double[][]::new);
  }

  private double[] timesH(double[] x) {
    return Staircases.times(forOneVector, new double[][] {x}, size)[0];
  }

  /**
   * Adds (−t_k H)ⁿ/n! · x_v to sums[k][v], for n from 1 to the order. The times share the powers.
   *
   * @param timesH each H x_v; it is used up
   */
  private void addTerms(
      Products.Bulk product, double[][] timesH, double[] times, int order, double[][][] sums) {
    double longest = times[times.length - 1];
    double[][] terms = timesH;
    double[][] next = new double[terms.length][size];
    for (int n = 1; n <= order; n++) {
      for (int v = 0; v < terms.length; v++) {
        Vectors.scale(-longest / n, terms[v]);
      }
      for (int k = 0; k < times.length; k++) {
        double share = StrictMath.pow(times[k] / longest, n);
        for (int v = 0; v < terms.length; v++) {
          Vectors.addScaled(share, terms[v], sums[k][v], sums[k][v].length);
        }
      }
      if (n < order) {
        product.addProducts(terms, next);
        double[][] spent = terms;
        terms = next;
        next = spent;
        for (double[] vector : spent) {
          Arrays.fill(vector, 0);
        }
      }
    }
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
    double[] term = new SplittableRandom(1).doubles(size, -1, 1).toArray();
    double[] sum = term.clone();
    double peak = 0;
    for (int n = 1; n <= MAX_ORDER; n++) {
      term = timesH(term);
      Vectors.scale(-time / n, term);
      Vectors.addScaled(1, term, sum);
      double norm = Vectors.maxNorm(term);
      peak = Math.max(peak, norm);
      if (norm <= tolerance * Vectors.maxNorm(sum)) {
        return peak <= MAX_GROWTH * Vectors.maxNorm(sum) ? OptionalInt.of(n) : OptionalInt.empty();
      }
    }
    return OptionalInt.empty();
  }
}
