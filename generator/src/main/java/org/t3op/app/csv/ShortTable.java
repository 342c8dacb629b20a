package org.t3op.app.csv;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as a person reads it: aligned, rounded, and cut down to fit a screen. */
public final class ShortTable {
  private static final String GAP = "  ";

  /** These stay when others must go. */
  private static final List<String> ESSENTIAL =
      List.of("value", "may_miss", "observable", "target", "q2", "x", "x_min", "x_max");

  private static final int MAX_ROWS = 20;

  /** One row in this many is shown; a round number. */
  private long step = 1;

  private long total;
  private final int shownRows;
  private final List<ShownColumn> columns;
  private final int width;

  public ShortTable(List<String> header, Stream<? extends List<?>> rows, int width) {
    this.width = width;
    List<List<?>> sample = sample(rows);
    shownRows = sample.size();
    columns = ShownColumn.all(header, sample);
  }

  /** As many rows as fit a screen, evenly spread over a result of any length. */
  private List<List<?>> sample(Stream<? extends List<?>> all) {
    List<List<?>> kept = new ArrayList<>();
    for (Iterator<? extends List<?>> rows = all.iterator(); rows.hasNext(); ) {
      List<?> row = rows.next();
      if (++total % step == 0) {
        kept.add(row);
      }
      if (kept.size() > 10 * MAX_ROWS) {
        kept = thinned(kept, 10);
      }
    }
    int count = kept.size();
    return thinned(
        kept, IntStream.of(1, 2, 5).filter(n -> count / n <= MAX_ROWS).findFirst().orElse(10));
  }

  private List<List<?>> thinned(List<List<?>> rows, int factor) {
    step *= factor;
    List<List<?>> kept = new ArrayList<>();
    for (int i = factor - 1; i < rows.size(); i += factor) {
      kept.add(rows.get(i));
    }
    return kept;
  }

  /** The table, and below it what it leaves out. */
  public String text() {
    List<ShownColumn> shown = new ArrayList<>(columns);
    List<ShownColumn> zero = fits(shown) ? List.of() : removeZero(shown);
    List<ShownColumn> hidden = removeUntilItFits(shown);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line <= shownRows; line++) {
      int index = line;
      lines.add(shown.stream().map(c -> c.line(index)).collect(joining(GAP)).stripTrailing());
    }
    lines.add("");
    if (step > 1) {
      lines.add("Shown: one row in %s, of %s.".formatted(step, total));
    }
    addNames("Zero in these rows: ", zero, lines);
    addNames("Not shown: ", hidden, lines);
    lines.add("For the whole result with every digit, as CSV, add -o FILE or use a pipe.");
    return String.join("\n", lines) + "\n";
  }

  private static List<ShownColumn> removeZero(List<ShownColumn> shown) {
    List<ShownColumn> zero =
        shown.stream().filter(c -> c.isZero() && !ESSENTIAL.contains(c.name())).toList();
    shown.removeAll(zero);
    return zero;
  }

  private List<ShownColumn> removeUntilItFits(List<ShownColumn> shown) {
    List<ShownColumn> all = List.copyOf(shown);
    while (shown.size() > 1 && !fits(shown)) {
      shown.remove(
          IntStream.range(0, shown.size())
              .boxed()
              .max(Comparator.comparing((Integer i) -> rank(shown.get(i))).thenComparing(i -> i))
              .orElseThrow()
              .intValue());
    }
    return all.stream().filter(column -> !shown.contains(column)).toList();
  }

  private static int rank(ShownColumn column) {
    int index = ESSENTIAL.indexOf(column.name());
    return index < 0 ? ESSENTIAL.size() : index;
  }

  private boolean fits(List<ShownColumn> shown) {
    return shown.stream().mapToInt(c -> c.width() + GAP.length()).sum() - GAP.length() <= width;
  }

  /** One line, which ends in a count if the names are too many. */
  private void addNames(String start, List<ShownColumn> left, List<String> lines) {
    for (int count = left.size(); count > 0; count--) {
      String names = left.stream().limit(count).map(ShownColumn::name).collect(joining(", "));
      String line =
          start + names + (count < left.size() ? " and " + (left.size() - count) + " more." : ".");
      if (line.length() <= width || count == 1) {
        lines.add(line);
        return;
      }
    }
  }
}
