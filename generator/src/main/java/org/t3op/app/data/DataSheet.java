package org.t3op.app.data;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.t3op.app.csv.Columns;
import org.t3op.app.csv.Content;
import org.t3op.app.csv.DataTable;
import org.t3op.app.csv.Outline;

/** One table of a data file, with the columns that the options add to it. */
public final class DataSheet {
  /**
   * Where a column's cells come from.
   *
   * @param text the value of all of them, or else the name of the file's column
   * @param isQ whether that is Q, which has to be squared
   */
  record Origin(boolean isValue, String text, boolean isQ) {
    static Origin value(String text) {
      return new Origin(/* isValue= */ true, text, /* isQ= */ false);
    }

    static Origin column(String name) {
      return new Origin(/* isValue= */ false, name, /* isQ= */ false);
    }
  }

  private final DataTable table;
  private final String fileName;
  private final Map<String, Origin> assigned;
  private final Map<String, String> facts;
  private final Map<String, String> definedTargets;

  /** Every row asks for the same few columns. */
  private final Map<String, Optional<Origin>> origins = new ConcurrentHashMap<>();

  /** The keys of all maps are those of {@link Columns#key}. See {@link Outline#fact} for facts. */
  DataSheet(
      DataTable table,
      String fileName,
      Map<String, Origin> assigned,
      Map<String, String> facts,
      Map<String, String> definedTargets) {
    this.table = table;
    this.fileName = fileName;
    this.assigned = assigned;
    this.facts = facts;
    this.definedTargets = definedTargets;
  }

  public DataTable table() {
    return table;
  }

  /** The shortest end of the file's path that tells it from the others; empty if it is alone. */
  public String fileName() {
    return fileName;
  }

  public boolean has(String column) {
    return find(column).isPresent();
  }

  public boolean isAssigned(String column) {
    return assigned.containsKey(Columns.key(column));
  }

  Set<String> assignedColumns() {
    return Collections.unmodifiableSet(assigned.keySet());
  }

  /** Whether one of our columns takes its cells from this column of the file. */
  public boolean feeds(String fileColumn, String ours) {
    Origin origin = origin(ours);
    return !origin.isValue && Columns.key(origin.text).equals(Columns.key(fileColumn));
  }

  Origin origin(String column) {
    return find(column).orElseGet(() -> Origin.column(column));
  }

  private Optional<Origin> find(String column) {
    return origins.computeIfAbsent(
        column,
        name ->
            Optional.ofNullable(assigned.get(Columns.key(name)))
                .or(() -> Optional.ofNullable(facts.get(Columns.key(name))).map(Origin::value))
                .or(() -> Optional.of(Origin.column(name)).filter(own -> table.has(name))));
  }

  String definedTarget(String cell) {
    return definedTargets.isEmpty() ? cell : definedTargets.getOrDefault(targetKey(cell), cell);
  }

  /** A code may have become 100.0 in a column of floats. */
  static String targetKey(String name) {
    return Content.asText(name).toLowerCase(Locale.ROOT);
  }
}
