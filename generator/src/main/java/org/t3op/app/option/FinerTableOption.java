package org.t3op.app.option;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.app.input.TableSource;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.message.Spelling;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.Code;
import org.t3op.internal.table.TableSettings;
import picocli.CommandLine.Option;

/** The table from which the numerical errors of another are estimated. See docs/accuracy.md. */
public final class FinerTableOption {
  /** A table is finer if the error of its grid is smaller by this factor. */
  private static final double FINER_BY = 4;

  @Option(
      names = "--finer-table",
      paramLabel = "TABLE",
      description = "The table to estimate errors from; by default the next finer preset.")
  private @Nullable String named;

  public boolean isGiven() {
    return named != null;
  }

  /** Makes no table, so that all input can be checked before any long work. */
  public TableSource finerThan(TableSettings own, Reporter reporter) {
    double rhoMin = Math.max(own.mesh().rhoMin(), Preset.SMALLEST_RHO);
    TableSource finer =
        named != null
            ? named(named, rhoMin)
            : withColours(TableSource.of(nextPreset(own), rhoMin), own);
    TableSettings other = finer.settings();
    if (other.largeNc() != own.largeNc() || other.mesh().equals(own.mesh())) {
      throw Code.TABLE.refusal(
          "%s can't show the errors of this table. Give %s a finer grid with the same colours."
              .formatted(finer.name(), Spelling.option("--finer-table")));
    }
    if (other.mesh().estimatedError() > own.mesh().estimatedError()) {
      reporter.warn(
          Code.ACCURACY,
          "the numerical errors come from the coarser table %s, so they are upper bounds, and may be far too large. %s takes a finer table of your own."
              .formatted(finer.name(), Spelling.option("--finer-table")));
    }
    return finer;
  }

  private static TableSource named(String name, double rhoMin) {
    return Preset.named(name)
        .map(preset -> TableSource.of(preset, rhoMin))
        .orElseGet(() -> TableSource.named(name));
  }

  /** If none is finer, the table is fine or much like it, and fine would show too little. */
  private static Preset nextPreset(TableSettings own) {
    return Arrays.stream(Preset.values())
        .filter(preset -> FINER_BY * preset.mesh().estimatedError() <= own.mesh().estimatedError())
        .findFirst()
        .orElse(Preset.STANDARD);
  }

  private static TableSource withColours(TableSource preset, TableSettings own) {
    TableSettings s = preset.settings();
    return new TableSource.Cached(
        preset.name(),
        new TableSettings(
            s.mesh(), s.times(), s.sectors(), own.largeNc(), s.order(), s.tolerance()));
  }

  /** A table that reaches these scales. This may be long work. */
  public static OperatorTable open(
      TableSource finer, StartOptions start, List<Scale> scales, Terminal terminal) {
    IntSummaryStatistics flavours =
        Stream.concat(Stream.of(start.from()), scales.stream())
            .mapToInt(start.coupling()::flavours)
            .summaryStatistics();
    return finer.open(flavours.getMin(), flavours.getMax(), terminal);
  }
}
