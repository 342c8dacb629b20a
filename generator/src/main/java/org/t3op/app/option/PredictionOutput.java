package org.t3op.app.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.evolution.Prediction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A data set's rows, each with its prediction. */
public final class PredictionOutput {
  /** Where the rows go. All of them have the same names of labels. */
  public interface Destination {
    /** There are numerical errors only if they were asked for. */
    void write(
        IntFunction<Map<String, String>> labels,
        List<Prediction> predictions,
        double[] numericalErrors);
  }

  private static final int MAX_NOTES = 10;

  @Mixin private CsvOutput output;

  @Option(
      names = "--may-miss",
      description = "Add the column may_miss: how much an integral may miss below rho_min.")
  private boolean mayMissColumn;

  @Option(
      names = "--numerical-error",
      description =
          "Add the column numerical_error, estimated from a finer table. Only in observe.")
  private boolean numericalErrorColumn;

  public boolean wantsNumericalErrors() {
    return numericalErrorColumn;
  }

  /** Refuses a file that can't be written, so call it before any long work. */
  public Destination open(Terminal terminal) {
    CsvOutput.Destination destination = output.open(terminal);
    return (labels, predictions, numericalErrors) -> {
      Map<String, IntFunction<Double>> ours = new LinkedHashMap<>();
      ours.put("value", row -> predictions.get(row).value());
      if (mayMissColumn) {
        ours.put("may_miss", row -> predictions.get(row).mayMiss());
      } else if (!numericalErrorColumn) {
        noteMisses(labels, predictions, terminal.reporter());
      }
      if (numericalErrorColumn) {
        ours.put("numerical_error", row -> numericalErrors[row]);
      }
      destination.write(
          header(labels.apply(0).keySet(), ours.keySet(), terminal.reporter()),
          IntStream.range(0, predictions.size())
              .mapToObj(
                  row -> {
                    List<Object> cells = new ArrayList<>(labels.apply(row).values());
                    ours.values().forEach(column -> cells.add(column.apply(row)));
                    return cells;
                  }));
    };
  }

  /** A column of the user's gives way to ours under a new name. */
  private static List<String> header(Set<String> labels, Set<String> added, Reporter reporter) {
    List<String> header = new ArrayList<>(labels);
    for (String ours : added) {
      for (int i = 0; i < header.size(); i++) {
        if (header.get(i).equalsIgnoreCase(ours)) {
          String renamed = "data_" + header.get(i);
          while (header.stream().anyMatch(renamed::equalsIgnoreCase)) {
            renamed = "data_" + renamed;
          }
          reporter.note(
              "the list's own column " + header.set(i, renamed) + " is written as " + renamed);
        }
      }
      header.add(ours);
    }
    return header;
  }

  private static void noteMisses(
      IntFunction<Map<String, String>> labels, List<Prediction> predictions, Reporter reporter) {
    int[] rows =
        IntStream.range(0, predictions.size())
            .filter(i -> predictions.get(i).mayMiss() > 0)
            .toArray();
    for (int i = 0; i < Math.min(MAX_NOTES, rows.length); i++) {
      Prediction prediction = predictions.get(rows[i]);
      reporter.note(
          String.format(
              Locale.ROOT,
              "row %s, %s = %.4e, may miss up to %.1e from below rho_min",
              rows[i] + 1,
              labels.apply(rows[i]).getOrDefault("observable", "value"),
              prediction.value(),
              prediction.mayMiss()));
    }
    if (rows.length > MAX_NOTES) {
      reporter.note(
          "so may " + (rows.length - MAX_NOTES) + " more rows; --may-miss gives them as a column");
    }
  }
}
