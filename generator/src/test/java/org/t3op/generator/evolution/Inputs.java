package org.t3op.generator.evolution;

import java.util.Random;
import java.util.TreeMap;
import org.t3op.correlators.Correlators;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.mesh.Layout;

/** Seeded smooth inputs, and the distance between two results. */
final class Inputs {
  private Inputs() {}

  /** Every function of nf flavours, each with a shape of its own. */
  static Correlators random(Grid grid, int nf, long seed) {
    Random random = new Random(seed);
    Correlators.Builder builder = Correlators.on(grid).symmetrize();
    for (Correlator function : Layout.FUNCTIONS) {
      double[] c = random.doubles(3, -2, 2).toArray();
      if (function.isActive(nf)) {
        builder.set(
            function,
            (x1, x2, x3) ->
                (1 - x1 * x1)
                    * (1 - x2 * x2)
                    * (1 - x3 * x3)
                    * Math.sin(c[0] + c[1] * x1 + c[2] * x2));
      }
    }
    return builder.build();
  }

  /** The worst difference at a node, over the largest value at radii ≥ min(ρ, 0.3). */
  static double distance(Correlators actual, Correlators expected) {
    double[] a = actual.toVector();
    double[] b = expected.toVector();
    TreeMap<Long, double[]> gapAndSize = new TreeMap<>();
    for (int i = 0; i < a.length; i++) {
      long ring = Math.round(1e9 * Math.min(0.3, expected.grid().unknowns().get(i).node().rho()));
      double[] largest = gapAndSize.computeIfAbsent(ring, key -> new double[2]);
      largest[0] = Math.max(largest[0], Math.abs(a[i] - b[i]));
      largest[1] = Math.max(largest[1], Math.abs(b[i]));
    }
    double worst = 0;
    double size = 0;
    for (double[] largest : gapAndSize.descendingMap().values()) {
      size = Math.max(size, largest[1]);
      worst = Math.max(worst, largest[0] / size);
    }
    return worst;
  }
}
