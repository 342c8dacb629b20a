package org.t3op.internal.linear;

import java.util.concurrent.atomic.AtomicLong;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** Matrix-vector products on the Vector API. Loaded only when the JVM has that module. */
final class VectorProducts implements Products {
  static final VectorSpecies<Double> WIDE = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> NARROW =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Math.max(64, WIDE.vectorBitSize() / 2)));
  static final int LANES = WIDE.length();

  /** The columns in one pass, for which a result is loaded and stored only once. */
  private static final int GROUP = 8;

  private static final Products PLAIN = new PlainProducts();

  /**
   * Until it is compiled, the Vector API is a hundred times slower than scalar code, which costs
   * half a second. A program that evolves once or twice is done sooner without it.
   */
  static final long SCALAR_ENTRIES = 100_000_000;

  /** Not a constant to the JIT compiler, which would unroll a loop until its registers spill. */
  private final int stride = LANES;

  private final AtomicLong entriesSeen = new AtomicLong();

  /** Processors with narrower vectors may lack the fused multiply-add and the widening load. */
  static boolean paysOff() {
    return LANES >= 4;
  }

  @Override
  public void addProducts(
      double factor, BlockTriangular a, double[][] xs, double[][] ys, int count) {
    if (a instanceof PairedColumns paired) {
      paired.addProducts(factor, xs, ys, count);
      return;
    }
    if (!(a instanceof BlockTriangular.Floats floats)) {
      // The JIT compiler does as well with doubles.
      PLAIN.addProducts(factor, a, xs, ys, count);
      return;
    }
    boolean worthCompiling =
        entriesSeen.get() > SCALAR_ENTRIES
            || entriesSeen.addAndGet(a.entries() * count) > SCALAR_ENTRIES;
    float[][] columns = floats.columns();
    for (int j = 0; j < columns.length; ) {
      boolean whole =
          j + GROUP <= columns.length && columns[j].length == columns[j + GROUP - 1].length;
      for (int v = 0; v < count; v++) {
        if (!whole) {
          a.addColumn(factor * xs[v][j], j, ys[v]);
          continue;
        }
        if (worthCompiling && v % 2 == 0) {
          addVectors(factor, columns, j, xs, ys, v, Math.min(v + 1, count - 1));
        }
        int from = worthCompiling ? WIDE.loopBound(columns[j].length) : 0;
        addScalars(factor, columns, j, xs[v], ys[v], from);
        addScalars(factor, columns, j + GROUP / 2, xs[v], ys[v], from);
      }
      j += whole ? GROUP : 1;
    }
  }

  /**
   * Adds to the rows that fill whole vectors, for the products v and last, which share the
   * widening.
   */
  private void addVectors(
      double factor, float[][] a, int j, double[][] xs, double[][] ys, int v, int last) {
    double[] x = xs[v], y = ys[v], w = xs[last], z = ys[last];
    float[] a0 = a[j], a1 = a[j + 1], a2 = a[j + 2], a3 = a[j + 3];
    float[] a4 = a[j + 4], a5 = a[j + 5], a6 = a[j + 6], a7 = a[j + 7];
    DoubleVector x0 = broadcast(factor * x[j]), x1 = broadcast(factor * x[j + 1]);
    DoubleVector x2 = broadcast(factor * x[j + 2]), x3 = broadcast(factor * x[j + 3]);
    DoubleVector x4 = broadcast(factor * x[j + 4]), x5 = broadcast(factor * x[j + 5]);
    DoubleVector x6 = broadcast(factor * x[j + 6]), x7 = broadcast(factor * x[j + 7]);
    DoubleVector w0 = broadcast(factor * w[j]), w1 = broadcast(factor * w[j + 1]);
    DoubleVector w2 = broadcast(factor * w[j + 2]), w3 = broadcast(factor * w[j + 3]);
    DoubleVector w4 = broadcast(factor * w[j + 4]), w5 = broadcast(factor * w[j + 5]);
    DoubleVector w6 = broadcast(factor * w[j + 6]), w7 = broadcast(factor * w[j + 7]);
    int bound = WIDE.loopBound(a0.length);
    for (int i = 0; i < bound; i += stride) {
      DoubleVector c0 = widen(a0, i), c1 = widen(a1, i), c2 = widen(a2, i), c3 = widen(a3, i);
      DoubleVector c4 = widen(a4, i), c5 = widen(a5, i), c6 = widen(a6, i), c7 = widen(a7, i);
      DoubleVector sum = c3.fma(x3, c2.fma(x2, c1.fma(x1, c0.fma(x0, load(y, i)))));
      c7.fma(x7, c6.fma(x6, c5.fma(x5, c4.fma(x4, sum)))).intoArray(y, i);
      if (last != v) {
        DoubleVector other = c3.fma(w3, c2.fma(w2, c1.fma(w1, c0.fma(w0, load(z, i)))));
        c7.fma(w7, c6.fma(w6, c5.fma(w5, c4.fma(w4, other)))).intoArray(z, i);
      }
    }
  }

  /** The same operations in the same order, so the same bits. It takes half a group. */
  private static void addScalars(
      double factor, float[][] a, int j, double[] x, double[] y, int from) {
    float[] a0 = a[j], a1 = a[j + 1], a2 = a[j + 2], a3 = a[j + 3];
    double x0 = factor * x[j];
    double x1 = factor * x[j + 1];
    double x2 = factor * x[j + 2];
    double x3 = factor * x[j + 3];
    for (int i = from; i < a0.length; i++) {
      double sum = Math.fma((double) a0[i], x0, y[i]);
      y[i] =
          Math.fma(
              (double) a3[i], x3, Math.fma((double) a2[i], x2, Math.fma((double) a1[i], x1, sum)));
    }
  }

  static DoubleVector broadcast(double value) {
    return DoubleVector.broadcast(WIDE, value);
  }

  static DoubleVector widen(float[] values, int index) {
    return (DoubleVector)
        FloatVector.fromArray(NARROW, values, index).convertShape(VectorOperators.F2D, WIDE, 0);
  }

  @Override
  public double[][] transposedProducts(BlockTriangular a, double[][] xs) {
    return VectorTransposedProduct.of(a, xs);
  }

  static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(WIDE, values, index);
  }

  @Override
  public Bulk bulk(BlockTriangular a) {
    return new VectorTiles(a);
  }

  @Override
  public BlockTriangular fastestForm(BlockTriangular a) {
    return new PairedColumns(a);
  }

  @Override
  public String name() {
    return "vector";
  }
}
