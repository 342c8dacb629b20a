package org.t3op.internal.evolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.t3op.internal.Recent;
import org.t3op.internal.flavour.SymmetryClass;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Factorisation;
import org.t3op.internal.linear.MatrixSum;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TimeGrid;

/** A table's operators U(t) of each sector, for t from 0 to the span. Thread-safe. */
public final class Operators {
  /** A whole span and one rest, in each sector of one nf. */
  private static final int FACTORISATIONS = 16;

  private record Key(Sector sector, double time) {}

  private final TableFile table;
  private final List<SymmetryClass> symmetryClasses;
  private final Recent<Key, Factorisation> factorisations = new Recent<>(FACTORISATIONS);

  public Operators(TableFile table) {
    this.table = table;
    symmetryClasses = SymmetryClass.all(mesh());
  }

  Mesh mesh() {
    return table.settings().mesh();
  }

  TimeGrid times() {
    return table.settings().times();
  }

  List<SymmetryClass> symmetryClasses() {
    return symmetryClasses;
  }

  Steps steps(double time) {
    return Steps.of(time, times().span());
  }

  boolean has(Sector sector) {
    return table.reports().containsKey(sector);
  }

  /** U(t_k), for k from 1. */
  BlockTriangular stored(Sector sector, int k) {
    return table.operator(sector, k);
  }

  /** U(t) = Σ c_k U(t_k), for t above 0. */
  BlockTriangular at(Sector sector, double time) {
    double[] weights = times().weights(time);
    int[] used = IntStream.range(1, weights.length).filter(k -> weights[k] != 0).toArray();
    if (used.length == 1 && weights[0] == 0) {
      return stored(sector, used[0]);
    }
    return new MatrixSum(
        weights[0],
        Arrays.stream(used).mapToDouble(k -> weights[k]).toArray(),
        Arrays.stream(used).mapToObj(k -> stored(sector, k)).toList());
  }

  /** Going down solves with U(t). */
  Factorisation factorised(Sector sector, double time) {
    return factorisations.get(new Key(sector, time), () -> new Factorisation(at(sector, time)));
  }

  /** Σ c_k U(t_k) x, given the products; those whose c_k is zero are not asked for. */
  static double[] combine(double[] weights, IntFunction<double[]> products) {
    double[] sum = new double[products.apply(0).length];
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] != 0) {
        Vectors.addScaled(weights[k], products.apply(k), sum);
      }
    }
    return sum;
  }
}
