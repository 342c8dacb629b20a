package org.t3op.app.option;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.t3op.app.input.TableSource;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Segment;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.table.TableSettings;
import picocli.CommandLine.Option;

/** The operator table: a file, or a preset that is made on first use. */
public final class TableOption {
  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description = "A file, or the preset compact (the default), standard or fine.")
  private @Nullable String table;

  @Option(
      names = "--rho-min",
      paramLabel = "RHO",
      description = "Extend the preset down to this rho, and so to this x, as far as 1e-5.")
  private @Nullable Double rhoMin;

  private Supplier<TableSource> otherwise = () -> TableSource.named(Preset.COMPACT.toString());

  public TableSource source() {
    if (table == null && rhoMin == null) {
      return otherwise.get();
    }
    String name = Objects.requireNonNullElse(table, Preset.COMPACT.toString());
    return rhoMin == null ? TableSource.named(name) : TableSource.named(name, rhoMin);
  }

  /** For an input that knows its table. */
  void defaultTo(Supplier<TableSource> source) {
    otherwise = source;
  }

  /** Makes no table, so that all input can be checked before any long work. */
  public TableSettings settings() {
    return source().settings();
  }

  /** A preset is made for the flavours of these segments. */
  public OperatorTable open(List<Segment> segments, Terminal terminal) {
    IntSummaryStatistics flavours =
        segments.stream().mapToInt(Segment::flavours).summaryStatistics();
    return source().open(flavours.getMin(), flavours.getMax(), terminal);
  }
}
