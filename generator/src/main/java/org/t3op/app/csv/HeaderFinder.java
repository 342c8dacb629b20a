package org.t3op.app.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a table's header among its titles and comments, and with it the separator. */
final class HeaderFinder {
  private final Block block;
  private final List<String> required;
  private final List<Splitter> splitters;

  HeaderFinder(Block block, List<String> required) {
    this.required = required;
    this.block = block;
    splitters = block.splitters();
  }

  /**
   * The header, or nothing if no line has all the required names. A later line follows it if that
   * has them too, and unlike it stands above a row of numbers.
   */
  List<Header> find() {
    List<Header> candidates = new ArrayList<>();
    for (Line line = block.top(); block.isNearTop(line); line = line.next()) {
      if (!candidates.isEmpty() && isMostlyNumbers(line)) {
        break;
      }
      asHeader(line).ifPresent(candidates::add);
    }
    Optional<Header> best =
        candidates.stream().max(Comparator.comparingInt(header -> header.credibility(required)));
    if (best.isEmpty()) {
      return List.of();
    }
    Header header = best.get();
    candidates.forEach(other -> refuseRival(header, other));
    refuseRowsAbove(header);
    Header last = candidates.get(candidates.size() - 1);
    boolean isLikelier = isMostlyNumbers(last.firstRow()) && !isMostlyNumbers(header.firstRow());
    return isLikelier ? List.of(header, last) : List.of(header);
  }

  private Optional<Header> asHeader(Line line) {
    int start = line.contentStart();
    Splitter best = splitters.get(0);
    List<String> names = List.of();
    for (Splitter splitter : splitters) {
      List<String> cells = splitter.cellsAt(start);
      // Names may hold spaces, so blanks separate them only if nothing else does.
      boolean isBetter =
          cells.size() > names.size()
              && (splitter.separator() != Splitter.BLANKS || names.size() < 2);
      if (isBetter && canBeNames(cells)) {
        best = splitter;
        names = cells;
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Line firstRow = line.advancedTo(best.rowAt(start).end()).skipToContent();
    return Optional.of(
        new Header(line, names, firstRow, rowSplitter(line, best, names.size(), firstRow)));
  }

  private boolean canBeNames(List<String> cells) {
    return required.isEmpty()
        ? cells.stream().noneMatch(DecimalMarks::isNumber)
        : required.stream().allMatch(name -> Columns.contains(cells, name));
  }

  /** numpy writes its header as given, whatever separates the rows. */
  private Splitter rowSplitter(Line line, Splitter ofHeader, int width, Line firstRow) {
    Splitter likeliest = ofHeader;
    if (line.isComment()) {
      for (Splitter splitter : splitters) {
        if (fit(splitter, firstRow, width) > fit(likeliest, firstRow, width)) {
          likeliest = splitter;
        }
      }
    }
    return likeliest;
  }

  /** The right number of cells counts most, and then how many of them are numbers. */
  private static long fit(Splitter splitter, Line row, int width) {
    List<String> cells = splitter.cellsAt(row.start());
    long numbers = countNumbers(cells);
    return numbers > 0 && cells.size() == width ? Splitter.MAX_CELLS_IN_ROW + numbers : numbers;
  }

  private boolean isMostlyNumbers(Line line) {
    return !line.isComment()
        && splitters.stream()
            .map(splitter -> splitter.cellsAt(line.start()))
            .anyMatch(cells -> !cells.isEmpty() && 2 * countNumbers(cells) >= cells.size());
  }

  private void refuseRival(Header header, Header other) {
    if (header.line().isComment()
        && other.credibility(required) == header.credibility(required)
        && other.firstRow().start() == header.firstRow().start()
        && !other.names().equals(header.names())) {
      throw Typography.refusal(
          block.file(),
          other.line().number(),
          "this comment and line %s could both be the header. Remove the # from the one that is."
              .formatted(header.line().number()));
    }
  }

  /** A line with numbers wherever the first row has them is data, and not a title. */
  private void refuseRowsAbove(Header header) {
    List<Integer> pattern = numberPositions(header.firstCells());
    for (Line line = block.top().skipToContent();
        line.start() < header.line().start() && !pattern.isEmpty();
        line = line.next().skipToContent()) {
      if (numberPositions(header.splitter().cellsAt(line.start())).containsAll(pattern)) {
        throw Typography.refusal(
            block.file(),
            line.number(),
            "this row is above the header in line %s. Move it below, or start it with #."
                .formatted(header.line().number()));
      }
    }
  }

  private static long countNumbers(List<String> cells) {
    return numberPositions(cells).size();
  }

  private static List<Integer> numberPositions(List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> DecimalMarks.isNumber(cells.get(i)))
        .boxed()
        .toList();
  }
}
