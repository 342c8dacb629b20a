package org.t3op.app.data;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.t3op.app.csv.Columns;
import org.t3op.app.csv.Content;
import org.t3op.app.terminal.Reporter;

/**
 * What a result repeats of a list: the columns of all its files, and then those that the options
 * add. Every row has all of them, and a cell that its file lacks is empty.
 */
final class RowLabels {
  private static final List<String> IN_LOWER_CASE = List.of("observable", "target", "x", "q2");
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+.0-9eE]*");

  /** The first spelling of each label, by its key. */
  private final Map<String, String> names = new LinkedHashMap<>();

  /** For each sheet, how a row gives each of the labels that it has. */
  private final Map<DataSheet, Map<String, Function<DataRow, String>>> cells = new HashMap<>();

  RowLabels(List<DataRow> rows, Reporter reporter) {
    List<DataSheet> sheets = rows.stream().map(DataRow::sheet).distinct().toList();
    Set<String> notes = new LinkedHashSet<>();
    for (DataSheet sheet : sheets) {
      Map<String, Function<DataRow, String>> own = new HashMap<>();
      for (String column : sheet.table().columns()) {
        String free = freeName(sheet, column);
        if (!free.equals(column)) {
          notes.add(
              "the options replace the list's own column %s, which is written as %s"
                  .formatted(column, free));
        }
        own.put(name(free), row -> sheet.table().label(row.index(), column));
      }
      cells.put(sheet, own);
    }
    for (DataSheet sheet : sheets) {
      for (String column : sheet.assignedColumns()) {
        cellsOf(sheet)
            .put(
                name(column), column.equals("target") ? DataRow::target : row -> row.label(column));
      }
    }
    notes.forEach(reporter::note);
  }

  /** A column of the file gives way to one that the options fill otherwise. */
  private static String freeName(DataSheet sheet, String column) {
    if (!sheet.isAssigned(column) || (sheet.feeds(column, column) && !sheet.origin(column).isQ())) {
      return column;
    }
    String name = "data_" + column;
    while (sheet.has(name)) {
      name = "data_" + name;
    }
    return name;
  }

  private String name(String column) {
    return names.computeIfAbsent(
        Columns.key(column), key -> IN_LOWER_CASE.contains(key) ? key : column);
  }

  private Map<String, Function<DataRow, String>> cellsOf(DataSheet sheet) {
    return Objects.requireNonNull(cells.get(sheet));
  }

  /** The labels on which the rows agree, as the first spells them. The others are empty. */
  Map<String, String> sharedBy(RowGroups.Group group) {
    Map<String, String> shared = new LinkedHashMap<>();
    for (String name : names.values()) {
      Iterator<DataRow> rows = group.iterator();
      String cell = cell(rows.next(), name);
      while (!cell.isEmpty() && rows.hasNext()) {
        cell = agree(cell, cell(rows.next(), name)) ? cell : "";
      }
      shared.put(name, cell);
    }
    return shared;
  }

  private static boolean agree(String cell, String other) {
    return cell.equals(other) || Content.asNumber(cell).equals(Content.asNumber(other));
  }

  /** The short name of the rows' file, if there are several files and the rows agree. */
  String fileOf(RowGroups.Group group) {
    List<String> files = group.stream().map(row -> row.sheet().fileName()).distinct().toList();
    return files.size() == 1 ? files.get(0) : "";
  }

  /** Our own numbers come out as in a clean file, however they were spelt. */
  private String cell(DataRow row, String name) {
    String cell = cellsOf(row.sheet()).getOrDefault(name, any -> "").apply(row);
    boolean isUntidy =
        (name.equals("q2") || name.equals("x"))
            && !PLAIN_NUMBER.matcher(cell).matches()
            && (name.equals("q2")
                || ObservableKind.named(row.text("observable")).columns().contains("x"));
    return isUntidy ? String.valueOf(row.number(name)) : cell;
  }
}
