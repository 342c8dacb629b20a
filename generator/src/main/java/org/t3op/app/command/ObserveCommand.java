package org.t3op.app.command;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.app.data.DataList;
import org.t3op.app.input.Input;
import org.t3op.app.input.TableSource;
import org.t3op.app.option.EvolutionOptions;
import org.t3op.app.option.FinerTableOption;
import org.t3op.app.option.ObservablesOption;
import org.t3op.app.option.PredictionOutput;
import org.t3op.app.option.StartOptions;
import org.t3op.app.option.ThreadsOption;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.evolution.OperatorTable;
import org.t3op.evolution.Prediction;
import org.t3op.generator.parallel.Workers;
import org.t3op.internal.Code;
import org.t3op.internal.table.TableWarnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "observe",
    description =
        "Evolves an input, and prints a list of observables: d2, poles, moments and more.",
    footer = {"%nExample:", "  t3op observe --model light-cone --observables data.csv"})
final class ObserveCommand implements T3op.Task {
  /** The finer table has errors too, which may hide a part of the difference. */
  private static final double SAFETY = 5;

  @Mixin private ObservablesOption observables;
  @Mixin private EvolutionOptions evolution;
  @Mixin private PredictionOutput output;
  @Mixin private FinerTableOption finerTable;
  @Mixin private ThreadsOption threads;

  @Override
  public void run(Terminal terminal) {
    if (finerTable.isGiven() && !output.wantsNumericalErrors()) {
      throw Code.USAGE.refusal(
          "--finer-table serves only --numerical-error. Give both, or neither.");
    }
    int threadCount = threads.count();
    PredictionOutput.Destination destination = output.open(terminal);
    DataList list = observables.read(evolution.start(), terminal.reporter());
    Input input = evolution.load(list.scales(), terminal.reporter());
    try (Workers workers = new Workers(threadCount)) {
      Observing observing = new Observing(evolution.start(), list, workers.executor(), terminal);
      Function<List<Prediction>, double[]> errors =
          output.wantsNumericalErrors() ? errorEstimate(observing) : predictions -> new double[0];
      List<Prediction> predictions;
      try (OperatorTable table = evolution.open(input, list.scales(), terminal)) {
        if (list.hasDerivatives()) {
          TableWarnings.ofDerivatives(table.provenance())
              .forEach(terminal.reporter().warningsOf(Code.ACCURACY));
        }
        predictions = observing.on(table, input);
      }
      destination.write(
          row -> list.points().get(row).labels(), predictions, errors.apply(predictions));
    }
  }

  /** The same list, for any table. */
  private record Observing(
      StartOptions start, DataList list, Executor executor, Terminal terminal) {
    List<Prediction> on(OperatorTable table, Input input) {
      return table.observe(
          input.functions(),
          start.coupling(),
          start.from(),
          list.points(),
          executor,
          terminal.reporter().progressIfLong("observing"));
    }
  }

  /** Makes its checks at once, and does the long work when it is applied. */
  private Function<List<Prediction>, double[]> errorEstimate(Observing observing) {
    TableSource source =
        finerTable.finerThan(observing.start.settings(), observing.terminal.reporter());
    Input input = inputOn(source);
    return own -> {
      try (OperatorTable table =
          FinerTableOption.open(
              source, observing.start, observing.list.scales(), observing.terminal)) {
        List<Prediction> finer = observing.on(table, input);
        double[] errors = new double[own.size()];
        for (int i = 0; i < errors.length; i++) {
          double value = finer.get(i).value();
          errors[i] =
              SAFETY * Math.abs(own.get(i).value() - value)
                  + table.operatorError()
                      * Math.abs(value - observing.list.points().get(i).offset())
                  + own.get(i).mayMiss();
        }
        return errors;
      }
    };
  }

  /** Whatever is doubtful about the input has been said for the first table. */
  private Input inputOn(TableSource finer) {
    try {
      return evolution.loadOn(
          finer.mesh(), new Reporter(new PrintWriter(Writer.nullWriter()), /* terminal= */ false));
    } catch (BadInputException e) {
      throw new BadInputException(
          "--numerical-error needs the input on the grid of %s too. %s"
              .formatted(finer.name(), e.getMessage()));
    }
  }
}
