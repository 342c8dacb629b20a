package org.t3op.generator.hamiltonian;

import java.util.Arrays;
import org.t3op.generator.kernel.Kernel;
import org.t3op.generator.kernel.KernelQuadrature;
import org.t3op.generator.work.Workers;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.mesh.Subspace;

/** A kernel as a matrix: row i is the kernel applied to each cardinal function, at node i. */
final class Collocation {
  private static final int ROWS_A_TASK = 32;

  private Collocation() {}

  static Staircase assemble(
      Kernel kernel, Mesh mesh, Subspace rows, Subspace columns, Workers workers) {
    KernelQuadrature quadrature = new KernelQuadrature(kernel, mesh);
    Staircase matrix = Staircase.zero(rows.panelEnds(), columns.panelEnds());
    workers.forEach(
        (rows.size() + ROWS_A_TASK - 1) / ROWS_A_TASK,
        task -> {
          Mesh.Spreader spreader = mesh.spreader();
          double[] onNodes = new double[mesh.nodeCount()];
          double[] onUnknowns = new double[columns.size()];
          for (int row = task * ROWS_A_TASK;
              row < Math.min(rows.size(), (task + 1) * ROWS_A_TASK);
              row++) {
            Arrays.fill(onNodes, 0);
            Arrays.fill(onUnknowns, 0);
            quadrature.evaluate(
                mesh.collocationPoint(rows.node(row)),
                (x1, x2, weight) -> spreader.add(x1, x2, weight, onNodes));
            columns.addWeights(onNodes, onUnknowns, 0);
            store(onUnknowns, row, matrix);
          }
        });
    return matrix;
  }

  /** Causality makes the entries below the staircase zero. */
  private static void store(double[] entries, int row, Staircase matrix) {
    for (int j = entries.length - 1; j >= 0 && matrix.length(j) > row; j--) {
      matrix.column(j)[row] = entries[j];
    }
  }
}
