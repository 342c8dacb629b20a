package org.t3op.app.command;

import org.t3op.app.data.DataList;
import org.t3op.app.input.TableSource;
import org.t3op.app.option.FileOutput;
import org.t3op.app.option.FinerTableOption;
import org.t3op.app.option.ObservablesOption;
import org.t3op.app.option.StartOptions;
import org.t3op.app.option.ThreadsOption;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.parallel.Workers;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.table.TableSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fold",
    description =
        "Folds the evolution into one stored matrix for a list of observables, or into curves.",
    footer = {
      "%nExample:",
      "  t3op fold --observables data.csv -o data.h5",
      "  t3op fold --curves sivers,g1t --to-q2 1,1e4 --x-min 0.01 -o curves.h5"
    })
final class FoldCommand implements T3op.Task {
  @Mixin private ObservablesOption observables;
  @Mixin private CurveFolding curves;
  @Mixin private StartOptions start;

  @Option(
      names = "--finer",
      description = "Fold on the table that the numerical errors of --table are estimated from.")
  private boolean onFiner;

  @Mixin private FinerTableOption finerTable;
  @Mixin private FileOutput output;
  @Mixin private ThreadsOption threads;

  @Override
  public void run(Terminal terminal) {
    AtomicFile target = output.target();
    if (curves.isAsked()) {
      curves.run(start, target, threads.count(), terminal);
      return;
    }
    DataList list = observables.read(start, terminal.reporter());
    Reporter reporter = terminal.reporter();
    TableSource finer =
        onFiner || finerTable.isGiven() ? finerTable.finerThan(start.settings(), reporter) : null;
    TableSettings settings = finer == null ? start.settings() : finer.settings();
    int threadCount =
        new FoldFootprint(list, start, settings).threadsThatFit(threads.count(), reporter);
    FoldedTable folded;
    try (OperatorTable table =
            finer == null
                ? start.open(list.scales(), terminal)
                : FinerTableOption.open(finer, start, list.scales(), terminal);
        Workers workers = new Workers(threadCount)) {
      folded =
          table.fold(
              start.coupling(),
              start.from(),
              list.points(),
              workers.executor(),
              reporter.progressIfLong("folding"));
    }
    folded.warnings().forEach(reporter::warn);
    folded.write(target.path(), target.overwrites());
  }
}
