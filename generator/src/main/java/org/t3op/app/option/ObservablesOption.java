package org.t3op.app.option;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.t3op.app.data.DataList;
import org.t3op.app.data.ObservableList;
import org.t3op.app.data.RowObservables;
import org.t3op.app.terminal.Reporter;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A data set's list of observables. */
public final class ObservablesOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Spec(Spec.Target.MIXEE)
  void listInHelp(CommandSpec spec) {
    RowObservables.listInHelp(spec);
  }

  @Option(
      names = "--observables",
      arity = "1..*",
      paramLabel = "FILE",
      description = {
        "CSVs with the columns observable, target, x and q2, such as g2,p,0.3,4. Several files make"
            + " one list, and other columns are carried along.",
        "A target is p, n, deuteron, up, anti-up and their like, or a sum such as 0.86*n-0.056*p."
      })
  void files(List<Path> soFar) {
    data.setFiles(soFar);
  }

  @Option(
      names = "--sum-by",
      order = 5,
      paramLabel = "COLUMN",
      description = "Add up the rows that have the same cell in this column, into one point each.")
  private @Nullable String sumBy;

  @Mixin private TargetMassOption targetMass;
  @Mixin private DataOptions data = new DataOptions();

  public DataList read(StartOptions start, Reporter reporter) {
    OptionSpec files = command.findOption("--observables");
    if (!command.commandLine().getParseResult().hasMatchedOption(files)) {
      throw new MissingParameterException(
          command.commandLine(), files, "Missing required option: '--observables=FILE'");
    }
    // A fault of the options comes first, so that it isn't blamed on a row.
    start.segmentsTo(start.from());
    ObservableList list =
        new ObservableList(
            start.grid(),
            targetMass.isOn(),
            start::sided,
            start::segmentsTo,
            new OutputGuard(command.commandLine().getParseResult())::checkInput);
    return list.read(data.reader(), sumBy, reporter);
  }
}
