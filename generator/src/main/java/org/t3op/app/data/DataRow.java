package org.t3op.app.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import org.t3op.BadInputException;
import org.t3op.app.csv.Columns;
import org.t3op.app.csv.Content;
import org.t3op.app.csv.Numbers;
import org.t3op.app.csv.Typography;

/** One row of a data file, whose cells are found by our names as well as by the file's. */
public record DataRow(DataSheet sheet, int index) {
  /** Makes 1.4² = 1.96 exactly, which matters at a threshold and in a cut. */
  private static final MathContext SQUARE_DIGITS = new MathContext(15);

  public boolean has(String column) {
    return sheet.has(column);
  }

  /** Whether the column can be looked at in passing: a repeated name is refused when it is read. */
  public boolean hasOne(String column) {
    return has(column) && (sheet.isAssigned(column) || !sheet.table().isRepeated(column));
  }

  /** Whether the cell is empty, or says that it has no value, as a dash or NaN does. */
  public boolean isBlank(String column) {
    return Numbers.isMissing(written(column));
  }

  private String written(String column) {
    DataSheet.Origin origin = sheet.origin(column);
    return origin.isValue() ? origin.text() : sheet.table().text(index, origin.text());
  }

  /** Equal for cells that mean the same: 0.5 and 5e-1, but not the names 1.1 and 1.10. */
  public String identity(String column) {
    DataSheet.Origin origin = sheet.origin(column);
    return origin.isValue() || origin.isQ() || !sheet.table().content(origin.text()).holdsNames()
        ? Content.asNumber(text(column))
        : Content.asText(text(column));
  }

  /** A number has a decimal point, however the file spells it. */
  public String text(String column) {
    DataSheet.Origin origin = sheet.origin(column);
    if (origin.isQ()) {
      return String.valueOf(number(column));
    }
    return origin.isValue() ? origin.text() : sheet.table().portableText(index, origin.text());
  }

  /** The cell as a result repeats it. */
  String label(String column) {
    DataSheet.Origin origin = sheet.origin(column);
    if (origin.isQ()) {
      return text(column);
    }
    return origin.isValue()
        ? Numbers.plainlySpelled(origin.text())
        : sheet.table().label(index, origin.text());
  }

  public double number(String column) {
    DataSheet.Origin origin = sheet.origin(column);
    double number =
        origin.isValue()
            ? parse(column, origin.text())
            : sheet.table().number(index, origin.text());
    return origin.isQ() ? square(number) : number;
  }

  /** An uncertainty, which may be written as a percentage of the value. */
  public double error(String column, double value) {
    String cell = written(column);
    if (!cell.endsWith("%")) {
      return number(column);
    }
    String percent = cell.substring(0, cell.length() - 1).replace(',', '.');
    return Math.abs(value) * parse(column, percent) / 100;
  }

  /** The target's text, or what --define-target lets it stand for. */
  public String target() {
    return sheet.definedTarget(text("target"));
  }

  /** What multiplies the prediction. A column has this effect only if an option names it. */
  public double factor() {
    return sheet.isAssigned("factor") ? number("factor") : 1;
  }

  /** What is added to the prediction, likewise. NaN is refused: it is a failed calculation. */
  public double offset() {
    boolean isGiven = sheet.isAssigned("offset") && !List.of("", "-").contains(written("offset"));
    return isGiven ? number("offset") : 0;
  }

  /** The variable in whose logarithm the row is a derivative, likewise: x, q2, or empty. */
  public String derivative() {
    if (!sheet.isAssigned("derivative") || isBlank("derivative")) {
      return "";
    }
    String variable = Columns.key(written("derivative"));
    if (!variable.equals("x") && !variable.equals("q2")) {
      throw refusal(
          "the derivative is %s. Give x for x d/dx, q2 for d/d ln Q2, or an empty cell for neither."
              .formatted(Typography.quoted(written("derivative"))));
    }
    return variable;
  }

  private double parse(String column, String text) {
    try {
      return Numbers.parse(text);
    } catch (BadInputException e) {
      throw refusal("in the value given for " + column + ", " + e.getMessage());
    }
  }

  private double square(double q) {
    if (q <= 0) {
      throw refusal("Q is " + q + " GeV. Give a positive one.");
    }
    return BigDecimal.valueOf(q).pow(2).round(SQUARE_DIGITS).doubleValue();
  }

  /** Runs a step whose refusals don't name the file and the line, and adds those. */
  public <T> T locating(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(located("")) ? e : new BadInputException(located(message), e);
    }
  }

  public BadInputException refusal(String causeAndRemedy) {
    return sheet.table().refusal(index, causeAndRemedy);
  }

  /** The message, after the file and the line. */
  String located(String message) {
    return Typography.atLine(sheet.table().file(), sheet.table().line(index), message);
  }
}
