package org.t3op.app.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Block;
import org.t3op.app.csv.HepData;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;

/**
 * Reads data files as they were published, into one list of rows.
 *
 * @param conditions each is a {@link Cut} as it was typed
 * @param targetDefinitions each is NAME=TARGET
 */
public record DataReader(
    List<Path> files,
    List<Assignment> assignments,
    List<String> conditions,
    List<String> targetDefinitions) {
  /**
   * The rows that pass the cuts, of which there is at least one. The list is a view of the files'
   * text and makes each row when it is asked for, so a long one should not be copied.
   */
  public List<DataRow> read(DataColumns columns, Reporter reporter) {
    assignments.forEach(assignment -> assignment.requireOneOf(columns.assignable()));
    Map<String, String> definedTargets = definedTargets();
    List<List<Assignment>> byFile = Assignment.forEachFile(assignments, files.size(), reporter);
    List<List<SheetReader>> readers = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      readers.add(readers(files.get(i), columns, byFile.get(i)));
    }
    List<SheetReader> blocks = readers.stream().flatMap(List::stream).toList();
    requireSources(blocks);
    List<Cut> cuts =
        conditions.stream()
            .map(typed -> Cut.parse(typed, name -> blocks.stream().anyMatch(b -> b.knows(name))))
            .toList();
    List<DataSheet> sheets = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      for (SheetReader block : usable(files.get(i), readers.get(i), reporter)) {
        sheets.add(block.read(shortName(files.get(i)), cuts, definedTargets));
      }
    }
    sheets.forEach(sheet -> sheet.table().doubts().forEach(reporter.warningsOf(Code.LEFT_OUT)));
    DataRows rows = DataRows.of(sheets);
    DataRows kept = rows;
    for (Cut cut : cuts) {
      kept = cut.apply(kept, rows, columns, reporter);
    }
    warnOfDoubts(kept.sheets(), reporter);
    kept.sheets().forEach(sheet -> warnOfIdleColumns(sheet, columns, reporter));
    return kept;
  }

  private String shortName(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    List<Path> others =
        files.stream()
            .map(f -> f.toAbsolutePath().normalize())
            .filter(f -> !f.equals(whole))
            .toList();
    int count = whole.getNameCount();
    for (int start = count - 1; start >= 0; start--) {
      Path end = whole.subpath(start, count);
      if (others.stream().noneMatch(other -> other.endsWith(end))) {
        return others.isEmpty() ? "" : end.toString();
      }
    }
    return whole.toString();
  }

  private Map<String, String> definedTargets() {
    Map<String, String> targets = new HashMap<>();
    for (String definition : targetDefinitions) {
      List<String> sides = Assignment.sides("--define-target", definition, "He3", "0.86*n-0.056*p");
      if (targets.put(DataSheet.targetKey(sides.get(0)), sides.get(1)) != null) {
        throw new BadInputException(
            Spelling.option("--define-target")
                + " defines "
                + sides.get(0)
                + " twice. Give it once.");
      }
    }
    return targets;
  }

  private static List<SheetReader> readers(Path file, DataColumns columns, List<Assignment> own) {
    List<Block> blocks = Block.allIn(file);
    for (String variable : List.of("x", "q2")) {
      for (String source : sources(variable, columns, own)) {
        blocks = blocks.size() > 1 ? HepData.joined(blocks, source) : blocks;
      }
    }
    return blocks.stream().map(block -> new SheetReader(block, columns, own)).toList();
  }

  /** The names that a file may have for one of our columns. */
  private static List<String> sources(String column, DataColumns columns, List<Assignment> own) {
    return own.stream()
        .filter(given -> given.column().equals(column))
        .findFirst()
        .map(given -> given.isValue() ? List.<String>of() : List.of(given.text()))
        .orElse(
            Stream.concat(
                    Stream.of(column), columns.aliases().getOrDefault(column, List.of()).stream())
                .toList());
  }

  /** Some files may lack a source, as those of d2 lack x, but not all. */
  private void requireSources(List<SheetReader> readers) {
    for (SheetReader reader : readers) {
      List<Assignment> unfound =
          reader.assignments().stream()
              .filter(assignment -> readers.stream().noneMatch(any -> any.finds(assignment)))
              .toList();
      if (!unfound.isEmpty()) {
        throw reader.lacks(unfound);
      }
    }
  }

  /** If no block has what is needed, reading the first says what it lacks. */
  private static List<SheetReader> usable(Path file, List<SheetReader> blocks, Reporter reporter) {
    List<SheetReader> usable = blocks.stream().filter(block -> block.missing().isEmpty()).toList();
    for (SheetReader block : blocks) {
      if (!usable.isEmpty() && !usable.contains(block)) {
        reporter.warn(
            Code.LEFT_OUT,
            "%s: block %s is left out, since it has no column %s."
                .formatted(file, block.position(), String.join(" or ", block.missing())));
      }
    }
    return usable.isEmpty() ? blocks : usable;
  }

  /** These act only if an option names them, since a file may have such a name for a label. */
  private static void warnOfIdleColumns(DataSheet sheet, DataColumns columns, Reporter reporter) {
    List<String> ours = columns.assignable();
    for (String name : List.of("factor", "offset", "derivative")) {
      if (ours.contains(name)
          && sheet.table().has(name)
          && !sheet.isAssigned(name)
          && sheet.assignedColumns().stream().noneMatch(other -> sheet.feeds(name, other))) {
        reporter.warn(
            Code.IGNORED,
            "%s: the column %s is only a label, and has no effect. To use it, give %s."
                .formatted(sheet.table().file(), name, Spelling.option("--column", name, name)));
      }
    }
  }

  private void warnOfDoubts(List<DataSheet> sheets, Reporter reporter) {
    assignments.stream()
        .flatMap(given -> ScaleNames.doubt(given).stream())
        .distinct()
        .forEach(reporter.warningsOf(Code.DATA));
    boolean hasFactors = assignments.stream().anyMatch(given -> given.name().equals("factor"));
    for (Path file : files.stream().distinct().toList()) {
      List<DataSheet> own = sheets.stream().filter(s -> s.table().file().equals(file)).toList();
      if (own.size() > 1 && own.get(0).isAssigned("block")) {
        reporter.warn(
            Code.DATA,
            "%s has %s blocks of rows, and all are read alike. %s picks one."
                .formatted(file, own.size(), Spelling.option("--where", "block=N")));
      }
      if (hasFactors && !own.stream().allMatch(sheet -> sheet.isAssigned("factor"))) {
        reporter.warn(Code.DATA, file + " gets no factor from the options, so its factor is 1.");
      }
    }
  }
}
