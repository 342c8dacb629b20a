package org.t3op.app.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.csv.Typography;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;

/** Finds the rows that make each point: those that share a cell of the column of --sum-by. */
final class RowGroups {
  private static final int NONE = -1;

  /** The rows of one point, which are made when they are asked for. */
  record Group(List<DataRow> rows, int first, IntUnaryOperator next) implements Iterable<DataRow> {
    Stream<DataRow> stream() {
      return IntStream.iterate(first, row -> row != NONE, next).mapToObj(rows::get);
    }

    @Override
    public Iterator<DataRow> iterator() {
      return stream().iterator();
    }
  }

  private final List<DataRow> rows;
  private final String column;
  private final Map<String, Integer> groupOfCell = new HashMap<>();
  private final List<Integer> firstRows = new ArrayList<>();

  /** For each row, the next one of its group. */
  private final int[] next;

  private RowGroups(List<DataRow> rows, String column) {
    this.rows = rows;
    this.column = column;
    next = new int[rows.size()];
    Arrays.fill(next, NONE);
    List<Integer> lastRows = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int group = groupOfCell.computeIfAbsent(cell(rows.get(i)), cell -> firstRows.size());
      if (group == firstRows.size()) {
        firstRows.add(i);
        lastRows.add(i);
      } else {
        next[lastRows.set(group, i)] = i;
      }
    }
  }

  /** The groups in order of first appearance. */
  static List<Group> of(List<DataRow> rows, String column, Reporter reporter) {
    RowGroups groups = new RowGroups(rows, column);
    groups.warnOfDoubts(reporter);
    return groups.all().mapToObj(groups::rowsOf).toList();
  }

  /** Each row by itself. */
  static List<Group> ofSingles(List<DataRow> rows) {
    return IntStream.range(0, rows.size()).mapToObj(i -> new Group(rows, i, row -> NONE)).toList();
  }

  private IntStream all() {
    return IntStream.range(0, firstRows.size());
  }

  private Group rowsOf(int group) {
    return new Group(rows, firstRows.get(group), row -> next[row]);
  }

  private String cell(DataRow row) {
    if (!row.has(column)) {
      throw Code.DATA.refusal(
          "%s has no column %s, which %s names. Give a name from the header.%s"
              .formatted(
                  row.sheet().table().file(),
                  Typography.quoted(column),
                  Spelling.option("--sum-by"),
                  Suggestions.didYouMean(column, row.sheet().table().columns())));
    }
    if (row.isBlank(column)) {
      throw row.refusal(
          "the column %s, which %s names, is empty. Give every row the name of its point."
              .formatted(Typography.quoted(column), Spelling.option("--sum-by")));
    }
    return row.identity(column);
  }

  /** Each of these gives a sum that looks right, and may not be the one that was meant. */
  private void warnOfDoubts(Reporter reporter) {
    describe(cutInPart())
        .map(
            "the cuts leave only some of the terms of %s. To keep or drop whole points, cut on a column on which their terms agree."
                ::formatted)
        .ifPresent(reporter.warningsOf(Code.LEFT_OUT));
    describe(all().filter(this::spansFiles))
        .map(
            "rows of different files or blocks are added up in %s. If those are different points, give them different names."
                ::formatted)
        .ifPresent(reporter.warningsOf(Code.DATA));
    describe(all().filter(this::repeatsOffset))
        .map(
            "every term has the same offset in %s, and it is added for each of them. If it is the whole point's, give it in one row only."
                ::formatted)
        .ifPresent(reporter.warningsOf(Code.DATA));
  }

  private Optional<String> describe(IntStream some) {
    int[] groups = some.toArray();
    if (groups.length == 0) {
      return Optional.empty();
    }
    String cell = rows.get(firstRows.get(groups[0])).text(column);
    String others = groups.length == 1 ? "" : " and %s more".formatted(groups.length - 1);
    return Optional.of("the point with %s = %s%s".formatted(column, cell, others));
  }

  private IntStream cutInPart() {
    List<DataRow> uncut = DataRows.of(rows.stream().map(DataRow::sheet).distinct().toList());
    if (uncut.size() == rows.size()) {
      return IntStream.empty();
    }
    int[] counts = new int[firstRows.size()];
    for (DataRow row : uncut) {
      Integer group = row.has(column) ? groupOfCell.get(row.identity(column)) : null;
      if (group != null) {
        counts[group]++;
      }
    }
    return all().filter(group -> rowsOf(group).stream().count() < counts[group]);
  }

  private boolean spansFiles(int group) {
    return rowsOf(group).stream().map(DataRow::sheet).distinct().count() > 1;
  }

  private boolean repeatsOffset(int group) {
    int first = firstRows.get(group);
    double offset = rows.get(first).offset();
    return offset != 0
        && next[first] != NONE
        && rowsOf(group).stream().allMatch(row -> row.offset() == offset);
  }
}
