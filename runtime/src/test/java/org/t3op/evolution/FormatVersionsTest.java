package org.t3op.evolution;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;

/**
 * Every release must open these files of each format version, and get the recorded numbers from
 * them. Never make the files or the numbers again: a new format gets fixtures of its own. The grids
 * are far too coarse for physics. scripts/tests holds t3op.py to the same numbers.
 */
class FormatVersionsTest {
  private static final double TOLERANCE = 1e-9;

  @Test
  void aChebyshevTableEvolvesDownAndThroughAThreshold() throws Exception {
    assertEvolvesAsRecorded(1, "chebyshev", 27);
  }

  @Test
  void aUniformTableEvolvesDownAndUp() throws Exception {
    assertEvolvesAsRecorded(1, "uniform", 18);
  }

  @Test
  void aPackedTableEvolvesDownAndThroughEveryThreshold() throws Exception {
    assertEvolvesAsRecorded(2, "packed", 27);
  }

  @Test
  void aFoldedTablePredictsAndKeepsItsLabels() throws Exception {
    assertThat(assertPredictsAsRecorded(1, "folded").offsets()).containsOnly(0);
  }

  @Test
  void aFoldedTableOfSumsAddsItsOffsetsAndKnowsItsCoupling() throws Exception {
    FoldedTable table = assertPredictsAsRecorded(3, "offsets");

    assertThat(table.offsets()).containsExactly(0.25, 0, -0.5);
    assertThat(table.coupling()).contains(Couplings.grv98Lo());
  }

  private static FoldedTable assertPredictsAsRecorded(int version, String file) throws Exception {
    FoldedTable table = FoldedTable.read(fixture("format-" + version + "/" + file + ".h5"));
    Correlators input = benchmark(table.grid());
    List<Map<String, String>> rows = rows("format-" + version + "/predictions.csv");

    assertThat(rows).hasSize(table.size());
    assertThat(table.predict(input)).containsExactly(take(rows, "value"), within(TOLERANCE));
    assertThat(table.mayMiss(input)).containsExactly(take(rows, "may_miss"), within(TOLERANCE));
    for (int i = 0; i < rows.size(); i++) {
      assertThat(table.labels(i)).containsExactlyEntriesOf(rows.get(i));
    }
    assertThat(table.provenance()).containsEntry("from_q2", "1.0");
    return table;
  }

  private static void assertEvolvesAsRecorded(int version, String file, int rowCount)
      throws Exception {
    String name = "format-" + version + "/" + file;
    List<Map<String, String>> rows = rows(name + ".csv");
    double[] q2 = take(rows, "q2");
    double[] x1 = take(rows, "x1");
    double[] x2 = take(rows, "x2");
    assertThat(rows).hasSize(rowCount);
    try (OperatorTable table = OperatorTable.open(fixture(name + ".h5"))) {
      assertThat(table.provenance()).containsEntry("format_version", String.valueOf(version));
      Correlators input = benchmark(table.grid());
      for (int i = 0; i < rowCount; i++) {
        Correlators result =
            table.evolve(input, Couplings.grv98Lo(), Scale.ofQ2(1), Scale.ofQ2(q2[i]));
        for (Map.Entry<String, String> cell : rows.get(i).entrySet()) {
          assertThat(result.value(Correlator.labelled(cell.getKey()).orElseThrow(), x1[i], x2[i]))
              .as("%s in line %s of %s.csv", cell.getKey(), i + 2, name)
              .isCloseTo(Double.parseDouble(cell.getValue()), within(TOLERANCE));
        }
      }
    }
  }

  /** The input that the numbers were recorded with, at Q² = 1 GeV². */
  static Correlators benchmark(Grid grid) {
    HexagonFunction dome = (a, b, c) -> (1 - a * a) * (1 - b * b) * (1 - c * c);
    HexagonFunction root = (a, b, c) -> sqrt(new Point(a, b).rho());
    HexagonFunction ripple = (a, b, c) -> cos(3 * PI * dome.at(a, b, c));
    HexagonFunction down = (a, b, c) -> dome.at(a, b, c) * (2 - ripple.at(a, b, c));
    HexagonFunction deltaDown =
        (a, b, c) -> sin(PI * b) * (2 - 2 * ripple.at(a, b, c)) / root.at(a, b, c);
    return Correlators.on(grid)
        .set(Correlator.T_U, (a, b, c) -> dome.at(a, b, c) * cos(4 * b))
        .set(Correlator.DT_U, (a, b, c) -> dome.at(a, b, c) * (sin(PI * b) + 4 * (a * a - c * c)))
        .set(Correlator.T_D, down)
        .set(Correlator.DT_D, deltaDown)
        .set(Correlator.T_S, (a, b, c) -> -0.3 * down.at(a, b, c))
        .set(Correlator.DT_S, (a, b, c) -> -0.3 * deltaDown.at(a, b, c))
        .set(Correlator.T3F_PLUS, (a, b, c) -> dome.at(a, b, c) * root.at(a, b, c) * sin(a - c))
        .set(Correlator.T3F_MINUS, (a, b, c) -> dome.at(a, b, c) * root.at(a, b, c) * cos(a - c))
        .set(Correlator.E_U, dome)
        .set(Correlator.H_U, (a, b, c) -> dome.at(a, b, c) * sin(PI * b) / root.at(a, b, c))
        .build();
  }

  /** Removes a column of numbers from the rows. */
  private static double[] take(List<Map<String, String>> rows, String column) {
    return rows.stream().map(row -> row.remove(column)).mapToDouble(Double::parseDouble).toArray();
  }

  static List<Map<String, String>> rows(String name) throws IOException, URISyntaxException {
    List<String> lines = Files.readAllLines(fixture(name));
    String[] header = lines.get(0).split(",", -1);
    return lines.stream().skip(1).map(line -> row(header, line)).toList();
  }

  private static Map<String, String> row(String[] header, String line) {
    // A comma with an odd number of quotes after it is inside a quoted cell.
    String[] cells = line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1);
    Map<String, String> row = new LinkedHashMap<>();
    for (int i = 0; i < header.length; i++) {
      row.put(header[i], cells[i].replace("\"", ""));
    }
    return row;
  }

  static Path fixture(String name) throws URISyntaxException {
    return Path.of(Objects.requireNonNull(FormatVersionsTest.class.getResource(name)).toURI());
  }
}
