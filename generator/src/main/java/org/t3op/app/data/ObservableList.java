package org.t3op.app.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.csv.Typography;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Scale;
import org.t3op.evolution.Sum;
import org.t3op.evolution.Term;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Code;
import org.t3op.internal.Spelling;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Folded;

/** Turns the rows of a data list into points: each row, or each sum of rows, with its labels. */
public final class ObservableList {
  private static final DataColumns COLUMNS =
      new DataColumns(
          Stream.concat(
                  Stream.of("observable", "target", "q2", "offset", "derivative"),
                  ObservableKind.COLUMNS.stream())
              .toList(),
          List.of(List.of("observable"), List.of("target"), List.of("q2")),
          Map.of());

  /**
   * The points of a list, and what decides the table and the memory that they need.
   *
   * @param scales the lowest and the highest of any term
   * @param functions those that the terms read at their own scales
   * @param tails the rows that a folded table needs for may_miss
   */
  public record DataList(
      List<Sum> points,
      List<Scale> scales,
      Set<Correlator> functions,
      long tails,
      boolean hasSums) {}

  private record Row(Term term, double offset) {}

  /** Its terms are made from its rows whenever they are needed. */
  private record ListedPoint(
      Iterable<Term> terms, double offset, Map<String, String> labels, String file)
      implements Sum {}

  private final RowObservables observables;
  private final UnaryOperator<Scale> sided;
  private final Consumer<Scale> scaleCheck;

  /**
   * Each check may refuse, and the refusal then gets the row's line.
   *
   * @param sided says which side of a threshold a scale means
   * @param fileCheck sees each file that a row names
   */
  public ObservableList(
      Mesh mesh,
      boolean targetMass,
      UnaryOperator<Scale> sided,
      Consumer<Scale> scaleCheck,
      Consumer<Path> fileCheck) {
    observables = new RowObservables(mesh, targetMass, fileCheck);
    this.sided = sided;
    this.scaleCheck = scaleCheck;
  }

  /** Checks every row. Without a column to sum by, each row is a point. */
  public DataList read(DataReader data, @Nullable String sumBy, Reporter reporter) {
    List<DataRow> rows = data.read(COLUMNS, reporter);
    RowLabels labels = new RowLabels(rows, reporter);
    List<RowGroups.Group> groups =
        sumBy == null ? RowGroups.ofSingles(rows) : RowGroups.of(rows, sumBy, reporter);
    List<Sum> points = new ArrayList<>();
    DoubleSummaryStatistics q2 = new DoubleSummaryStatistics();
    Set<Correlator> functions = EnumSet.noneOf(Correlator.class);
    long tails = 0;
    for (RowGroups.Group group : groups) {
      double offset = 0;
      long ownTails = 0;
      for (DataRow row : group) {
        Row checked = row.locating(() -> checked(row));
        Term term = checked.term;
        offset += checked.offset;
        ownTails += term.observable().tails().size();
        functions.addAll(term.observable().functions());
        q2.accept(term.scale().q2());
      }
      tails += Math.min(ownTails, Folded.MOST_TAILS);
      points.add(
          new ListedPoint(
              () -> group.stream().map(row -> read(row).term).iterator(),
              offset,
              labels.sharedBy(group),
              labels.fileOf(group)));
    }
    observables.warn(reporter);
    List<Scale> ends = Stream.of(q2.getMin(), q2.getMax()).map(Scale::ofQ2).map(sided).toList();
    return new DataList(points, ends, functions, tails, points.size() < rows.size());
  }

  private Row checked(DataRow row) {
    Row checked = read(row);
    scaleCheck.accept(checked.term.scale());
    return checked;
  }

  private Row read(DataRow row) {
    Scale scale = sided.apply(Scale.ofQ2(row.number("q2")));
    RowObservables.Term bare = observables.of(row, scale);
    double factor = row.factor();
    return new Row(
        new Term(bare.observable(), scale, factor, bare.inLnQ2()),
        factor * bare.constant() + row.offset());
  }
}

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
