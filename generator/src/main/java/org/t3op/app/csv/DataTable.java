package org.t3op.app.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.t3op.BadInputException;

/**
 * A user's table with a header: points, a grid or a list of observables. Commas, semicolons, tabs
 * or spaces separate its cells. Titles, # comments, empty rows and an index column are left out.
 * Rows count from 0, and columns are found in any letter case. Thread-safe.
 */
public final class DataTable {
  private final Path file;
  private final Header header;
  private final Columns columns;
  private final Cells cells;
  private final Map<Integer, Content> contents = new ConcurrentHashMap<>();

  private DataTable(Path file, Header header) {
    this.file = file;
    this.header = header;
    columns = new Columns(file, header);
    cells = new Cells(file, header, columns);
  }

  /** Reads a table that has at least one row. The required columns tell its header from a title. */
  public static DataTable read(Path file, String... requiredColumns) {
    DataTable table = Block.whole(file).table(List.of(requiredColumns));
    List.of(requiredColumns).forEach(table::indexOf);
    return table;
  }

  static DataTable below(Header header, Path file) {
    try {
      return new DataTable(file, header);
    } catch (BadInputException refusal) {
      if (header.splitter().separator() != '\t') {
        throw refusal;
      }
      try {
        return new DataTable(file, header.aligned());
      } catch (BadInputException e) {
        refusal.addSuppressed(e);
        throw refusal;
      }
    }
  }

  Header header() {
    return header;
  }

  public Path file() {
    return file;
  }

  /** The header's names as they are written, with a number after each that is repeated. */
  public List<String> columns() {
    return columns.names();
  }

  public int rowCount() {
    return cells.rowCount();
  }

  public boolean has(String column) {
    return columns.indexOf(column) >= 0 || columns.isRepeated(column);
  }

  /** Whether several columns have this name, so that it can't be used without a number. */
  public boolean isRepeated(String column) {
    return columns.isRepeated(column);
  }

  /** For a table whose columns all count. */
  public void refuseRepeatedNames() {
    header.names().stream().filter(columns::isRepeated).forEach(this::indexOf);
  }

  /** The cell as it is written, unquoted and trimmed. */
  public String text(int row, String column) {
    return cells.text(checked(row), indexOf(column));
  }

  /** As {@link #text}, but a number has a decimal point and an ASCII minus. */
  public String portableText(int row, String column) {
    return cells.decimalMarks().portable(text(row, column));
  }

  /**
   * The cell as a result repeats it. In a column of numbers, each is spelled so that any program
   * reads it, and a missing one is empty.
   */
  public String label(int row, String column) {
    String cell = portableText(row, column);
    if (!content(column).holdsNumbers()) {
      return cell;
    }
    return Numbers.isMissing(cell) ? "" : Numbers.plainlySpelled(cell);
  }

  public Content content(String column) {
    return contents.computeIfAbsent(indexOf(column), index -> new Content(cells, index));
  }

  /** The lines that have the shape of a row, but are left out as a comment or as empty. */
  public List<String> doubts() {
    return cells.doubts();
  }

  /** What follows the prefix, in each line of the file that starts with it. */
  public List<String> linesAfter(String prefix) {
    return header
        .line()
        .text()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()).strip())
        .toList();
  }

  /** The cell as a finite number. */
  public double number(int row, String column) {
    return number(checked(row), indexOf(column));
  }

  /** A new array with the whole column as finite numbers. */
  public double[] numbers(String column) {
    int index = indexOf(column);
    double[] numbers = new double[rowCount()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = number(row, index);
    }
    return numbers;
  }

  /** As {@link #numbers}, but with NaN for each cell that is not a finite number. */
  public double[] numbersOrNaN(String column) {
    int index = indexOf(column);
    double[] numbers = new double[rowCount()];
    for (int row = 0; row < numbers.length; row++) {
      try {
        numbers[row] = cells.decimalMarks().parse(cells.text(row, index));
      } catch (BadInputException e) {
        numbers[row] = Double.NaN;
      }
    }
    return numbers;
  }

  /** The line of the file on which a row starts, from 1. */
  public int line(int row) {
    return cells.lineNumber(checked(row));
  }

  /** A refusal that starts with "FILE, line N: " for this row. */
  public BadInputException refusal(int row, String causeAndRemedy) {
    return Typography.refusal(file, line(row), causeAndRemedy);
  }

  /** A refusal that starts with "FILE, line N: " for the header. */
  public BadInputException headerRefusal(String causeAndRemedy) {
    return Typography.refusal(file, header.line().number(), causeAndRemedy);
  }

  private double number(int row, int index) {
    try {
      return cells.decimalMarks().parse(cells.text(row, index));
    } catch (BadInputException e) {
      throw refusal(row, "in column " + columns().get(index) + ", " + e.getMessage());
    }
  }

  private int indexOf(String column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw headerRefusal(
          columns.isRepeated(column)
              ? "the column %s appears twice. Remove or rename one; letter case does not count."
                  .formatted(Typography.quoted(column))
              : "the header has no column " + column + ". Add it.");
    }
    return index;
  }

  private int checked(int row) {
    return Objects.checkIndex(row, rowCount());
  }
}
