package org.t3op.app.csv;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a column holds as a whole: numbers, or names, which may look like numbers. */
public final class Content {
  private static final Pattern WHOLE = Pattern.compile("(-?\\d++)\\.0*+");
  private static final Pattern DECIMAL = Pattern.compile("[\\d.]++");

  /** Up to here, a double holds every whole number. */
  private static final double LARGEST_WHOLE = 1e15;

  private final Cells cells;
  private final int column;
  private final boolean holdsNumbers;
  private final boolean isQuotedAsText;
  private @Nullable Boolean spellsANumberTwice;

  Content(Cells cells, int column) {
    this.cells = cells;
    this.column = column;
    holdsNumbers = anyRow(row -> Numbers.isNumber(cell(row))) && !anyRow(row -> isText(cell(row)));
    isQuotedAsText = !anyRow(row -> !cells.isQuotedAsText(row, column) && !cell(row).isEmpty());
  }

  /** Whether there is a number, and nothing but numbers and missing values. */
  boolean holdsNumbers() {
    return holdsNumbers;
  }

  /** Whether the cells are to be told apart by their text. */
  public boolean holdsNames() {
    return !holdsNumbers || isQuotedAsText || isInDoubt();
  }

  /** Whether only cells such as 1.1 and 1.10 show that these numbers are names. */
  public synchronized boolean isInDoubt() {
    if (spellsANumberTwice == null) {
      Map<String, String> spellings = new HashMap<>();
      spellsANumberTwice =
          holdsNumbers
              && !isQuotedAsText
              && IntStream.range(0, cells.rowCount())
                  .mapToObj(row -> asText(cell(row)))
                  .filter(cell -> DECIMAL.matcher(cell).matches())
                  .anyMatch(
                      cell -> !spellings.computeIfAbsent(asNumber(cell), n -> cell).equals(cell));
    }
    return spellsANumberTwice;
  }

  /** One spelling for all spellings of a number; other text as it is. */
  public static String asNumber(String cell) {
    double number = Numbers.valueOrNaN(cell);
    if (!(Math.abs(number) < LARGEST_WHOLE)) {
      return cell;
    }
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }

  /** The text, but 100 for 100.0, which is what a column of floats makes of a code. */
  public static String asText(String cell) {
    Matcher whole = WHOLE.matcher(cell);
    return whole.matches() ? whole.group(1) : cell;
  }

  private static boolean isText(String cell) {
    return !Numbers.isNumber(cell)
        && !Numbers.isMissing(cell)
        && !Numbers.NOT_FINITE.matcher(cell).matches();
  }

  private String cell(int row) {
    return cells.decimalMarks().portable(cells.text(row, column));
  }

  private boolean anyRow(IntPredicate test) {
    return IntStream.range(0, cells.rowCount()).anyMatch(test);
  }
}
