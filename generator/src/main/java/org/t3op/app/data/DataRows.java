package org.t3op.app.data;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some rows of several sheets, each made when it is asked for. */
final class DataRows extends AbstractList<DataRow> implements RandomAccess {
  private final List<DataSheet> all;

  /** With the rows of all sheets counted through: the first of each sheet, and then their count. */
  private final int[] firstRows;

  /** The rows that cuts have left, counted likewise. */
  private final int @Nullable [] kept;

  private DataRows(List<DataSheet> all, int[] firstRows, int @Nullable [] kept) {
    this.all = all;
    this.firstRows = firstRows;
    this.kept = kept;
  }

  static DataRows of(List<DataSheet> sheets) {
    int[] firstRows = new int[sheets.size() + 1];
    for (int i = 0; i < sheets.size(); i++) {
      firstRows[i + 1] = Math.addExact(firstRows[i], sheets.get(i).table().rowCount());
    }
    return new DataRows(sheets, firstRows, null);
  }

  DataRows where(Predicate<DataRow> test) {
    return new DataRows(
        all,
        firstRows,
        IntStream.range(0, size()).filter(i -> test.test(get(i))).map(this::amongAll).toArray());
  }

  /** Those that have a row. */
  List<DataSheet> sheets() {
    return kept == null ? all : stream().map(DataRow::sheet).distinct().toList();
  }

  @Override
  public DataRow get(int index) {
    int row = amongAll(Objects.checkIndex(index, size()));
    int found = Arrays.binarySearch(firstRows, row);
    int sheet = found >= 0 ? found : -found - 2;
    return new DataRow(all.get(sheet), row - firstRows[sheet]);
  }

  @Override
  public int size() {
    return kept == null ? firstRows[all.size()] : kept.length;
  }

  private int amongAll(int index) {
    return kept == null ? index : kept[index];
  }
}
