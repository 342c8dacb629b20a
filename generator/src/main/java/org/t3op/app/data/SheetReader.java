package org.t3op.app.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Block;
import org.t3op.app.csv.Columns;
import org.t3op.app.csv.DataTable;
import org.t3op.app.csv.Outline;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.csv.Typography;
import org.t3op.app.data.DataSheet.Origin;
import org.t3op.generator.message.Spelling;

/** Works out where one block of a file has each of our columns, and then reads it. */
final class SheetReader {
  private final Block block;
  private final DataColumns columns;
  private final List<Assignment> assignments;
  private final Outline outline;
  private final Map<String, Origin> assigned = new LinkedHashMap<>();

  SheetReader(Block block, DataColumns columns, List<Assignment> assignments) {
    this.block = block;
    this.columns = columns;
    this.assignments = assignments;
    Stream<String> sources = assignments.stream().filter(a -> !a.isValue()).map(Assignment::text);
    outline = block.outline(Stream.concat(columns.names().stream(), sources).toList());
    columns.aliases().forEach(this::assignAlias);
    assignments.stream().filter(this::finds).forEach(a -> assigned.put(a.column(), origin(a)));
    if (block.position() > 0) {
      assigned.put("block", Origin.value(String.valueOf(block.position())));
    }
  }

  private void assignAlias(String column, List<String> aliases) {
    aliases.stream()
        .filter(alias -> outline.has(alias) && !outline.has(column))
        .findFirst()
        .ifPresent(alias -> assigned.put(column, Origin.column(alias)));
  }

  private Origin origin(Assignment assignment) {
    String text = assignment.text();
    return assignment.isValue() || outline.has(text)
        ? new Origin(assignment.isValue(), text, assignment.isQ())
        : new Origin(true, outline.fact(text).orElseThrow(), assignment.isQ());
  }

  /** Whether the assignment is meant for this block, and has its source there. */
  boolean finds(Assignment assignment) {
    return assignments.contains(assignment)
        && (assignment.isValue()
            || outline.has(assignment.text())
            || outline.fact(assignment.text()).isPresent());
  }

  List<Assignment> assignments() {
    return assignments;
  }

  int position() {
    return block.position();
  }

  /** The columns that the block needs and lacks, by the names that they should have there. */
  List<String> missing() {
    return columns.needed().stream()
        .filter(choices -> choices.stream().noneMatch(this::has))
        .map(choices -> sourceIfMissing(choices.get(0)))
        .toList();
  }

  private boolean has(String column) {
    return assigned.containsKey(column) || outline.has(column);
  }

  /** Whether a cut can name this, which may also be a fact above the header. */
  boolean knows(String column) {
    return has(Columns.key(column)) || outline.fact(column).isPresent();
  }

  DataSheet read(String fileName, List<Cut> cuts, Map<String, String> definedTargets) {
    Map<String, String> facts = new HashMap<>();
    for (Cut cut : cuts) {
      if (!outline.has(cut.column())) {
        outline.fact(cut.column()).ifPresent(fact -> facts.put(Columns.key(cut.column()), fact));
      }
    }
    DataTable table = block.measurements(required(), remedy());
    for (Assignment given : assignments) {
      if (!given.isValue() && table.isRepeated(given.text())) {
        throw table.headerRefusal(
            "the column %s appears twice. Count to the one that is meant, as in %s."
                .formatted(
                    Typography.quoted(given.text()),
                    Spelling.option("--column", given.name(), given.text() + "#2")));
      }
    }
    return new DataSheet(table, fileName, assigned, facts, definedTargets);
  }

  private String remedy() {
    Optional<String> ofQ = has("q2") ? Optional.empty() : ScaleNames.advice(outline.columns());
    return "Name the file's own column with %s, or give all rows one value with %s."
            .formatted(
                Spelling.option("--column", "NAME", "SOURCE"),
                Spelling.option("--set", "NAME", "VALUE"))
        + ofQ.map(advice -> " " + advice).orElse("");
  }

  /** The names that the header must have. */
  private List<String> required() {
    Stream<String> own =
        columns.needed().stream()
            .filter(choices -> choices.stream().noneMatch(assigned::containsKey))
            .map(choices -> choices.stream().filter(this::has).findFirst().orElse(choices.get(0)))
            .map(this::sourceIfMissing);
    Stream<String> sources = assigned.values().stream().filter(o -> !o.isValue()).map(Origin::text);
    List<String> names = Stream.concat(own, sources).distinct().toList();
    return names.isEmpty() ? outline.columns().stream().filter(n -> !n.isEmpty()).toList() : names;
  }

  private String sourceIfMissing(String column) {
    return assignments.stream()
        .filter(assignment -> assignment.column().equals(column) && !has(column))
        .map(Assignment::text)
        .findFirst()
        .orElse(column);
  }

  /** Names all the sources that the block lacks. */
  BadInputException lacks(List<Assignment> unfound) {
    return outline.lacks(
        unfound.stream().map(Assignment::text).distinct().toList(),
        "So %s names nothing. Give a name from the header.%s"
            .formatted(
                unfound.get(0), Suggestions.didYouMean(unfound.get(0).text(), outline.columns())));
  }
}
