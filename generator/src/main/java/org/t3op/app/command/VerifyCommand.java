package org.t3op.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.t3op.app.csv.CsvWriter;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.CouplingRecord;
import org.t3op.evolution.FoldedCurves;
import org.t3op.generator.verify.Verifier;
import org.t3op.generator.verify.Verifier.Finding;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.table.CouplingFormat;
import org.t3op.internal.table.FitResultFile;
import org.t3op.internal.table.Folded;
import org.t3op.internal.table.FoldedFormat;
import org.t3op.internal.table.InputColumns;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableWarnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Tests a file's checksums and its parts, and the physics of a table's operators.",
    footer = {"%nExample:", "  t3op verify table.h5"})
final class VerifyCommand implements T3op.Task {
  private static final int INPUTS_AT_ONCE = 200;

  @Parameters(
      paramLabel = "FILE",
      description = "A table, a part, a folded table, folded curves or a fit's result.")
  private Path path;

  @Override
  public void run(Terminal terminal) throws IOException {
    try (CheckedFile file = CheckedFile.open(Bytes.open(path), opened -> opened)) {
      file.checkAll();
      terminal
          .reporter()
          .note(
              "the checksums of the metadata and of "
                  + file.entries().size()
                  + " datasets are right");
      List<String> additions = file.additions();
      if (!additions.isEmpty()) {
        terminal
            .reporter()
            .warn(
                "another program has added %s. No checksum covers that, and t3op ignores it."
                    .formatted(String.join(", ", additions)));
      }
      List<String> warnings =
          switch (file.kind()) {
            case TABLE, PART -> verifyTable(file, terminal);
            case FOLDED -> verifyFolded(file);
            case CURVES -> verifyCurves(file);
            case RESULT -> verifyResult(file);
          };
      warnings.forEach(terminal.reporter()::warn);
    }
  }

  private List<String> verifyTable(CheckedFile file, Terminal terminal) throws IOException {
    report(Verifier.verify(path, new TableFile(file)), terminal);
    return TableWarnings.of(file.attributes());
  }

  /** Reading a file tests that its pieces fit together. */
  private static List<String> verifyFolded(CheckedFile file) {
    Folded folded = FoldedFormat.read(file);
    verifyInput(file);
    if (!Stream.of(folded.matrix(), folded.tails(), new double[][] {folded.offsets()})
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .allMatch(Double::isFinite)) {
      throw file.damaged("it holds a number that is not finite");
    }
    return folded.warnings();
  }

  private List<String> verifyCurves(CheckedFile file) {
    verifyInput(file);
    return FoldedCurves.read(path).warnings();
  }

  private static List<String> verifyResult(CheckedFile file) {
    verifyInput(file);
    FitResultFile result = new FitResultFile(file);
    for (int from = 0; from < result.size(); from += INPUTS_AT_ONCE) {
      result.inputs(from, Math.min(from + INPUTS_AT_ONCE, result.size()));
    }
    return result.warnings();
  }

  private static void verifyInput(CheckedFile file) {
    InputColumns.read(file).requireListedIn(file);
    CouplingFormat.read(file).ifPresent(CouplingRecord::coupling);
  }

  private void report(List<Finding> findings, Terminal terminal) throws IOException {
    CsvWriter csv = new CsvWriter(terminal.out());
    csv.row(List.of("sector", "check", "error", "limit", "result"));
    for (Finding finding : findings) {
      csv.row(
          List.of(
              finding.sector(),
              finding.check(),
              brief(finding.error()),
              brief(finding.limit()),
              finding.passes() ? "ok" : "FAILED"));
    }
    terminal.out().flush();
    if (!findings.stream().allMatch(Finding::passes)) {
      throw new ArithmeticException(
          path + " fails a check of its physics. Don't use it; generate it again.");
    }
  }

  private static String brief(double error) {
    return String.format(Locale.ROOT, "%.2e", error);
  }
}
