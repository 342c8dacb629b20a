package org.t3op.app.t3evol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.t3op.app.t3evol.RunDirectory.MASS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.t3op.generator.support.Tables;

class FinalFilesTest {
  private static final int NP = 21;
  private static final int STEPS = NP / 2;
  private static final Offset<Double> ROUNDING = within(1e-9);
  private static final List<String> QUARKS =
      List.of(
          ("S+_u S+_d S-_u S-_d S+_singlet S+_nonsinglet S-_singlet S-_nonsinglet TuFu TdFd"
                  + " DeltaTuFu DeltaTdFd GFu GFd")
              .split(" "));
  private static final List<String> PREFIXES =
      Stream.concat(QUARKS.stream(), Stream.of("F+", "F-", "T3F+", "T3F-", "N", "O")).toList();

  private static RunDirectory folder;

  @BeforeAll
  static void evolve(@TempDir Path directory) throws IOException {
    Files.writeString(directory.resolve("N_final.txt"), "an older result\n".repeat(10_000));
    folder =
        new RunDirectory(directory, NP).after(1, 2, "--table", Tables.tiny(), "--model=benchmark");
  }

  @Test
  void writesFiftyFilesAndNothingElse() throws IOException {
    List<String> names = new ArrayList<>();
    PREFIXES.forEach(prefix -> names.add(prefix + "_final.txt"));
    QUARKS.forEach(q -> names.addAll(List.of(q + "_final_SGP.txt", q + "_final_SFP.txt")));
    names.addAll(List.of("xg2_tw3_proton_final.txt", "xg2_tw3_neutron_final.txt"));
    assertThat(folder.names()).hasSize(50).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void listsEveryPointWithZeroFromTheEdgeOutwards() {
    for (String prefix : PREFIXES) {
      double[][] rows = folder.rows(prefix + "_final.txt");
      assertThat(rows).hasDimensions(NP * NP, 3);
      assertThat(Arrays.stream(rows).anyMatch(row -> Math.abs(row[2]) > 1e-3)).isTrue();
      for (int k = 0; k < rows.length; k++) {
        int i = k / NP - STEPS;
        int j = k % NP - STEPS;
        boolean inside = Math.max(Math.abs(i + j), Math.max(Math.abs(i), Math.abs(j))) < STEPS;
        double[] expected = {folder.x(k / NP), folder.x(k % NP), inside ? rows[k][2] : 0};
        assertThat(rows[k]).containsExactly(expected, within(1e-15));
      }
    }
  }

  @Test
  void theOriginIsTheMeanOfItsSixNeighbours() {
    int[][] neighbours = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};
    for (String prefix : PREFIXES) {
      double[] f = folder.values(prefix);
      double sum = Arrays.stream(neighbours).mapToDouble(n -> f[folder.index(n[0], n[1])]).sum();
      assertThat(f[folder.index(0, 0)]).as(prefix).isCloseTo(sum / 6, ROUNDING);
    }
  }

  @Test
  void thePolesAreTheLatticesTwoAxes() {
    for (String prefix : QUARKS) {
      double[][] all = folder.rows(prefix + "_final.txt");
      assertThat(folder.rows(prefix + "_final_SGP.txt")).isDeepEqualTo(axis(all, 0));
      assertThat(folder.rows(prefix + "_final_SFP.txt")).isDeepEqualTo(axis(all, 1));
    }
  }

  private static double[][] axis(double[][] rows, int running) {
    return Arrays.stream(rows)
        .filter(row -> row[1 - running] == 0)
        .map(row -> new double[] {row[running], row[2]})
        .toArray(double[][]::new);
  }

  @Test
  void xg2RunsFromOneStepToOneWhereItVanishes() {
    for (String target : List.of("proton", "neutron")) {
      double[][] rows = folder.rows("xg2_tw3_" + target + "_final.txt");
      assertThat(rows).hasDimensions(STEPS, 2);
      assertThat(rows[0][0]).isEqualTo(0.1);
      assertThat(rows[STEPS - 1]).containsExactly(1, 0);
    }
  }

  /** A file's values at (x1, x2, x3) and at three permutations of that point. */
  private record Orbit(double f123, double f321, double f132, double f213) {}

  private interface Formula {
    double of(Orbit first, Orbit second);
  }

  private static void assertFollows(String prefix, String first, String second, Formula formula) {
    double[] actual = folder.values(prefix);
    double[] a = folder.values(first);
    double[] b = folder.values(second);
    for (int i = -STEPS; i <= STEPS; i++) {
      for (int j = Math.max(-STEPS, -STEPS - i); j <= Math.min(STEPS, STEPS - i); j++) {
        assertThat(actual[folder.index(i, j)])
            .as("%s at (%s, %s)", prefix, i, j)
            .isCloseTo(formula.of(orbit(a, i, j), orbit(b, i, j)), ROUNDING);
      }
    }
  }

  private static Orbit orbit(double[] f, int i, int j) {
    return new Orbit(
        f[folder.index(i, j)],
        f[folder.index(-i - j, j)],
        f[folder.index(i, -i - j)],
        f[folder.index(j, i)]);
  }

  @Test
  void gfNAndOFollowFromTheTBasis() {
    assertFollows("GFu", "TuFu", "TdFd", (u, d) -> 2 * u.f123 / MASS);
    assertFollows("GFd", "TuFu", "TdFd", (u, d) -> 2 * d.f123 / MASS);
    assertFollows("N", "T3F+", "T3F-", (p, m) -> -(3 * p.f123 + p.f132 + p.f213) / (8 * MASS));
    assertFollows("O", "T3F+", "T3F-", (p, m) -> -(3 * m.f123 - m.f132 - m.f213) / (8 * MASS));
  }

  @Test
  void theSBasisFollowsFromTheTBasis() {
    for (int sign : new int[] {1, -1}) {
      String c = sign > 0 ? "+" : "-";
      for (String q : List.of("u", "d")) {
        assertFollows(
            "S" + c + "_" + q,
            "T" + q + "F" + q,
            "DeltaT" + q + "F" + q,
            (t, dt) -> t.f123 - dt.f123 + sign * (t.f321 + dt.f321));
      }
      String s = "S" + c;
      assertFollows(s + "_singlet", s + "_u", s + "_d", (u, d) -> u.f123 + d.f123);
      assertFollows(s + "_nonsinglet", s + "_u", s + "_d", (u, d) -> u.f123 - d.f123);
      assertFollows("F" + c, "T3F" + c, "T3F" + c, (t, same) -> t.f123 - sign * (t.f132 - t.f213));
    }
  }

  @Test
  void theMassScalesTheFunctionsInGevOnly(@TempDir Path directory) {
    RunDirectory heavy =
        new RunDirectory(directory, NP)
            .after(1, 2, "--table", Tables.tiny(), "--model=benchmark", "--mass", 2 * MASS);
    for (String prefix : PREFIXES) {
      int factor = List.of("GFu", "GFd", "N", "O").contains(prefix) ? 1 : 2;
      assertThat(heavy.values(prefix))
          .containsExactly(
              Arrays.stream(folder.values(prefix)).map(f -> factor * f).toArray(), ROUNDING);
    }
    String g2 = "xg2_tw3_proton_final.txt";
    assertThat(heavy.rows(g2)).isDeepEqualTo(folder.rows(g2));
  }

  @Test
  void numbersHaveTwelveDigitsAtEverySize() {
    SplittableRandom random = new SplittableRandom(1);
    for (int exponent : IntStream.rangeClosed(-307, 307).toArray()) {
      double power = Double.parseDouble("1e" + exponent);
      for (double value : new double[] {power, Math.nextDown(power), -Math.nextUp(power)}) {
        assertThat(written(value)).isEqualTo(String.format(Locale.ROOT, "%.11e", value));
      }
      double value = random.nextDouble(-10, 10) * power;
      assertThat(Double.parseDouble(written(value)) / value).isCloseTo(1, within(5.1e-12));
    }
    assertThat(written(-0.0)).isEqualTo("0");
    assertThat(written(Double.MIN_VALUE)).isEqualTo("4.94065645841e-324");
    assertThat(written(Double.MAX_VALUE)).isEqualTo("1.79769313486e+308");
  }

  private static String written(double value) {
    StringBuilder text = new StringBuilder();
    FinalFiles.appendNumber(text, value);
    return text.toString();
  }
}
