package org.t3op.internal.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.t3op.internal.linear.Products;
import org.t3op.internal.table.Sector;

/** What the vectors of one sector become in one direction of t. */
sealed interface SectorStates {
  /** The result is shared: read only. */
  double[][] at(double time);

  /**
   * It interpolates vectors and not operators. So after the chain of whole spans, one pass over
   * each stored operator serves all the times.
   */
  final class Upward implements SectorStates {
    private final Operators operators;

    /** [n][k] holds U(t_k) U(span)ⁿ times each vector, if a time needs that. */
    private final double[][][][] products;

    /** The times are those that will be asked for. */
    Upward(Operators operators, Sector sector, double[][] start, double[] times) {
      this.operators = operators;
      int last = operators.times().stored();
      List<Steps> steps = Arrays.stream(times).mapToObj(operators::steps).toList();
      products =
          new double[steps.stream().mapToInt(Steps::spans).max().orElse(0) + 1][last + 1][][];
      BitSet[] spansOfTime = spansThatNeedEachStoredTime(steps);
      for (int n = 0; n < products.length; n++) {
        products[n][0] = n == 0 ? start : products[n - 1][last];
        if (n + 1 < products.length || spansOfTime[last].get(n)) {
          multiply(sector, last, n);
        }
      }
      for (int k = 1; k < last; k++) {
        multiply(sector, k, spansOfTime[k].stream().toArray());
      }
    }

    private BitSet[] spansThatNeedEachStoredTime(List<Steps> steps) {
      BitSet[] spans = new BitSet[operators.times().stored() + 1];
      Arrays.setAll(spans, k -> new BitSet());
      for (Steps each : steps) {
        double[] weights = operators.times().weights(each.rest());
        for (int k = 0; k < weights.length; k++) {
          if (weights[k] != 0) {
            spans[k].set(each.spans());
          }
        }
      }
      return spans;
    }

    private void multiply(Sector sector, int k, int... spans) {
      List<double[]> xs = new ArrayList<>();
      List<double[]> ys = new ArrayList<>();
      for (int n : spans) {
        double[][] start = products[n][0];
        products[n][k] = new double[start.length][start[0].length];
        Collections.addAll(xs, start);
        Collections.addAll(ys, products[n][k]);
      }
      if (!xs.isEmpty()) {
        Products.BEST.addProducts(
            1,
            operators.stored(sector, k),
            xs.toArray(double[][]::new),
            ys.toArray(double[][]::new),
            xs.size());
      }
    }

    double[][] atStoredTime(int index) {
      int span = Math.max(0, index - 1) / operators.times().stored();
      return products[span][index - span * operators.times().stored()];
    }

    @Override
    public double[][] at(double time) {
      return combine(time, operators.times()::weights);
    }

    /** d/dt of the vectors. */
    double[][] slope(double time) {
      return combine(time, operators.times()::slopes);
    }

    private double[][] combine(double time, DoubleFunction<double[]> coefficients) {
      Steps steps = operators.steps(time);
      double[] weights = coefficients.apply(steps.rest());
      double[][][] inSpan = products[steps.spans()];
      double[][] vectors = new double[inSpan[0].length][];
      Arrays.setAll(vectors, v -> Operators.combine(weights, k -> inSpan[k][v]));
      return vectors;
    }
  }

  /** It solves with U(span) for each whole span, and then with U(rest). For one thread. */
  final class Downward implements SectorStates {
    private final Operators operators;
    private final Sector sector;
    private final List<double[][]> afterSpans = new ArrayList<>();

    Downward(Operators operators, Sector sector, double[][] start) {
      this.operators = operators;
      this.sector = sector;
      afterSpans.add(start);
    }

    @Override
    public double[][] at(double time) {
      Steps steps = operators.steps(time);
      while (afterSpans.size() <= steps.spans()) {
        afterSpans.add(solve(operators.times().span(), afterSpans.get(afterSpans.size() - 1)));
      }
      return solve(steps.rest(), afterSpans.get(steps.spans()));
    }

    private double[][] solve(double time, double[][] vectors) {
      return Arrays.stream(vectors)
          .map(operators.factorised(sector, time)::solve)
          .toArray(double[][]::new);
    }
  }
}
