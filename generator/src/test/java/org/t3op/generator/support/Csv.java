package org.t3op.generator.support;

import java.util.List;

/** A plain CSV with no quotes, read without the readers that are under test. */
public record Csv(List<String> header, List<List<String>> rows) {
  public static Csv parse(String text) {
    List<List<String>> lines =
        text.lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return new Csv(lines.get(0), lines.subList(1, lines.size()));
  }

  public int size() {
    return rows.size();
  }

  public String text(int row, String column) {
    return rows.get(row).get(header.indexOf(column));
  }

  public double number(int row, String column) {
    return Double.parseDouble(text(row, column));
  }

  public double[] column(String name) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.get(header.indexOf(name))))
        .toArray();
  }
}
