package org.t3op.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Vectors;
import org.t3op.observable.Combination;

/**
 * The dense blocks that take an input's sources to one observable's coefficients, for all partons.
 * See docs/format-curves.md. The arrays are shared, and nobody writes to them.
 *
 * @param x null for a function of the scale alone, whose cells are its value and its tails
 * @param xOrders the number of coefficients in each x cell
 * @param targets how much of each parton each of the simple targets holds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
public record CurveBlocks(
    @Nullable XCells x, int[] xOrders, List<Block> blocks, Map<String, double[]> targets) {
  /** They have the codes −6 … 6. */
  public static final int PARTONS = 13;

  private static final List<Flavour> BY_CODE =
      List.of(Flavour.D, Flavour.U, Flavour.S, Flavour.C, Flavour.B, Flavour.T);

  /** Its rows multiply the last entries of each product's source. */
  record Block(int scaleCell, int xCell, float[][] rows, List<Product> products) {
    int width() {
      return rows[0].length;
    }
  }

  record Product(int source, double[] partons) {}

  /** How much of each parton a target holds. */
  public static double[] partons(Combination target) {
    double[] partons = new double[PARTONS];
    for (int code = 1; code <= BY_CODE.size(); code++) {
      partons[PARTONS / 2 + code] = target.quarkWeight(BY_CODE.get(code - 1));
      partons[PARTONS / 2 - code] = target.antiquarkWeight(BY_CODE.get(code - 1));
    }
    return partons;
  }

  public OptionalDouble lowestX() {
    return x == null ? OptionalDouble.empty() : OptionalDouble.of(x.lowest());
  }

  /** By scale cell, x cell, parton and row. */
  public double[][][][] coefficients(ScaleMap scales, double[][] sources) {
    double[][][][] coefficients = new double[scales.orders().length][xOrders.length][][];
    for (int c = 0; c < coefficients.length; c++) {
      int order = scales.orders()[c];
      Arrays.setAll(coefficients[c], a -> new double[PARTONS][order * xOrders[a]]);
    }
    for (Block block : blocks) {
      double[][] ends = new double[block.products.size()][];
      for (int i = 0; i < ends.length; i++) {
        double[] source = sources[block.products.get(i).source];
        ends[i] = Arrays.copyOfRange(source, source.length - block.width(), source.length);
      }
      double[][] results =
          Products.BEST.transposedProducts(new BlockTriangular.Floats(block.rows), ends);
      for (int i = 0; i < ends.length; i++) {
        double[] partons = block.products.get(i).partons;
        for (int p = 0; p < PARTONS; p++) {
          if (partons[p] != 0) {
            Vectors.addScaled(
                partons[p], results[i], coefficients[block.scaleCell][block.xCell][p]);
          }
        }
      }
    }
    return coefficients;
  }
}
