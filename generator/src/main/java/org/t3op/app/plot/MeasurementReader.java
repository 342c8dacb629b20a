package org.t3op.app.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.csv.Typography;
import org.t3op.app.data.DataColumns;
import org.t3op.app.data.DataReader;
import org.t3op.app.data.DataRow;
import org.t3op.app.data.DataSheet;
import org.t3op.app.input.Targets;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Scale;
import org.t3op.internal.Code;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;

/** Reads the data points of one function of x, and keeps those of the targets that are drawn. */
public final class MeasurementReader {
  /** How HEPData heads a column of Q². */
  private static final List<String> Q2_NAMES =
      List.of("Q**2 [GEV**2]", "Q^2 [GEV^2]", "$Q^2$ [GEV$^2$]", "$Q^{2}$ [GEV$^{2}$]");

  private final FunctionOfX function;
  private final List<Combination> targets;
  private final Reporter reporter;
  private final String plain;
  private final String timesX;
  private final DataColumns columns;

  public MeasurementReader(FunctionOfX function, List<Combination> targets, Reporter reporter) {
    Choices.check("--target", targets, Chart.MAX_PANELS);
    this.function = function;
    this.targets = targets;
    this.reporter = reporter;
    plain = function.label();
    timesX = "x" + plain;
    columns =
        new DataColumns(
            List.of("x", plain, timesX, "error", "q2", "target", "observable"),
            List.of(List.of("x"), List.of(plain, timesX)),
            Map.of("q2", Q2_NAMES));
  }

  public List<Measurement> read(DataReader data) {
    List<DataRow> all = data.read(columns, reporter);
    List<DataSheet> sheets = all.stream().map(DataRow::sheet).distinct().toList();
    sheets.forEach(this::checkHeader);
    sheets.stream()
        .flatMap(sheet -> unusedColumns(sheet).stream())
        .distinct()
        .forEach(reporter::note);
    List<DataRow> own = all.stream().filter(this::isOfThisKind).toList();
    if (own.isEmpty()) {
      throw sheets
          .get(0)
          .table()
          .headerRefusal(
              "no row is of the observable %s. Choose another with --kind.".formatted(plain));
    }
    warnOfLeftOut("of other observables", own.size(), all.size());
    List<DataRow> rows =
        own.stream().filter(row -> !row.isBlank(valueColumn(row.sheet()))).toList();
    if (rows.isEmpty()) {
      throw new BadInputException("No row of --data has a value. Give at least one.");
    }
    warnOfLeftOut("without a value", rows.size(), own.size());
    long bare = rows.stream().filter(row -> row.has("error") && row.isBlank("error")).count();
    if (bare > 0) {
      reporter.warn(
          Code.DATA,
          "the rows without an error are drawn with no bar (%s of %s)"
              .formatted(bare, rows.size()));
    }
    List<Measurement> kept =
        rows.stream()
            .map(row -> row.locating(() -> inRow(row)))
            .filter(point -> targets.contains(point.target()))
            .toList();
    if (kept.isEmpty()) {
      throw sheets
          .get(0)
          .table()
          .headerRefusal("every row is for another target. Choose it with --target.");
    }
    warnOfLeftOut("for other targets", kept.size(), rows.size());
    return kept;
  }

  /** A list for fold may mix observables. */
  private boolean isOfThisKind(DataRow row) {
    return !row.has("observable")
        || Stream.of(plain, timesX).anyMatch(row.text("observable")::equalsIgnoreCase);
  }

  private void warnOfLeftOut(String which, int kept, int all) {
    if (kept < all) {
      reporter.warn(
          Code.LEFT_OUT, "the rows %s are not drawn (%s of %s)".formatted(which, all - kept, all));
    }
  }

  private void checkHeader(DataSheet sheet) {
    if (sheet.has(plain)
        && sheet.has(timesX)
        && sheet.isAssigned(plain) == sheet.isAssigned(timesX)) {
      throw sheet
          .table()
          .headerRefusal(
              "the values need one column. Give either %s or %s.".formatted(plain, timesX));
    }
    if (targets.size() > 1 && !sheet.has("target")) {
      throw sheet.table().headerRefusal("there are several targets to draw. Add a column target.");
    }
  }

  private String valueColumn(DataSheet sheet) {
    return sheet.isAssigned(timesX) || !sheet.has(plain) ? timesX : plain;
  }

  private Optional<String> unusedColumns(DataSheet sheet) {
    DataTable table = sheet.table();
    List<String> unused =
        table.columns().stream()
            .filter(column -> columns.names().stream().noneMatch(ours -> sheet.feeds(column, ours)))
            .filter(column -> !(sheet.isAssigned("factor") && sheet.feeds(column, "factor")))
            .toList();
    List<String> absent =
        columns.names().stream().filter(ours -> !sheet.has(ours) && !ours.endsWith(plain)).toList();
    String hint =
        unused.stream()
            .map(column -> Suggestions.didYouMean(column, absent))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return Optional.of(unused.stream().map(Typography::quoted).toList())
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                "%s: these columns are not used: %s.%s"
                    .formatted(table.file(), String.join(", ", names), hint));
  }

  /** A row's factor multiplies the prediction, so the point is divided by it to meet the curve. */
  private Measurement inRow(DataRow row) {
    double x = row.number("x");
    if (!(x > 0 && x <= 1)) {
      throw row.refusal("x is " + x + ". Give an x between 0 and 1.");
    }
    String column = valueColumn(row.sheet());
    boolean hasError = row.has("error") && !row.isBlank("error");
    double error = hasError ? row.error("error", row.number(column)) : 0;
    if (error < 0) {
      throw row.refusal("the error is " + error + ". Give one that is not negative.");
    }
    if (row.factor() == 0) {
      throw row.refusal("the factor is 0, so the row says nothing of the curve. Leave it out.");
    }
    if (row.has("observable") && !row.text("observable").equalsIgnoreCase(column)) {
      throw row.refusal(
          "the observable is %s, but the value is read as %s. Leave such rows out with --where observable=%2$s, or overrule them with --set observable=%2$s."
              .formatted(row.text("observable"), column));
    }
    double scaling = (column.equals(plain) ? x : 1) / row.factor();
    return new Measurement(
        row.has("target") ? Targets.of(function, row.target()) : targets.get(0),
        row.has("q2") ? Optional.of(Scale.ofQ2(row.number("q2"))) : Optional.empty(),
        x,
        scaling * row.number(column),
        Math.abs(scaling) * error);
  }
}
