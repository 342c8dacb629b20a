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
  private static final int TILE_HEIGHT = 3 * LANES;
  private static final int TILE_WIDTH = 192;
  private static final int VECTORS_A_BLOCK = 4;

  /** So many pieces of vectors stay in the second-level cache while the tiles stream past. */
  private static final int VECTORS_A_PASS = 192;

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
          multiply(tile.entries, packed[block], tile.start - column, end - tile.start, result);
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

  /** Twelve sums, three operands and one broadcast fill the sixteen registers of AVX2. */
  private static void multiply(double[] a, double[] x, int skip, int count, double[] result) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero, c01 = zero, c02 = zero, c10 = zero, c11 = zero, c12 = zero;
    DoubleVector c20 = zero, c21 = zero, c22 = zero, c30 = zero, c31 = zero, c32 = zero;
    for (int k = 0; k < count; k++) {
      DoubleVector a0 = load(a, k * TILE_HEIGHT);
      DoubleVector a1 = load(a, k * TILE_HEIGHT + LANES);
      DoubleVector a2 = load(a, k * TILE_HEIGHT + 2 * LANES);
      int at = (skip + k) * VECTORS_A_BLOCK;
      DoubleVector b = DoubleVector.broadcast(SPECIES, x[at]);
      c00 = a0.fma(b, c00);
      c01 = a1.fma(b, c01);
      c02 = a2.fma(b, c02);
      b = DoubleVector.broadcast(SPECIES, x[at + 1]);
      c10 = a0.fma(b, c10);
      c11 = a1.fma(b, c11);
      c12 = a2.fma(b, c12);
      b = DoubleVector.broadcast(SPECIES, x[at + 2]);
      c20 = a0.fma(b, c20);
      c21 = a1.fma(b, c21);
      c22 = a2.fma(b, c22);
      b = DoubleVector.broadcast(SPECIES, x[at + 3]);
      c30 = a0.fma(b, c30);
      c31 = a1.fma(b, c31);
      c32 = a2.fma(b, c32);
    }
    c00.intoArray(result, 0);
    c01.intoArray(result, LANES);
    c02.intoArray(result, 2 * LANES);
    c10.intoArray(result, 3 * LANES);
    c11.intoArray(result, 4 * LANES);
    c12.intoArray(result, 5 * LANES);
    c20.intoArray(result, 6 * LANES);
    c21.intoArray(result, 7 * LANES);
    c22.intoArray(result, 8 * LANES);
    c30.intoArray(result, 9 * LANES);
    c31.intoArray(result, 10 * LANES);
    c32.intoArray(result, 11 * LANES);
  }

  private static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }
}
