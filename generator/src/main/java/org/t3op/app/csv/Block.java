package org.t3op.app.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.internal.io.TextFile;

/** The text of one table, with the lines above its header. Most files are a single block. */
public final class Block {
  static final int MAX_LINES_ABOVE_HEADER = 1000;

  /** The first line with which Excel is told the separator. */
  static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=([^\n\"])\"?[,;]*(?:\n|$)");

  /** A 1001 x 1001 grid with 14 columns at full precision takes a third of this. */
  private static final long MAX_BYTES = 1_000_000_000;

  private static final String SEPARATORS = "\t;," + Splitter.BLANKS;

  private final Path file;
  private final int position;
  private final Line first;
  private final Line top;
  private final List<Splitter> splitters;

  private Block(Path file, int position, Line first) {
    this.file = file;
    this.position = position;
    this.first = first;
    Matcher declared = EXCEL_SEPARATOR.matcher(first.text());
    boolean isDeclared = declared.lookingAt();
    String separators = isDeclared ? declared.group(1) : SEPARATORS;
    splitters = separators.chars().mapToObj(c -> new Splitter(first.text(), (char) c)).toList();
    top = HepData.skipNotes(isDeclared ? first.next() : first);
  }

  static Block whole(Path file) {
    return new Block(file, 0, new Line(read(file), 0, 1));
  }

  /** A file from HEPData has a block for each measured quantity; any other file is one. */
  public static List<Block> allIn(Path file) {
    List<Line> firsts = HepData.split(read(file));
    return IntStream.range(0, firsts.size())
        .mapToObj(i -> new Block(file, firsts.size() > 1 ? i + 1 : 0, firsts.get(i)))
        .toList();
  }

  private static String read(Path file) {
    String text = TextFile.read(file, MAX_BYTES);
    HepData.refuseOtherForms(file, text);
    return text;
  }

  /** The same lines, with one more column at the front of their table. */
  Block withColumn(DataTable table, String name, List<String> cells) {
    String[] lines = first.text().split("\n", -1);
    char separator = table.header().splitter().separator();
    for (int row = -1; row < cells.size(); row++) {
      int at = (row < 0 ? table.header().line().number() : table.line(row)) - first.number();
      String cell = row < 0 ? name : cells.get(row);
      lines[at] = '"' + cell.replace("\"", "\"\"") + '"' + separator + lines[at];
    }
    return new Block(file, position, new Line(String.join("\n", lines), 0, first.number()));
  }

  /** Among the blocks of its file, from 1; or 0, if it is the whole file. */
  public int position() {
    return position;
  }

  public Path file() {
    return file;
  }

  /** The first line that may be the header. */
  Line top() {
    return top;
  }

  boolean isNearTop(Line line) {
    return line.exists() && line.number() - first.number() < MAX_LINES_ABOVE_HEADER;
  }

  List<Splitter> splitters() {
    return splitters;
  }

  /** What the block seems to hold. Of two likely headers, the one with more wanted names wins. */
  public Outline outline(List<String> wanted) {
    return new Outline(this, first, wanted);
  }

  DataTable table(List<String> required) {
    String remedy =
        required.isEmpty()
            ? "Start the table with a line that names its columns."
            : "Start the table with a line that names the columns %s."
                .formatted(String.join(",", required));
    return table(required, remedy, header -> header);
  }

  /** A table of measurements, whose header may end in a name that no row has a cell for. */
  public DataTable measurements(List<String> required, String remedy) {
    return table(required, remedy, header -> header.withoutSpareName(required));
  }

  private DataTable table(List<String> required, String remedy, UnaryOperator<Header> mend) {
    List<Header> headers = new HeaderFinder(this, required).find();
    if (headers.isEmpty()) {
      throw outline(required).lacks(required, remedy);
    }
    try {
      return DataTable.below(mend.apply(headers.get(0)), file);
    } catch (BadInputException refusal) {
      // Prose that happens to hold the required words is no header.
      Outline outline = outline(required);
      if (outline.overrules(headers.get(0), required)) {
        throw outline.lacks(required, remedy);
      }
      // If a likelier header further down has a fault too, that is the one to name.
      headers.stream().skip(1).forEach(lower -> DataTable.below(mend.apply(lower), file));
      throw refusal;
    }
  }
}
