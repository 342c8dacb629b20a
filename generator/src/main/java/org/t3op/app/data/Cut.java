package org.t3op.app.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.t3op.BadInputException;
import org.t3op.app.csv.Columns;
import org.t3op.app.csv.Content;
import org.t3op.app.csv.Numbers;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;

/**
 * One --where: a condition that a row must meet, such as q2>=2 or lab!='south'.
 *
 * @param value with its quotes, if it has any
 */
record Cut(String typed, String column, String relation, String value) {
  private static final List<String> RELATIONS = List.of("<=", ">=", "!=", "==", "<", ">", "=");

  private static final Pattern QUOTED = Pattern.compile("(?s)['\"`‘“](.*)['\"`’”]");

  /** A column's name may hold the signs of a relation, so the data's names say where it ends. */
  static Cut parse(String typed, Predicate<String> isColumn) {
    List<Cut> readings = new ArrayList<>();
    for (int at = 1; at < typed.length(); at++) {
      String name = typed.substring(0, at).strip();
      String column = isColumn.test(name) ? name : unquoted(name);
      String rest = typed.substring(at);
      RELATIONS.stream()
          .filter(rest::startsWith)
          .findFirst()
          .map(sign -> new Cut(typed, column, sign, rest.substring(sign.length()).strip()))
          .filter(cut -> !cut.isOrder() || Numbers.isNumber(unquoted(cut.value)))
          .ifPresent(readings::add);
    }
    return readings.stream()
        .filter(cut -> isColumn.test(cut.column))
        .reduce((shorter, longer) -> longer)
        .or(() -> readings.stream().filter(Cut::endsAtItsSign).findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is not a condition. Compare a column with a number or a text, as in 'q2>=2' or 'target!=n'."
                        .formatted(Spelling.option("--where", typed))));
  }

  /** In q2>=two, the column is not q2>. */
  private boolean endsAtItsSign() {
    return isOrder() || !column.matches("(?s).*[<>!=]");
  }

  private static String unquoted(String text) {
    Matcher quoted = QUOTED.matcher(text);
    return quoted.matches() ? quoted.group(1).strip() : text;
  }

  private boolean isOrder() {
    return relation.startsWith("<") || relation.startsWith(">");
  }

  /** The rows that meet the condition, of those that earlier cuts have left of all. */
  DataRows apply(DataRows left, DataRows all, DataColumns ours, Reporter reporter) {
    if (all.sheets().stream().noneMatch(sheet -> sheet.has(column))) {
      throw new BadInputException(
          "%s names no column of the data. Give one name from the header in each condition.%s"
              .formatted(
                  this, Suggestions.didYouMean(column, all.sheets().get(0).table().columns())));
    }
    List<DataSheet> asText = all.sheets().stream().filter(s -> comparesText(s, ours)).toList();
    DataRows kept = left.where(row -> keeps(row, asText.contains(row.sheet())));
    if (kept.isEmpty()) {
      throw new BadInputException(this + " leaves no row. Loosen it, or leave it out.");
    }
    if (kept.size() == left.size() && all.stream().allMatch(row -> wouldKeep(row, asText))) {
      reporter.warn(
          Code.IGNORED,
          "%s cuts nothing: it keeps %s of %2$s rows. Check its value, or leave it out."
              .formatted(this, kept.size()));
    } else {
      reporter.note("%s keeps %s of %s rows".formatted(this, kept.size(), left.size()));
    }
    left.stream()
        .filter(row -> asText.contains(row.sheet()) && isOtherSpelling(row))
        .findFirst()
        .ifPresent(
            row ->
                reporter.warn(
                    Code.DATA,
                    "%s takes the cells for names, so that %s is not %s. Put quotes round a name, or compare numbers with <= and >=."
                        .formatted(this, row.text(column), value)));
    return kept;
  }

  /** Our own columns hold numbers, however they are written. */
  private boolean comparesText(DataSheet sheet, DataColumns ours) {
    if (isOrder()
        || !sheet.has(column)
        || Columns.contains(ours.assignable(), column)
        || sheet.assignedColumns().stream().anyMatch(name -> sheet.feeds(column, name))) {
      return false;
    }
    return !unquoted(value).equals(value)
        || (!sheet.origin(column).isValue() && sheet.table().content(column).holdsNames());
  }

  private boolean isOtherSpelling(DataRow row) {
    return Numbers.isNumber(value)
        && row.sheet().table().content(column).isInDoubt()
        && keeps(row, /* asText= */ true) != keeps(row, /* asText= */ false);
  }

  /** A row that an earlier cut has dropped may hold anything. */
  private boolean wouldKeep(DataRow row, List<DataSheet> asText) {
    try {
      return keeps(row, asText.contains(row.sheet()));
    } catch (BadInputException e) {
      return true;
    }
  }

  /** A row that has no such cell is kept, so that a cut on x leaves the moments alone. */
  private boolean keeps(DataRow row, boolean asText) {
    if (!row.has(column)) {
      return true;
    }
    if (!isOrder()) {
      return isEqual(row, asText) != relation.equals("!=");
    }
    if (row.isBlank(column)) {
      return true;
    }
    double excess = row.number(column) - Numbers.parse(unquoted(value));
    return excess == 0 ? relation.endsWith("=") : (excess > 0) == relation.startsWith(">");
  }

  private boolean isEqual(DataRow row, boolean asText) {
    String cell = row.text(column);
    String wanted = unquoted(value);
    if (!asText && Numbers.isNumber(cell) && Numbers.isNumber(wanted)) {
      return row.number(column) == Numbers.parse(wanted);
    }
    return Content.asText(cell).equalsIgnoreCase(Content.asText(wanted))
        || cell.equalsIgnoreCase(value);
  }

  @Override
  public String toString() {
    return Spelling.option("--where", typed);
  }
}
