package org.t3op.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.t3op.evolution.FoldedTable;

/** Folding 300 data points, with their weights worked out afresh each time. */
public class Folding extends OnTable {
  @Benchmark
  public FoldedTable fold() {
    return table.fold(Workload.COUPLING, Workload.START, Workload.data());
  }
}
