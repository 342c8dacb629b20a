package org.t3op.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;

/** Opening a table, and reading every operator with its checksum. */
@State(Scope.Thread)
public class Loading {
  @Param("")
  public String file = "";

  @Benchmark
  public void load(Blackhole sink) {
    try (TableFile table = TableFile.open(Bytes.open(Path.of(file)), Envelope.Kind.TABLE)) {
      for (Sector sector : table.settings().sectors()) {
        for (int k = 1; k <= table.settings().times().stored(); k++) {
          sink.consume(table.operator(sector, k));
        }
      }
    }
  }
}
