package org.t3op.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;

/** An evolution straight from the table, whose operators are already in memory. */
public class Direct extends OnTable {
  @Param("10000")
  public double q2;

  @Benchmark
  public Correlators evolve() {
    return table.evolve(input, Workload.COUPLING, Workload.START, Scale.ofQ2(q2));
  }
}
