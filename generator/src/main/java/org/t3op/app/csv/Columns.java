package org.t3op.app.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The named columns of a header, found in any letter case. Columns that share a name are numbered,
 * as stat#1 and stat#2, and the bare name is refused only when it is used.
 */
public final class Columns {
  static final int MAX_COLUMNS = 1000;

  /** What pandas calls an index that it has read back as a column. */
  private static final String PANDAS_INDEX = "Unnamed: 0";

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexByKey = new HashMap<>();
  private final Set<String> repeated = new HashSet<>();
  private final boolean[] isNamed;

  Columns(Path file, Header header) {
    isNamed = new boolean[header.names().size()];
    List<String> numbered = numbered(header.names());
    for (int position = 0; position < isNamed.length; position++) {
      String name = numbered.get(position);
      isNamed[position] = !name.isEmpty() && !(position == 0 && name.equals(PANDAS_INDEX));
      if (isNamed[position]) {
        indexByKey.put(key(name), names.size());
        names.add(name);
      }
      if (!name.equals(header.names().get(position))) {
        repeated.add(key(header.names().get(position)));
      }
    }
    if (names.size() > MAX_COLUMNS) {
      throw Typography.refusal(
          file,
          header.line().number(),
          "there are more than " + MAX_COLUMNS + " columns. Remove those that are not needed.");
    }
  }

  private static List<String> numbered(List<String> names) {
    Map<String, Integer> counts = new HashMap<>();
    names.forEach(name -> counts.merge(key(name), 1, Integer::sum));
    Map<String, Integer> seen = new HashMap<>();
    List<String> numbered = new ArrayList<>();
    for (String name : names) {
      String free = name;
      boolean isRepeated = !name.isEmpty() && counts.getOrDefault(key(name), 0) > 1;
      while (isRepeated && counts.containsKey(key(free))) {
        free = name + "#" + seen.merge(key(name), 1, Integer::sum);
      }
      numbered.add(free);
    }
    return numbered;
  }

  /** Whether a header has this column, by its bare name or with its number. */
  public static boolean contains(List<String> names, String name) {
    String key = key(name);
    return names.stream().map(Columns::key).anyMatch(key::equals)
        || (name.contains("#") && numbered(names).stream().map(Columns::key).anyMatch(key::equals));
  }

  boolean isRepeated(String name) {
    return repeated.contains(key(name));
  }

  /** Names with the same key are the same column. */
  public static String key(String name) {
    return Typography.plain(name).toLowerCase(Locale.ROOT);
  }

  List<String> names() {
    return List.copyOf(names);
  }

  int count() {
    return names.size();
  }

  /** The index among the named columns, or -1. */
  int indexOf(String name) {
    Integer index = indexByKey.get(name);
    return index != null ? index : indexByKey.getOrDefault(key(name), -1);
  }

  /** Whether these are the same names in another order. */
  boolean areReordered(List<String> others) {
    List<Integer> order = others.stream().map(this::indexOf).toList();
    List<Integer> own = IntStream.range(0, count()).boxed().toList();
    return !order.equals(own) && order.stream().sorted().toList().equals(own);
  }

  /** The number of cells in a row, with those that have no name. */
  int width() {
    return isNamed.length;
  }

  boolean isNamed(int position) {
    return position >= 0 && position < isNamed.length && isNamed[position];
  }
}
