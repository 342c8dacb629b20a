package org.t3op.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.OperatorTable;

/** A benchmark that needs an open table, and the workload's input on its grid. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public abstract class OnTable {
  @Param("")
  public String file;

  OperatorTable table;
  Correlators input;

  @Setup
  public void open() {
    table = OperatorTable.open(Path.of(file));
    input = Workload.input(table.grid());
    prepare();
  }

  /** Whatever else is done once, and not timed. */
  void prepare() {}

  @TearDown
  public void close() {
    table.close();
  }
}
