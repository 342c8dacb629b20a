package org.t3op.app.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.t3op.BadInputException;

/**
 * The CSV files of HEPData. They start with notes, which are marked #:, and have a block for each
 * measured quantity: its own notes, a header, rows, and an empty line. Each block repeats the
 * independent variables, and then has its quantity and the errors.
 */
public final class HepData {
  static final Pattern NOTE = Pattern.compile("\"?#:\\s*");

  private static final Pattern START = Pattern.compile("(?i)(?:\"?sep=.*+)?+[\\s,;]*+\"?#:");

  /** Older files quote text with apostrophes. */
  private static final Pattern QUOTED =
      Pattern.compile("(?m)(?<=^|[,;\t])'([^'\"\n]*+)'(?=[,;\t]|$)");

  private static final Pattern QUOTED_EMPTY_LINE = Pattern.compile("(?m)^\"\"[\",;\t]*+$");

  /** Only the first line of a description is marked. The note data_file comes next. */
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?ms)^\"?#: description:.*?^(?=\"?#:)(\"?#: data_file:)?");

  private static final Pattern ERROR = Pattern.compile("(?s).* [+-](#\\d+)?");

  /** How its other downloads are known, by the first 64 kB. */
  private static final Map<String, Pattern> OTHER_FORMS =
      Map.of(
          "YAML", Pattern.compile("(?m)^(?:(?:in)?dependent_variables:|data_file: \\S+\\.yaml$)"),
          "JSON", Pattern.compile("\\A[\\s\\[]*+\\{\\s*+\"[^\"\n]*+\"\\s*+:"),
          "YODA", Pattern.compile("(?m)^(?:# )?BEGIN YODA_"));

  private static final int SIGNATURE_LENGTH = 65_536;

  private HepData() {}

  static void refuseOtherForms(Path file, String text) {
    OTHER_FORMS.forEach(
        (form, signature) -> {
          if (signature.matcher(text).region(0, Math.min(text.length(), SIGNATURE_LENGTH)).find()) {
            throw new BadInputException(
                "%s is %s, which t3op doesn't read. Give the table as CSV, which HEPData offers for each of its tables."
                    .formatted(file, form));
          }
        });
  }

  /** The first line of each block, in a text that ends with the block. */
  static List<Line> split(String original) {
    if (!START.matcher(original).lookingAt()) {
      return List.of(new Line(original, 0, 1));
    }
    String text = withPlainNotes(original);
    List<Line> blocks = new ArrayList<>();
    Line start = new Line(text, 0, 1);
    boolean hasRow = false;
    for (Line line = skipNotes(start); line.exists(); line = line.next()) {
      Line next = skipNotes(line);
      if (hasRow && next.start() > line.start() && isHeader(next)) {
        blocks.add(new Line(text.substring(start.start(), line.start()), 0, start.number()));
        start = line;
      }
      line = next;
      hasRow = hasRow || isRow(line);
    }
    blocks.add(new Line(text.substring(start.start()), 0, start.number()));
    return blocks;
  }

  private static String withPlainNotes(String original) {
    String quoted = QUOTED.matcher(original).replaceAll("\"$1\"");
    return DESCRIPTION
        .matcher(QUOTED_EMPTY_LINE.matcher(quoted).replaceAll(""))
        .replaceAll(
            found ->
                found.group(1) == null
                    ? "$0"
                    : "#:\n".repeat(found.group().split("\n", -1).length - 1) + "$1");
  }

  /** This line or the first after it that is neither empty nor a note. */
  static Line skipNotes(Line from) {
    Line line = from;
    while (line.exists() && (line.isEmpty() || isNote(line))) {
      line = line.next();
    }
    return line;
  }

  static boolean isNote(Line line) {
    return NOTE.matcher(line.text()).region(line.start(), line.text().length()).lookingAt();
  }

  /** A quantity may be named by a number, but then its errors show the header. */
  private static boolean isHeader(Line line) {
    List<String> cells = cells(line);
    return !line.isComment()
        && !cells.isEmpty()
        && (cells.stream().noneMatch(DecimalMarks::isNumber)
            || isErrorName(cells.get(cells.size() - 1)));
  }

  private static boolean isErrorName(String name) {
    return ERROR.matcher(name).matches();
  }

  /** Prose seldom has a number between two separators. */
  private static boolean isRow(Line line) {
    List<String> cells = cells(line);
    List<String> words = cells.size() > 1 ? cells : line.words();
    long numbers = words.stream().filter(DecimalMarks::isNumber).count();
    return numbers > 0 && (cells.size() > 1 || 2 * numbers >= words.size());
  }

  /** With tabs or semicolons in a line, its commas are part of the cells. */
  private static List<String> cells(Line line) {
    return "\t;,"
        .chars()
        .mapToObj(separator -> new Splitter(line.text(), (char) separator).cellsAt(line.start()))
        .max(Comparator.comparingInt(cells -> Math.min(cells.size(), 2)))
        .orElseThrow();
  }

  /**
   * Some tables give a kinematic variable, such as the mean Q² of each bin, as if it were measured.
   * Its block then becomes a column of the blocks that lack it.
   */
  public static List<Block> joined(List<Block> blocks, String variable) {
    List<Block> givers = blocks.stream().filter(block -> measures(block, variable)).toList();
    if (givers.isEmpty() || blocks.stream().noneMatch(block -> lacks(block, variable))) {
      return blocks;
    }
    return blocks.stream()
        .filter(block -> !givers.contains(block))
        .map(block -> lacks(block, variable) ? join(block, givers, variable) : block)
        .toList();
  }

  private static boolean lacks(Block block, String variable) {
    Outline outline = block.outline(List.of(variable));
    return !outline.has(variable) && outline.fact(variable).isEmpty();
  }

  private static boolean measures(Block block, String variable) {
    List<String> names = withoutErrors(block.outline(List.of(variable)).columns());
    return names.size() > 1
        && Columns.contains(names.subList(names.size() - 1, names.size()), variable);
  }

  private static List<String> withoutErrors(List<String> names) {
    return names.stream().filter(name -> !isErrorName(name)).toList();
  }

  private static Block join(Block block, List<Block> givers, String variable) {
    DataTable table = block.table(block.outline(List.of(variable)).columns());
    List<List<String>> choices =
        givers.stream()
            .map(giver -> giver.table(List.of(variable)))
            .filter(giver -> hasSameRows(giver, table))
            .map(giver -> column(giver, variable))
            .distinct()
            .toList();
    if (choices.size() != 1) {
      throw table.headerRefusal(
          "this block has no column %s, which the file has as a block of its own. They can't be joined by row, since %s. Copy the column into this block, or remove the block."
              .formatted(
                  variable,
                  choices.isEmpty()
                      ? "their rows differ"
                      : "several blocks give different values"));
    }
    return block.withColumn(table, variable, choices.get(0));
  }

  private static boolean hasSameRows(DataTable giver, DataTable table) {
    List<String> names = withoutErrors(giver.columns());
    return names.subList(0, names.size() - 1).stream()
        .allMatch(name -> table.has(name) && column(table, name).equals(column(giver, name)));
  }

  private static List<String> column(DataTable table, String name) {
    return IntStream.range(0, table.rowCount()).mapToObj(row -> table.text(row, name)).toList();
  }
}
