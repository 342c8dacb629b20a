package org.t3op.app.command;

import java.util.List;
import org.t3op.app.data.ObservableList.DataList;
import org.t3op.app.input.Input;
import org.t3op.app.option.EvolutionOptions;
import org.t3op.app.option.ObservablesOption;
import org.t3op.app.option.PredictionOutput;
import org.t3op.app.option.ThreadsOption;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.evolution.Sum;
import org.t3op.generator.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "observe",
    description =
        "Evolves an input, and prints a list of observables: d2, poles, moments and more.",
    footer = {"%nExample:", "  t3op observe --model light-cone --observables data.csv"})
final class ObserveCommand implements T3op.Task {
  @Mixin private ObservablesOption observables;
  @Mixin private EvolutionOptions evolution;
  @Mixin private PredictionOutput output;
  @Mixin private ThreadsOption threads;

  @Override
  public void run(Terminal terminal) {
    int threadCount = threads.count();
    PredictionOutput.Destination destination = output.open(terminal);
    DataList list = observables.read(evolution.start(), terminal.reporter());
    List<Sum> points = list.points();
    List<Scale> scales = list.scales();
    Input input = evolution.load(scales, terminal.reporter());
    try (OperatorTable table = evolution.open(input, scales, terminal);
        Workers workers = new Workers(threadCount)) {
      destination.write(
          row -> points.get(row).labels(),
          table.observe(
              input.functions(),
              evolution.start().coupling(),
              evolution.start().from(),
              points,
              workers.executor(),
              terminal.reporter().progressIfLong("observing")));
    }
  }
}
