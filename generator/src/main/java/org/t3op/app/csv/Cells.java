package org.t3op.app.csv;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.BadInputException;

/** The rows below a header, kept as offsets into the file's text: four bytes a cell. */
final class Cells {
  /** A 1001 x 1001 grid of every function has 32 million. */
  static final int MAX_CELLS = 100_000_000;

  private final Path file;
  private final Columns columns;
  private final Splitter splitter;
  private final DecimalMarks decimalMarks;
  private int[] starts = new int[0];
  private int[] lineNumbers = new int[0];
  private int rowCount;
  private boolean hasBareNumber;
  private final LeftOut commented = new LeftOut();
  private final LeftOut empty = new LeftOut();

  /** Lines of one kind that are no rows. */
  private static final class LeftOut {
    private int first;
    private int count;

    void add(Line line) {
      first = count++ == 0 ? line.number() : first;
    }

    Stream<String> warning(Path file, String text) {
      String others = count > 1 ? " So are %s more.".formatted(count - 1) : "";
      return count == 0
          ? Stream.empty()
          : Stream.of(Typography.atLine(file, first, text.formatted(others)));
    }
  }

  Cells(Path file, Header header, Columns columns) {
    this.file = file;
    this.columns = columns;
    splitter = header.splitter();
    decimalMarks = new DecimalMarks(splitter.separator() == ',');
    int rowNames = hasRowNames(header.firstRow()) ? 1 : 0;
    Line line = header.firstRow();
    noteLeftOut(header.line().next(), line, header);
    while (line.exists()) {
      Splitter.Row row = splitter.rowAt(line.start());
      if (row.fault() != null) {
        throw Typography.refusal(file, line.number(), row.fault());
      }
      if (isEmpty(row.starts())) {
        empty.add(line);
      } else {
        add(line.number(), row.starts(), rowNames);
      }
      Line after = line.advancedTo(row.end());
      line = after.skipToContent();
      noteLeftOut(after, line, header);
    }
    if (rowCount == 0) {
      throw Typography.refusal(
          file,
          header.line().number(),
          "no rows follow the header. Add at least one that does not start with #.");
    }
  }

  int rowCount() {
    return rowCount;
  }

  int lineNumber(int row) {
    return lineNumbers[row];
  }

  String text(int row, int column) {
    return splitter.cellAt(starts[row * columns.count() + column]);
  }

  DecimalMarks decimalMarks() {
    return decimalMarks;
  }

  /** Whether the cell is in quotes that no comma calls for, though other numbers have none. */
  boolean isQuotedAsText(int row, int column) {
    return hasBareNumber
        && splitter.isQuoted(starts[row * columns.count() + column])
        && !text(row, column).contains(",");
  }

  List<String> doubts() {
    return Stream.concat(
            commented.warning(
                file,
                "this row starts with #, so it is left out as a comment.%s To keep it, put its first cell in quotes."),
            empty.warning(file, "this row has only empty cells, and is left out.%s"))
        .toList();
  }

  /** Looks at the comments and empty lines before a row, or before the end. */
  private void noteLeftOut(Line from, Line nextRow, Header header) {
    for (Line line = from; line.start() < nextRow.start(); line = line.next()) {
      // Two numpy files, one after the other, may have their columns in different orders.
      if (rowCount > 0 && header.line().isComment() && columns.areReordered(line.words())) {
        throw Typography.refusal(
            file,
            line.number(),
            "this second header has the columns in another order. Give all rows in one order.");
      }
      if (line.isComment() && looksLikeRow(line, header)) {
        commented.add(line);
      } else if (line.isEmpty() && !line.content().isBlank() && nextRow.exists()) {
        empty.add(line);
      }
    }
  }

  /** As many cells as the first row, and a number where that has one. */
  private boolean looksLikeRow(Line comment, Header header) {
    List<String> first = header.firstCells();
    return IntStream.of(comment.start(), comment.contentStart())
        .filter(start -> splitter.rowAt(start).starts().length >= columns.width())
        .mapToObj(splitter::cellsAt)
        .filter(cells -> cells.size() <= columns.width() + 1)
        .anyMatch(
            cells ->
                IntStream.range(0, Math.min(first.size(), cells.size()))
                    .anyMatch(
                        i ->
                            DecimalMarks.isNumber(first.get(i))
                                && DecimalMarks.isNumber(cells.get(i))));
  }

  private void add(int lineNumber, int[] cells, int rowNames) {
    if (cells.length < columns.width() + rowNames) {
      throw wrongWidth(lineNumber, cells.length - rowNames);
    }
    makeRoom(lineNumber);
    int next = rowCount * columns.count();
    for (int i = 0; i < cells.length; i++) {
      String cell = splitter.cellAt(cells[i]);
      if (columns.isNamed(i - rowNames)) {
        decimalMarks.observe(cell);
        hasBareNumber = hasBareNumber || (!splitter.isQuoted(cells[i]) && Numbers.isNumber(cell));
        starts[next++] = cells[i];
      } else if (i > 0 && !cell.isEmpty()) {
        throw i - rowNames >= columns.width()
            ? wrongWidth(lineNumber, cells.length - rowNames)
            : Typography.refusal(
                file,
                lineNumber,
                Typography.quoted(cell) + " is in a column without a name. Name or remove it.");
      }
    }
    lineNumbers[rowCount++] = lineNumber;
  }

  private void makeRoom(int lineNumber) {
    if (rowCount == lineNumbers.length) {
      int maxRows = MAX_CELLS / Math.max(1, columns.count());
      if (rowCount == maxRows) {
        throw Typography.refusal(
            file, lineNumber, "the table has more than " + MAX_CELLS + " cells. Use fewer rows.");
      }
      lineNumbers = Arrays.copyOf(lineNumbers, Math.min(maxRows, 16 + rowCount + rowCount / 2));
      starts = Arrays.copyOf(starts, lineNumbers.length * columns.count());
    }
  }

  /**
   * R, and pandas when it prints, number the rows and give that column no place in the header. That
   * must not be mistaken for a header that lacks a name, so every row has to bear it out.
   */
  private boolean hasRowNames(Line firstRow) {
    boolean quoted = true;
    boolean fromZero = true;
    boolean fromOne = true;
    int count = 0;
    for (Line line = firstRow; line.exists() && (quoted || fromZero || fromOne); count++) {
      Splitter.Row row = splitter.rowAt(line.start());
      int[] cells = row.starts();
      if (splitter.cellsAt(line.start()).size() != columns.width() + 1) {
        return false;
      }
      String name = splitter.cellAt(cells[0]);
      quoted &=
          splitter.isQuoted(cells[0])
              && name.chars().allMatch(Character::isDigit)
              && !IntStream.of(cells).allMatch(splitter::isQuoted);
      fromZero &= name.equals(Integer.toString(count));
      fromOne &= name.equals(Integer.toString(count + 1));
      line = line.advancedTo(row.end()).skipToContent();
    }
    // Between commas, 0,5 and 1,5 are more likely decimals that have been split.
    return quoted || ((fromZero || fromOne) && count > 1 && splitter.separator() != ',');
  }

  private boolean isEmpty(int[] cells) {
    return splitter.cellAt(cells[0]).isEmpty()
        && IntStream.of(cells).allMatch(start -> splitter.cellAt(start).isEmpty());
  }

  private BadInputException wrongWidth(int lineNumber, int width) {
    String remedy =
        width > columns.width() && splitter.separator() == ','
            ? "Name every column, write numbers with decimal points, and quote text with a comma."
            : "Give one cell for each column, with the same separator in every line.";
    return Typography.refusal(
        file,
        lineNumber,
        "the row has %s %s, but the header has %s. %s"
            .formatted(width, width == 1 ? "cell" : "cells", columns.width(), remedy));
  }
}
