package org.t3op.evolution;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.t3op.internal.Lazy;
import org.t3op.internal.PerThread;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.table.Folded;

/** A folded table's matrix times vectors of node values, plus its offsets. Thread-safe. */
final class FoldedProduct {
  /** Up to this many entries, 64 MB, the matrix is copied into the forms that multiply fastest. */
  private static final long MOST_TO_COPY = 8_000_000;

  private final double[][] rows;
  private final double[] offsets;
  private final boolean isLarge;

  /** The place in a vector of node values that each column multiplies. */
  private final int[] places;

  // Made on first use, since folding a table and writing it needs neither.
  private final Lazy<BlockTriangular> byColumns;
  private final Lazy<Products.Bulk> bulk;

  private final PerThread<double[][]> selected;
  private final PerThread<double[][]> result = new PerThread<>(() -> new double[1][]);

  FoldedProduct(Folded folded) {
    places = Folded.columns(folded.header().mesh(), folded.header().functions());
    rows = folded.matrix();
    offsets = folded.offsets();
    isLarge = (long) rows.length * places.length > MOST_TO_COPY;
    byColumns = new Lazy<>(() -> transpose(rows));
    bulk = new Lazy<>(() -> Products.BEST.bulk(byColumns.get()));
    int width = places.length;
    selected = new PerThread<>(() -> new double[1][width]);
  }

  private static BlockTriangular transpose(double[][] rows) {
    double[][] columns = new double[rows[0].length][];
    Arrays.setAll(columns, j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray());
    return new BlockTriangular.Doubles(columns);
  }

  /** The node values that the columns multiply. */
  double[] select(double[] input) {
    return select(input, new double[places.length]);
  }

  private double[] select(double[] input, double[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = input[places[j]];
    }
    return values;
  }

  void predict(double[] input, double[] predictions) {
    double[][] xs = selected.get();
    double[][] ys = result.get();
    select(input, xs[0]);
    System.arraycopy(offsets, 0, predictions, 0, offsets.length);
    if (isLarge) {
      for (int i = 0; i < rows.length; i++) {
        predictions[i] += Vectors.dot(rows[i], xs[0]);
      }
    } else {
      ys[0] = predictions;
      Products.BEST.addProducts(1, byColumns.get(), xs, ys, 1);
    }
  }

  /** Asks for every input before it writes any prediction. */
  void predict(IntFunction<double[]> inputs, double[][] predictions) {
    double[][] xs = new double[predictions.length][];
    Arrays.setAll(xs, i -> select(inputs.apply(i)));
    Arrays.stream(predictions).forEach(each -> System.arraycopy(offsets, 0, each, 0, each.length));
    if (!isLarge) {
      bulk.get().addProducts(xs, predictions);
    } else if (xs.length > 0) {
      // The rows, taken as columns, are the transposed matrix.
      double[][] products = Products.BEST.transposedProducts(new BlockTriangular.Doubles(rows), xs);
      for (int i = 0; i < xs.length; i++) {
        Vectors.addScaled(1, products[i], predictions[i]);
      }
    }
  }
}
