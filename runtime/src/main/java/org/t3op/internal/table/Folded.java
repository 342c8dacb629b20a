package org.t3op.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.mesh.Mesh;

/**
 * The contents of a folded table. The arrays are shared, and nobody writes to them.
 *
 * @param offsets what is added to the matrix times the input
 * @param tails more rows; prediction tailOwners[i] may miss up to the sum of its |tails[i] · input|
 * @param q2 NaN for a prediction whose terms have different scales
 * @param labels for each prediction, a text for each of labelNames
 * @param files for each prediction, its data file, or an empty text
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
public record Folded(
    FoldedHeader header,
    double[][] matrix,
    double[] offsets,
    double[][] tails,
    int[] tailOwners,
    double[] q2,
    List<String> labelNames,
    String[][] labels,
    String[] files) {

  /**
   * The tails of a sum's further terms are added to those of its first ones, so that memory doesn't
   * grow with the terms. The number is even, since an integral has a pair of tails.
   */
  public static final int MOST_TAILS = 16;

  public List<String> warnings() {
    return header.warnings();
  }

  public boolean hasOffsets() {
    return Arrays.stream(offsets).anyMatch(offset -> offset != 0);
  }

  /** For each column of the matrix, its place in a vector of node values. */
  public static int[] columns(Mesh mesh, List<Correlator> functions) {
    return functions.stream()
        .flatMapToInt(
            function -> {
              int offset = mesh.layout().offset(function);
              return IntStream.range(offset, offset + mesh.layout().subspace(function).size());
            })
        .toArray();
  }
}
