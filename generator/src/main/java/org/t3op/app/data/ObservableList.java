package org.t3op.app.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Scale;
import org.t3op.evolution.Sum;
import org.t3op.evolution.Term;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Recent;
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

  private static final int RECENT_SCALES = 256;

  private record Row(Term term, double offset) {}

  /** Its terms are made from its rows whenever they are needed. */
  private record ListedPoint(
      Iterable<Term> terms, double offset, Map<String, String> labels, String file)
      implements Sum {}

  private final RowObservables observables;
  private final UnaryOperator<Scale> sided;
  private final Consumer<Scale> scaleCheck;
  private final Recent<Scale, Boolean> passed = new Recent<>(RECENT_SCALES);

  /**
   * Each check may refuse, and the refusal then gets the row's line.
   *
   * @param sided says which side of a threshold a scale means
   * @param fileCheck sees each file that a row names
   */
  public ObservableList(
      Grid grid,
      boolean targetMass,
      UnaryOperator<Scale> sided,
      Consumer<Scale> scaleCheck,
      Consumer<Path> fileCheck) {
    observables = new RowObservables(grid, targetMass, fileCheck);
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
    boolean hasDerivatives = false;
    for (RowGroups.Group group : groups) {
      double offset = 0;
      long ownTails = 0;
      for (DataRow row : group) {
        Row checked = row.locating(() -> checked(row));
        Term term = checked.term;
        offset += checked.offset;
        ownTails += term.observable().tails().size();
        functions.addAll(term.observable().functions());
        hasDerivatives |= term.isDerivative();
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
    return new DataList(
        points, ends, functions, tails, points.size() < rows.size(), hasDerivatives);
  }

  private Row checked(DataRow row) {
    Row checked = read(row);
    Scale scale = checked.term.scale();
    passed.get(
        scale,
        () -> {
          scaleCheck.accept(scale);
          return true;
        });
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
