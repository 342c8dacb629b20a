package org.t3op.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.t3op.evolution.FoldedCurves;
import org.t3op.evolution.PredictedCurves;

/** One trial of a TMD fit: from node values to folded curves. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Trial {
  @Param("")
  public String file;

  private FoldedCurves curves;
  private double[] nodeValues;

  @Setup
  public void open() {
    curves = FoldedCurves.read(Path.of(file));
    nodeValues = Workload.input(curves.grid()).toVector();
  }

  @Benchmark
  public PredictedCurves predict() {
    return curves.predict(nodeValues);
  }
}
