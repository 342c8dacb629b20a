package org.t3op.internal.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.t3op.internal.linear.BlockAlgebra;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Products;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;

/**
 * The matrix from node values to the coefficients of a distribution on every piece of x. A piece
 * needs only the nodes at its own radius and beyond, so the matrix is block triangular.
 */
public final class CurveWeights {
  /** The number of coefficients of a piece. */
  static final int ORDER = 8;

  private static final double[][] FROM_KNOTS =
      Polynomials.fromValuesAt(
          IntStream.range(0, ORDER)
              .mapToDouble(k -> 2 * Chebyshev.Knots.INSIDE.share(k, ORDER) - 1)
              .toArray());

  private final XCells pieces;

  /** The place in a vector of node values that each column multiplies. */
  private final int[] places;

  private final Products.Bulk matrix;

  CurveWeights(Mesh mesh, FunctionOfX function, Combination target) {
    pieces = XCells.of(mesh, function, mesh.rhoMin()).withOrder(ORDER);
    int size = mesh.layout().size();
    double[][] columns = new double[size][0];
    for (int piece = pieces.count() - 1; piece >= 0; piece--) {
      for (int k = 0; k < ORDER; k++) {
        double[] weights = function.at(target, pieces.knot(piece, k)).weights(mesh);
        for (int place = 0; place < size; place++) {
          if (weights[place] != 0) {
            columns[place] = add(weights[place], piece, k, columns[place]);
          }
        }
      }
    }
    places =
        IntStream.range(0, size)
            .filter(place -> place == 0 || columns[place].length > 0)
            .boxed()
            .sorted(Comparator.comparingInt(place -> columns[place].length))
            .mapToInt(place -> place)
            .toArray();
    matrix =
        Products.BEST.bulk(
            new BlockTriangular.Doubles(
                Arrays.stream(places).mapToObj(place -> columns[place]).toArray(double[][]::new)));
  }

  /** The pieces come from the last to the first, so a column gets its full length at once. */
  private static double[] add(double weight, int piece, int k, double[] column) {
    double[] sum = column.length > 0 ? column : new double[(piece + 1) * ORDER];
    for (int power = 0; power < ORDER; power++) {
      sum[piece * ORDER + power] += FROM_KNOTS[power][k] * weight;
    }
    return sum;
  }

  XCells pieces() {
    return pieces;
  }

  /** For each state, the coefficients of each piece in turn. */
  double[][] coefficients(double[][] states) {
    double[][] selected = new double[states.length][places.length];
    for (int i = 0; i < states.length; i++) {
      for (int column = 0; column < places.length; column++) {
        selected[i][column] = states[i][places[column]];
      }
    }
    return BlockAlgebra.times(matrix, selected, pieces.count() * ORDER);
  }
}
