package org.t3op.app.data;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.internal.Recent;
import org.t3op.observable.Observable;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Makes the observable of each row of a list. It keeps no rows, and is safe to share between
 * threads.
 */
public final class RowObservables {
  private static final int RECENT_OBSERVABLES = 4096;
  private static final int RECENT_FILES = 64;

  /**
   * A row before its factor and offset: the observable plus the constant.
   *
   * @param inLnQ2 whether the row means the observable's derivative in ln Q²
   */
  record Term(Observable observable, double constant, boolean inLnQ2) {}

  /** All that a term depends on. A file of weights is found from the list's own path. */
  private record Key(
      String kind, String target, List<Double> numbers, String derivative, double q2, Path list) {}

  private final Grid grid;
  private final boolean targetMass;
  private final Consumer<Path> fileCheck;
  private final ListWarnings warnings;

  /** Rows that differ only in scale share an observable where they can, and so its weights. */
  private final Recent<Key, Term> shared = new Recent<>(RECENT_OBSERVABLES);

  private final Recent<Path, WeightsFile> weightsFiles = new Recent<>(RECENT_FILES);

  /** The check sees each file that a row names, and may refuse it. */
  RowObservables(Grid grid, boolean targetMass, Consumer<Path> fileCheck) {
    this.grid = grid;
    this.targetMass = targetMass;
    this.fileCheck = fileCheck;
    warnings = new ListWarnings(targetMass);
  }

  /** Puts a table of the observables after a command's options, when its help is shown. */
  public static void listInHelp(CommandSpec command) {
    command
        .usageMessage()
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING, RowObservables::table);
  }

  private static String table(Help help) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (ObservableKind kind : ObservableKind.ALL) {
      String columns =
          kind.columns().isEmpty() ? "" : " [" + String.join(", ", kind.columns()) + "]";
      rows.put(kind.name(), kind.description() + columns);
    }
    return help.createHeading("%nObservables [and the columns that they take]:%n")
        + help.createTextTable(rows);
  }

  /** Call it within {@link DataRow#locating}, so that a refusal gets the row's line. */
  Term of(DataRow row, Scale scale) {
    RowArguments arguments =
        RowArguments.of(row, scale, grid, targetMass, file -> weightedSum(file, scale));
    ObservableKind kind = arguments.kind();
    String derivative = row.derivative();
    Key key =
        new Key(
            kind.name(),
            row.target(),
            arguments.numbers(),
            derivative,
            arguments.dependsOnScale() ? scale.q2() : 0,
            row.sheet().table().file());
    Term term = shared.get(key, () -> term(arguments, derivative));
    warnings.see(arguments);
    return term;
  }

  /** Says what was doubtful in the rows so far. */
  void warn(Reporter reporter) {
    warnings.print(reporter);
  }

  private Term term(RowArguments arguments, String derivative) {
    ObservableKind.Value value = arguments.kind().maker().apply(arguments);
    Observable observable = value.observable();
    observable.check(grid);
    if (!derivative.isEmpty() && !observable.isFunctionOfX()) {
      throw arguments
          .row()
          .refusal(
              "%s has no derivative; only a function of x, such as sivers or g2, has one. Leave the cell derivative empty."
                  .formatted(arguments.kind().name()));
    }
    return new Term(
        derivative.equals("x") ? observable.derivativeInLnX() : observable,
        value.constant(),
        derivative.equals("q2"));
  }

  private Observable weightedSum(Path file, Scale scale) {
    fileCheck.accept(file);
    return weightsFiles.get(file, () -> new WeightsFile(file, grid)).at(scale);
  }
}
