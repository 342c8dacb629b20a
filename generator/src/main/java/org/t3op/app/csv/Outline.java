package org.t3op.app.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;

/**
 * What a block seems to hold, judged by its shape: the line that looks like its header, and the
 * facts above that. It serves messages, and the choice of the names that the header must have.
 */
public final class Outline {
  private static final int MAX_SHOWN_LENGTH = 240;

  private final Block block;
  private final Line first;
  private final @Nullable Header header;

  Outline(Block block, Line first, List<String> wanted) {
    this.block = block;
    this.first = first;
    List<Header> lines = new ArrayList<>();
    for (Line line = block.top(); block.isNearTop(line); line = line.next()) {
      Line next = line.next().skipToContent();
      for (Splitter splitter : block.splitters()) {
        lines.add(new Header(line, splitter.cellsAt(line.contentStart()), next, splitter));
      }
    }
    header =
        lines.stream()
            .filter(line -> hasShape(line) || missing(line, wanted).size() < wanted.size())
            .max(
                Comparator.comparing((Header line) -> namesSeveral(line, wanted))
                    .thenComparing(Outline::hasShape)
                    .thenComparingInt(line -> -missing(line, wanted).size())
                    .thenComparingInt(line -> line.names().size()))
            .orElse(null);
  }

  /** Words between blanks, or in a comment, may be prose. */
  private static boolean namesSeveral(Header line, List<String> wanted) {
    return line.splitter().separator() != Splitter.BLANKS
        && !line.line().isComment()
        && line.names().stream().filter(name -> Columns.contains(wanted, name)).count() > 1;
  }

  /** Several names and no number, above a row with a number and about as many cells. */
  private static boolean hasShape(Header line) {
    if (line.names().size() < 2 || line.names().stream().anyMatch(DecimalMarks::isNumber)) {
      return false;
    }
    int[] cells = line.splitter().rowAt(line.firstRow().start()).starts();
    return cells.length >= line.names().size() - 1
        && line.firstCells().size() <= line.names().size() + 1
        && line.firstCells().stream().anyMatch(DecimalMarks::isNumber);
  }

  private static List<String> missing(Header line, List<String> names) {
    return names.stream().filter(name -> !Columns.contains(line.names(), name)).toList();
  }

  public List<String> columns() {
    return header == null ? List.of() : header.names();
  }

  public boolean has(String column) {
    return Columns.contains(columns(), column);
  }

  /** The value in a line above the header such as "Process type,G2" or "#: Q**2,,,5". */
  public Optional<String> fact(String name) {
    for (Line line = first;
        header != null && line.start() < header.line().start();
        line = line.next()) {
      List<String> cells = new ArrayList<>(header.splitter().cellsAt(line.start()));
      cells.removeIf(String::isEmpty);
      // HEPData doesn't quote a name with a comma, and repeats a value above each quantity.
      for (int end = 1; end < cells.size() && (end == 1 || HepData.isNote(line)); end++) {
        String written = String.join(",", cells.subList(0, end));
        List<String> values = cells.subList(end, cells.size());
        if (isSameName(HepData.NOTE.matcher(written).replaceFirst(""), name)
            && (values.size() == 1 || HepData.isNote(line))) {
          return Optional.of(value(values.stream().distinct().toList(), header.splitter()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isSameName(String written, String name) {
    return Columns.key(written).replace(", ", ",").equals(Columns.key(name).replace(", ", ","));
  }

  private static String value(List<String> cells, Splitter splitter) {
    String value = String.join(", ", cells);
    boolean isDecimal =
        splitter.separator() != ','
            && DecimalMarks.isNumber(value)
            && !DecimalMarks.mayBeGrouped(value);
    return isDecimal ? value.replace(',', '.') : value;
  }

  /** Whether a line that has the required names is less of a header than this one, which hasn't. */
  boolean overrules(Header other, List<String> required) {
    return header != null
        && hasShape(header)
        && !hasShape(other)
        && header.line().start() > other.line().start()
        && !missing(header, required).isEmpty();
  }

  /** A refusal that quotes the header, and names all that it lacks of these columns. */
  public BadInputException lacks(List<String> columns, String remedy) {
    if (header == null || missing(header, columns).isEmpty()) {
      String cause =
          block.top().skipToContent().exists()
              ? "no header in its first " + Block.MAX_LINES_ABOVE_HEADER + " lines"
              : "no header and no rows";
      return new BadInputException("%s has %s. %s".formatted(block.file(), cause, remedy));
    }
    List<String> missing = missing(header, columns);
    int last = missing.size() - 1;
    return Typography.refusal(
        block.file(),
        header.line().number(),
        "the header %s has no %s. %s"
            .formatted(
                Typography.quoted(String.join(",", header.names()), MAX_SHOWN_LENGTH),
                last == 0
                    ? "column " + missing.get(0)
                    : "columns %s and %s"
                        .formatted(String.join(", ", missing.subList(0, last)), missing.get(last)),
                remedy));
  }
}
