package org.t3op.internal.linear;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Matrix-matrix products on the Vector API. The matrix is cut into tiles that fit the first-level
 * cache, and the innermost loop keeps a block of the result in registers.
 */
final class VectorTiles implements Products.Bulk {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int TILE_HEIGHT = 2 * LANES;
  private static final int TILE_WIDTH = 320;
  private static final int VECTORS_A_BLOCK = 4;

  /** So many pieces of vectors stay in the second-level cache while the tiles stream past. */
  private static final int VECTORS_A_PASS = 128;

  /** The columns from start on, each TILE_HEIGHT entries long; those before start are zero. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Tile(int start, double[] entries) {}

  /** Indexed by block of columns, and then by block of rows down to the diagonal. */
  private final Tile[][] tiles;

  private final int width;
  private final int height;

  VectorTiles(Staircase a) {
    width = a.width();
    height = a.height();
    tiles = new Tile[(width + TILE_WIDTH - 1) / TILE_WIDTH][];
    Arrays.setAll(tiles, block -> cut(a, block * TILE_WIDTH));
  }

  private static Tile[] cut(Staircase a, int from) {
    int to = Math.min(a.width(), from + TILE_WIDTH);
    Tile[] tiles = new Tile[(a.length(to - 1) + TILE_HEIGHT - 1) / TILE_HEIGHT];
    for (int j = from; j < to; j++) {
      double[] column = a.column(j);
      for (int block = 0, row = 0; row < column.length; block++, row += TILE_HEIGHT) {
        if (tiles[block] == null) {
          tiles[block] = new Tile(j, new double[(to - j) * TILE_HEIGHT]);
        }
        int count = Math.min(TILE_HEIGHT, column.length - row);
        Tile tile = tiles[block];
        System.arraycopy(column, row, tile.entries, (j - tile.start) * TILE_HEIGHT, count);
      }
    }
    return tiles;
  }

  @Override
  public void addProducts(double[][] xs, double[][] ys) {
    for (int from = 0; from < xs.length; from += VECTORS_A_PASS) {
      addPass(xs, ys, from, Math.min(xs.length, from + VECTORS_A_PASS));
    }
  }

  private void addPass(double[][] xs, double[][] ys, int from, int to) {
    int depth = Math.min(width, Vectors.depth(xs, from, to));
    double[][] packed = new double[(to - from + VECTORS_A_BLOCK - 1) / VECTORS_A_BLOCK][];
    Arrays.setAll(packed, block -> new double[TILE_WIDTH * VECTORS_A_BLOCK]);
    double[] result = new double[TILE_HEIGHT * VECTORS_A_BLOCK];
    for (int column = 0; column < depth; column += TILE_WIDTH) {
      int end = Math.min(depth, column + TILE_WIDTH);
      for (int v = from; v < to; v++) {
        interleave(
            xs[v], column, end, packed[(v - from) / VECTORS_A_BLOCK], (v - from) % VECTORS_A_BLOCK);
      }
      int row = 0;
      for (Tile tile : tiles[column / TILE_WIDTH]) {
        for (int block = 0; block < packed.length && tile.start < end; block++) {
          multiply(
              tile.entries,
              packed[block],
              (tile.start - column) * VECTORS_A_BLOCK,
              end - tile.start,
              result);
          int first = from + block * VECTORS_A_BLOCK;
          for (int v = first; v < Math.min(to, first + VECTORS_A_BLOCK); v++) {
            add(result, (v - first) * TILE_HEIGHT, ys[v], row);
          }
        }
        row += TILE_HEIGHT;
      }
    }
  }

  private static void interleave(double[] x, int from, int to, double[] packed, int place) {
    for (int k = 0; k < to - from; k++) {
      packed[k * VECTORS_A_BLOCK + place] = x[from + k];
    }
  }

  private void add(double[] result, int offset, double[] y, int row) {
    if (row + TILE_HEIGHT <= height) {
      for (int i = 0; i < TILE_HEIGHT; i += LANES) {
        load(y, row + i).add(load(result, offset + i)).intoArray(y, row + i);
      }
    } else {
      for (int i = 0; i < height - row; i++) {
        y[row + i] += result[offset + i];
      }
    }
  }

  /**
   * Eight sums hide the latency of two FMA units. With twelve, the JIT compiler spills registers.
   */
  private static void multiply(double[] a, double[] x, int offset, int count, double[] result) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector upper0 = zero, upper1 = zero, upper2 = zero, upper3 = zero;
    DoubleVector lower0 = zero, lower1 = zero, lower2 = zero, lower3 = zero;
    for (int k = 0; k < count; k++) {
      DoubleVector upper = load(a, k * TILE_HEIGHT);
      DoubleVector lower = load(a, k * TILE_HEIGHT + LANES);
      int at = offset + k * VECTORS_A_BLOCK;
      DoubleVector factor = DoubleVector.broadcast(SPECIES, x[at]);
      upper0 = upper.fma(factor, upper0);
      lower0 = lower.fma(factor, lower0);
      factor = DoubleVector.broadcast(SPECIES, x[at + 1]);
      upper1 = upper.fma(factor, upper1);
      lower1 = lower.fma(factor, lower1);
      factor = DoubleVector.broadcast(SPECIES, x[at + 2]);
      upper2 = upper.fma(factor, upper2);
      lower2 = lower.fma(factor, lower2);
      factor = DoubleVector.broadcast(SPECIES, x[at + 3]);
      upper3 = upper.fma(factor, upper3);
      lower3 = lower.fma(factor, lower3);
    }
    upper0.intoArray(result, 0);
    lower0.intoArray(result, LANES);
    upper1.intoArray(result, TILE_HEIGHT);
    lower1.intoArray(result, TILE_HEIGHT + LANES);
    upper2.intoArray(result, 2 * TILE_HEIGHT);
    lower2.intoArray(result, 2 * TILE_HEIGHT + LANES);
    upper3.intoArray(result, 3 * TILE_HEIGHT);
    lower3.intoArray(result, 3 * TILE_HEIGHT + LANES);
  }

  private static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }
}
