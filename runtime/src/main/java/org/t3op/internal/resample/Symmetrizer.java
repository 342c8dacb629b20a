package org.t3op.internal.resample;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;

/** Removes the asymmetry that rounding and resampling make, and leaves that of the data. */
final class Symmetrizer {
  /** Two mirror nodes may err in opposite directions, and each by more than its estimate. */
  private static final double MARGIN = 6;

  private static final double BANDS_AN_E_FOLD = 4;

  private final Mesh mesh;

  /** Bands of radius, counted from the edge, keep large errors at the origin from excusing all. */
  private final int[] bandOfNode;

  private final int bands;

  Symmetrizer(Mesh mesh) {
    this.mesh = mesh;
    bandOfNode =
        mesh.nodes().stream()
            .mapToInt(node -> (int) (-BANDS_AN_E_FOLD * StrictMath.log(node.rho())))
            .toArray();
    bands = IntStream.of(bandOfNode).max().orElseThrow() + 1;
  }

  /** Averages each pair of mirror nodes that agree within rounding and the estimated errors. */
  void apply(Family family, double[] values, double[] errors) {
    double[] tolerances =
        largestFromEdge(node -> Rounding.VALUE * Math.abs(values[node]) + MARGIN * errors[node]);
    for (Relation relation : family.relations()) {
      int[] images = mesh.images(relation.symmetry());
      for (int node = 0; node < values.length; node++) {
        double mirrored = relation.sign() * values[images[node]];
        if (Math.abs(values[node] - mirrored) <= tolerances[bandOfNode[node]]) {
          values[node] = (values[node] + mirrored) / 2;
          values[images[node]] = relation.sign() * values[node];
        }
      }
    }
  }

  /** For each band, the largest of a quantity in it and outside it. */
  private double[] largestFromEdge(IntToDoubleFunction atNode) {
    double[] largest = new double[bands];
    for (int node = 0; node < bandOfNode.length; node++) {
      largest[bandOfNode[node]] = Math.max(largest[bandOfNode[node]], atNode.applyAsDouble(node));
    }
    for (int band = 1; band < bands; band++) {
      largest[band] = Math.max(largest[band], largest[band - 1]);
    }
    return largest;
  }
}
