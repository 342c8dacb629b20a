package org.t3op.app.command;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.t3op.app.option.InputOptions;
import org.t3op.app.option.PredictionOutput;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.Prediction;
import org.t3op.internal.Code;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = "Predicts a data set from an input, with a folded table.",
    footer = {"%nExample:", "  t3op predict data.h5 --model light-cone"})
final class PredictCommand implements T3op.Task {
  @Parameters(paramLabel = "FOLDED", description = "A file that t3op fold wrote.")
  private Path file;

  @Mixin private InputOptions inputOptions;
  @Mixin private PredictionOutput output;

  @Override
  public void run(Terminal terminal) {
    if (output.wantsNumericalErrors()) {
      throw Code.USAGE.refusal(
          "A folded table holds the numbers of one grid only, so it can't tell their errors. Give its data and options to t3op observe --numerical-error.");
    }
    PredictionOutput.Destination destination = output.open(terminal);
    FoldedTable table = FoldedTable.read(file);
    Correlators input =
        inputOptions
            .load(table.grid(), table.fromQ2(), table.coupling(), terminal.reporter())
            .functions();
    table.warnings().forEach(terminal.reporter()::warn);
    double[] values = table.predict(input);
    double[] mayMiss = table.mayMiss(input);
    destination.write(
        table::labels,
        IntStream.range(0, table.size())
            .mapToObj(row -> new Prediction(values[row], mayMiss[row]))
            .toList(),
        new double[0]);
  }
}
