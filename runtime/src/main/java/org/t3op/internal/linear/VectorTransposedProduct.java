package org.t3op.internal.linear;

import static java.lang.Math.min;
import static org.t3op.internal.linear.VectorProducts.LANES;
import static org.t3op.internal.linear.VectorProducts.WIDE;
import static org.t3op.internal.linear.VectorProducts.broadcast;
import static org.t3op.internal.linear.VectorProducts.load;
import static org.t3op.internal.linear.VectorProducts.widen;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** Aᵀ x for one or many vectors, on the Vector API. */
final class VectorTransposedProduct {
  private static final int COLUMNS_A_STRIP = 48;

  /** Fewer vectors leave most of a tile empty. */
  private static final int TILES_FROM = 7;

  /** Reading several columns side by side keeps the memory busier than one would. */
  private static final int DOTS_AT_ONCE = 8;

  private VectorTransposedProduct() {}

  static double[][] of(BlockTriangular a, double[][] xs) {
    return xs.length < TILES_FROM && a instanceof BlockTriangular.Floats floats
        ? byDots(floats.columns(), xs)
        : byTiles(a, xs);
  }

  private static double[][] byDots(float[][] columns, double[][] xs) {
    double[][] ys = new double[xs.length][columns.length];
    int[] firsts = Arrays.stream(xs).mapToInt(Vectors::firstUsed).toArray();
    double[] lanes = new double[DOTS_AT_ONCE * LANES];
    for (int j = 0, last; j < columns.length; j = last + 1) {
      last = min(j + DOTS_AT_ONCE, columns.length) - 1;
      while (columns[last].length != columns[j].length) {
        last--;
      }
      for (int v = 0; v < xs.length; v++) {
        if (firsts[v] < columns[j].length) {
          int done = dotsByLane(columns, j, last, xs[v], firsts[v], lanes);
          for (int k = j; k <= last; k++) {
            ys[v][k] = finishDot(lanes, (k - j) * LANES, columns[k], xs[v], done);
          }
        }
      }
    }
    return ys;
  }

  /** The last column stands in for any that are missing. It returns the row that it has reached. */
  private static int dotsByLane(
      float[][] a, int j, int last, double[] x, int from, double[] lanes) {
    float[] a0 = a[j], a1 = a[min(j + 1, last)], a2 = a[min(j + 2, last)];
    float[] a3 = a[min(j + 3, last)], a4 = a[min(j + 4, last)], a5 = a[min(j + 5, last)];
    float[] a6 = a[min(j + 6, last)], a7 = a[last];
    DoubleVector s0 = DoubleVector.zero(WIDE), s1 = s0, s2 = s0, s3 = s0;
    DoubleVector s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    int bound = from + WIDE.loopBound(a0.length - from);
    for (int i = from; i < bound; i += LANES) {
      DoubleVector factors = load(x, i);
      s0 = widen(a0, i).fma(factors, s0);
      s1 = widen(a1, i).fma(factors, s1);
      s2 = widen(a2, i).fma(factors, s2);
      s3 = widen(a3, i).fma(factors, s3);
      s4 = widen(a4, i).fma(factors, s4);
      s5 = widen(a5, i).fma(factors, s5);
      s6 = widen(a6, i).fma(factors, s6);
      s7 = widen(a7, i).fma(factors, s7);
    }
    s0.intoArray(lanes, 0);
    s1.intoArray(lanes, LANES);
    s2.intoArray(lanes, 2 * LANES);
    s3.intoArray(lanes, 3 * LANES);
    s4.intoArray(lanes, 4 * LANES);
    s5.intoArray(lanes, 5 * LANES);
    s6.intoArray(lanes, 6 * LANES);
    s7.intoArray(lanes, 7 * LANES);
    return bound;
  }

  /**
   * The lanes are added one by one, since the order of reduceLanes may change from call to call.
   */
  private static double finishDot(double[] lanes, int start, float[] a, double[] x, int from) {
    double sum = 0;
    for (int lane = start; lane < start + LANES; lane++) {
      sum += lanes[lane];
    }
    for (int i = from; i < a.length; i++) {
      sum += a[i] * x[i];
    }
    return sum;
  }

  /**
   * Aᵀ X as (Xᵀ A)ᵀ, so that the vectors are laid out in tiles and the large matrix never is. In
   * the order of their first entries that are not zero, the rows of Xᵀ are block triangular.
   */
  private static double[][] byTiles(BlockTriangular a, double[][] xs) {
    int[] order = Vectors.byFirstUsed(xs);
    int first = Vectors.firstUsed(xs[order[0]]);
    Products.Bulk transposedXs = new VectorTiles(asRows(xs, order));
    double[][] ys = new double[xs.length][a.width()];
    double[][] columns = new double[COLUMNS_A_STRIP][a.height()];
    double[][] products = new double[COLUMNS_A_STRIP][xs.length];
    for (int start = 0; start < a.width(); start += COLUMNS_A_STRIP) {
      int count = min(COLUMNS_A_STRIP, a.width() - start);
      if (a.length(start + count - 1) > first) {
        for (int j = 0; j < count; j++) {
          Arrays.fill(columns[j], 0, a.length(start + j), 0);
          Arrays.fill(products[j], 0);
          addColumn(1, a, start + j, columns[j]);
        }
        transposedXs.addProducts(Arrays.copyOf(columns, count), products);
        for (int v = 0; v < xs.length; v++) {
          for (int j = 0; j < count; j++) {
            ys[order[v]][start + j] = products[j][v];
          }
        }
      }
    }
    return ys;
  }

  private static BlockTriangular asRows(double[][] xs, int[] order) {
    double[][] columns = new double[xs[0].length][];
    int rows = 0;
    for (int i = 0; i < columns.length; i++) {
      while (rows < xs.length && xs[order[rows]][i] != 0) {
        rows++;
      }
      columns[i] = new double[rows];
      for (int v = 0; v < rows; v++) {
        columns[i][v] = xs[order[v]][i];
      }
    }
    return new BlockTriangular.Doubles(columns);
  }

  /** JDK 17 doesn't vectorise the widening of floats by itself. */
  private static void addColumn(double factor, BlockTriangular a, int j, double[] y) {
    if (a instanceof MatrixSum sum) {
      for (int k = 0; k < sum.weights().length; k++) {
        addColumn(factor * sum.weights()[k], sum.terms().get(k), j, y);
      }
      y[j] += factor * sum.shift();
    } else if (a instanceof BlockTriangular.Floats floats) {
      addWidened(factor, floats.columns()[j], y);
    } else {
      a.addColumn(factor, j, y);
    }
  }

  /** y += factor · x. */
  private static void addWidened(double factor, float[] x, double[] y) {
    DoubleVector factors = broadcast(factor);
    int bound = WIDE.loopBound(x.length);
    for (int i = 0; i < bound; i += LANES) {
      widen(x, i).fma(factors, load(y, i)).intoArray(y, i);
    }
    for (int i = bound; i < x.length; i++) {
      y[i] += factor * x[i];
    }
  }
}
