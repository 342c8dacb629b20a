package org.t3op.app.data;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** For each sheet, the label of each of the file's columns. */
  private final Map<DataSheet, Map<String, String>> labelOfColumn = new HashMap<>();

  RowLabels(List<DataRow> rows, Reporter reporter) {
    List<DataSheet> sheets = rows.stream().map(DataRow::sheet).distinct().toList();
    Set<String> notes = new LinkedHashSet<>();
    for (DataSheet sheet : sheets) {
      Map<String, String> labels = new HashMap<>();
      for (String column : sheet.table().columns()) {
        String free = freeName(sheet, column);
        if (!free.equals(column)) {
          notes.add(
              "the options replace the list's own column %s, which is written as %s"
                  .formatted(column, free));
        }
        labels.put(column, name(free));
      }
      labelOfColumn.put(sheet, labels);
    }
    sheets.forEach(sheet -> sheet.assignedColumns().forEach(this::name));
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

  /** The labels on which the rows agree, as the first spells them. The others are empty. */
  Map<String, String> sharedBy(RowGroups.Group group) {
    Iterator<DataRow> rows = group.iterator();
    Map<String, String> shared = of(rows.next());
    while (rows.hasNext()) {
      Map<String, String> own = of(rows.next());
      shared.replaceAll((name, cell) -> agree(cell, own.getOrDefault(name, "")) ? cell : "");
    }
    return shared;
  }

  private static boolean agree(String cell, String other) {
    return cell.isEmpty()
        || cell.equals(other)
        || Content.asNumber(cell).equals(Content.asNumber(other));
  }

  /** The short name of the rows' file, if there are several files and the rows agree. */
  String fileOf(RowGroups.Group group) {
    List<String> files = group.stream().map(row -> row.sheet().fileName()).distinct().toList();
    return files.size() == 1 ? files.get(0) : "";
  }

  private Map<String, String> of(DataRow row) {
    DataSheet sheet = row.sheet();
    Map<String, String> labels = new LinkedHashMap<>();
    names.values().forEach(name -> labels.put(name, ""));
    labelOfColumn
        .getOrDefault(sheet, Map.of())
        .forEach((column, name) -> labels.put(name, sheet.table().label(row.index(), column)));
    for (String column : sheet.assignedColumns()) {
      labels.put(name(column), column.equals("target") ? row.target() : row.text(column));
    }
    tidy(row, "q2", labels);
    if (ObservableKind.named(row.text("observable")).columns().contains("x")) {
      tidy(row, "x", labels);
    }
    return labels;
  }

  /** Our own columns come out as in a clean file, however their numbers were spelt. */
  private static void tidy(DataRow row, String column, Map<String, String> labels) {
    if (!PLAIN_NUMBER.matcher(row.text(column)).matches()) {
      labels.put(column, String.valueOf(row.number(column)));
    }
  }
}
