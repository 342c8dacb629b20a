package org.t3op.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.option.CsvOutput;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.evolution.FoldedCurves;
import org.t3op.evolution.FoldedTable;
import org.t3op.generator.verify.Comparison;
import org.t3op.generator.verify.FoldedComparison;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.Envelope.Kind;
import org.t3op.internal.table.FitResultFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Compares two files of one kind, even on different grids.",
    footer = {"%nExample:", "  t3op diff table.h5 small.h5"})
final class DiffCommand implements T3op.Task {
  private static final double USUAL_TIME = 0.25;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A table, a folded table, folded curves or a fit's result.")
  private Path first;

  @Parameters(index = "1", paramLabel = "B", description = "Another of that kind.")
  private Path second;

  @Option(
      names = "--time",
      paramLabel = "T",
      description = "For tables, the evolution time (default: 0.25, a few decades in Q^2).")
  private @Nullable Double time;

  @Mixin private CsvOutput output;

  @Override
  public void run(Terminal terminal) {
    CsvOutput.Destination destination = output.open(terminal);
    try (CheckedFile a = open(first);
        CheckedFile b = open(second)) {
      if (a.kind() == Kind.TABLE || a.kind() == Kind.PART) {
        compareTables(terminal.reporter(), destination);
        return;
      }
      b.requireKind(a.kind());
      if (time != null) {
        throw new BadInputException(
            "--time is for operator tables, and these files have their own scales. Leave it out.");
      }
      noteSettings(a, b, terminal.reporter());
      if (a.kind() == Kind.RESULT) {
        write(
            "function",
            FoldedComparison.of(new FitResultFile(a), new FitResultFile(b)),
            destination);
      } else if (a.kind() == Kind.CURVES) {
        compareCurves(terminal.reporter(), destination);
      } else {
        compareFolded(terminal.reporter(), destination);
      }
    }
  }

  private static CheckedFile open(Path path) {
    return CheckedFile.open(Bytes.open(path), opened -> opened);
  }

  private void compareTables(Reporter reporter, CsvOutput.Destination destination) {
    Comparison comparison = new Comparison(first, second);
    List<Comparison.Difference> differences = comparison.after(time == null ? USUAL_TIME : time);
    if (!comparison.unmatched().isEmpty()) {
      reporter.note("only one of the tables has " + String.join(", ", comparison.unmatched()));
    }
    destination.write(
        List.of("sector", "rho_from", "rho_to", "difference"),
        differences.stream().map(d -> List.of(d.sector(), d.rhoFrom(), d.rhoTo(), d.relative())));
  }

  private static void noteSettings(CheckedFile a, CheckedFile b, Reporter reporter) {
    for (String name : List.of("from_q2", "input_flavours", "coupling", "target_mass")) {
      String one = a.attributes().getOrDefault(name, "not given");
      String other = b.attributes().getOrDefault(name, "not given");
      if (!one.equals(other)) {
        reporter.note(
            "%s is %s in %s, and %s in %s".formatted(name, one, a.name(), other, b.name()));
      }
    }
  }

  private void compareCurves(Reporter reporter, CsvOutput.Destination destination) {
    FoldedCurves a = FoldedCurves.read(first);
    FoldedCurves b = FoldedCurves.read(second);
    Map<String, Double> differences = FoldedComparison.of(a, b);
    List<String> unmatched =
        Stream.concat(a.observables().stream(), b.observables().stream())
            .filter(name -> !differences.containsKey(name))
            .toList();
    if (!unmatched.isEmpty()) {
      reporter.note("only one of the files has " + String.join(", ", unmatched));
    }
    write("observable", differences, destination);
  }

  private static void write(
      String subject, Map<String, Double> differences, CsvOutput.Destination destination) {
    destination.write(
        List.of(subject, "difference"),
        differences.entrySet().stream().map(row -> List.of(row.getKey(), row.getValue())));
  }

  private void compareFolded(Reporter reporter, CsvOutput.Destination destination) {
    FoldedTable a = FoldedTable.read(first);
    FoldedTable b = FoldedTable.read(second);
    List<FoldedComparison.Difference> differences = FoldedComparison.of(a, b);
    IntStream.range(0, a.size())
        .filter(row -> !a.labels(row).equals(b.labels(row)))
        .findFirst()
        .ifPresent(row -> reporter.note("the labels differ, first in row " + (row + 1)));
    destination.write(
        List.of("row", "difference", "offset_difference"),
        differences.stream().map(d -> List.of(d.row() + 1, d.relative(), d.offset())));
  }
}
