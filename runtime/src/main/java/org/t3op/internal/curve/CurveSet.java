package org.t3op.internal.curve;

import java.util.List;
import java.util.Map;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.table.FoldedHeader;

/**
 * The contents of a file of folded curves. The arrays are shared, and nobody writes to them.
 *
 * @param sources how much of each of the header's functions each source holds
 * @param observables each has blocks, or else a formula that sums the mass's parts
 * @param blocks those of the massless observables and of the mass's parts, by name
 * @param alphaS some Q², and αs at each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
public record CurveSet(
    FoldedHeader header,
    double[][] sources,
    ScaleMap scales,
    List<String> observables,
    Map<String, CurveBlocks> blocks,
    Map<String, MassFormula> withMass,
    List<String> massParts,
    double[][] alphaS) {

  /** The sources of a vector of node values. */
  public double[][] sourcesOf(double[] input) {
    Layout layout = header.mesh().layout();
    List<Correlator> functions = header.functions();
    double[][] vectors = new double[sources.length][];
    for (int s = 0; s < sources.length; s++) {
      for (int f = 0; f < functions.size(); f++) {
        double factor = sources[s][f];
        if (factor != 0) {
          int offset = layout.offset(functions.get(f));
          int size = layout.subspace(functions.get(f)).size();
          vectors[s] = vectors[s] == null ? new double[size] : vectors[s];
          for (int i = 0; i < size; i++) {
            vectors[s][i] += factor * input[offset + i];
          }
        }
      }
    }
    return vectors;
  }
}
