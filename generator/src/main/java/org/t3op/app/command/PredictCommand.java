package org.t3op.app.command;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.t3op.app.option.InputOptions;
import org.t3op.app.option.PredictionOutput;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.Prediction;
import org.t3op.internal.table.FoldedFormat;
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
    PredictionOutput.Destination destination = output.open(terminal);
    FoldedTable table = FoldedTable.read(file);
    double q2 =
        Double.parseDouble(Objects.requireNonNull(table.provenance().get(FoldedFormat.FROM_Q2)));
    Correlators input = inputOptions.load(table.grid(), q2, terminal.reporter()).functions();
    table.warnings().forEach(terminal.reporter()::warn);
    double[] values = table.predict(input);
    double[] mayMiss = table.mayMiss(input);
    destination.write(
        table::labels,
        IntStream.range(0, table.size())
            .mapToObj(row -> new Prediction(values[row], mayMiss[row]))
            .toList());
  }
}
