package org.t3op.project;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.CouplingRecord;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.file.Forgery;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.symmetry.BasisChange;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;
import org.t3op.internal.symmetry.Symmetry;

/** Runs shared-cases.txt, which the Python package's tests run too. */
class SharedCasesTest {
  private static final Path HERE = Path.of("src/test/resources/org/t3op/project");
  private static final Path TABLES =
      Path.of("../runtime/src/test/resources/org/t3op/evolution/format-1");
  private static final String REFUSED = "refused: ";

  record Case(String kind, String input, String outcome, List<String> warnings) {}

  static Stream<Case> cases() throws IOException {
    return Files.readAllLines(HERE.resolve("shared-cases.txt")).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
        .map(row -> new Case(row.get(0), row.get(1), row.get(2), row.subList(3, row.size())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(Case one, @TempDir Path directory) throws IOException {
    if (one.outcome.startsWith(REFUSED)) {
      assertThatThrownBy(() -> run(one, directory))
          .isInstanceOf(BadInputException.class)
          .message()
          .containsIgnoringCase(one.outcome.substring(REFUSED.length()));
    } else {
      assertThat(run(one, directory))
          .zipSatisfy(one.warnings, (warning, part) -> assertThat(warning).contains(part));
    }
  }

  @Test
  void everyFunctionIsListed() throws IOException {
    assertThat(
            cases()
                .filter(one -> one.kind.equals("function"))
                .flatMap(one -> flavours().map(q -> one.input.replace("_q", "_" + q)))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Correlator.values()).map(Correlator::label).toList());
  }

  /** Checks the outcome, and returns the warnings. */
  private static List<String> run(Case one, Path directory) throws IOException {
    List<String> words = List.of(one.input.split(" ", -1));
    switch (one.kind) {
      case "coupling" -> {
        return evolve(words, one.outcome);
      }
      case "header" -> {
        return open(one.input.split("[ =]", 3), directory.resolve("forged.h5"));
      }
      case "step" -> step(words);
      case "flavours" -> assertThat(flavours().collect(joining(" "))).isEqualTo(one.outcome);
      case "function" ->
          flavours()
              .forEach(
                  q ->
                      compare(
                          one.input.replace("_q", "_" + q), one.outcome.replace("_q", "_" + q)));
      default -> throw new AssertionError(one.kind);
    }
    return List.of();
  }

  private static List<String> evolve(List<String> words, String outcome) throws IOException {
    Scale from = Scale.ofQ2(Double.parseDouble(words.get(0)));
    Scale to = Scale.ofQ2(Double.parseDouble(words.get(1)));
    Coupling coupling = coupling(words.subList(2, words.size()));
    List<Segment> segments = coupling.segments(from, to);
    if (!outcome.isEmpty()) {
      String[] expected = outcome.split(" ", -1);
      assertThat(segments.stream().map(s -> "" + s.flavours()).collect(joining(",")))
          .isEqualTo(expected[0]);
      assertThat(segments.stream().mapToDouble(Segment::time).sum())
          .isCloseTo(Double.parseDouble(expected[1]), within(1e-9));
      assertThat(coupling.alphaS(to)).isCloseTo(Double.parseDouble(expected[2]), within(1e-8));
    }
    coupling.record().ifPresent(stored -> assertThat(stored.coupling()).isEqualTo(coupling));
    return coupling.warnings(List.of(from, to));
  }

  private static Coupling coupling(List<String> words) throws IOException {
    Map<String, String> options = new LinkedHashMap<>();
    words.stream().map(word -> word.split("=", 2)).forEach(pair -> options.put(pair[0], pair[1]));
    if (options.containsKey("function")) {
      double[] ab = numbers(options.getOrDefault("function", ""));
      Scale[] thresholds =
          Arrays.stream(numbers(options.getOrDefault("thresholds-q2", "")))
              .mapToObj(Scale::ofQ2)
              .toArray(Scale[]::new);
      return Couplings.of(q2 -> 1 / (ab[0] + ab[1] * Math.log(q2)), thresholds)
          .withQ2Factor(Double.parseDouble(options.getOrDefault("q2-factor", "1")));
    }
    Path file = HERE.resolve(options.getOrDefault("coupling", ""));
    return CouplingRecord.of(
            words.stream().map(word -> "--" + word).collect(joining("\n")),
            Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty())
        .coupling();
  }

  private static void step(List<String> words) {
    double tilt = Double.parseDouble(words.get(3));
    try (OperatorTable table = OperatorTable.open(TABLES.resolve("chebyshev.h5"))) {
      Correlators input =
          Correlators.on(table.grid())
              .set(
                  named(words.get(2)),
                  (x1, x2, x3) -> (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3) * (1 + tilt * x2))
              .build();
      table.evolve(
          input, new Segment(Integer.parseInt(words.get(0)), Double.parseDouble(words.get(1))));
    }
  }

  private static List<String> open(String[] tableNameAndValue, Path forged) throws IOException {
    new Forgery(TABLES.resolve(tableNameAndValue[0]))
        .attribute(tableNameAndValue[1], tableNameAndValue[2])
        .write(forged);
    try (OperatorTable table = OperatorTable.open(forged)) {
      return table.warnings();
    }
  }

  private static void compare(String name, String description) {
    List<Relation> relations = new ArrayList<>();
    List<BasisChange.Term> terms = new ArrayList<>();
    for (String word : description.split(" ", -1)) {
      String[] parts = word.split(":", -1);
      if (parts.length == 2) {
        relations.add(Relation.of(parts[0], Integer.parseInt(parts[1])));
      } else if (parts.length == 3) {
        terms.add(
            new BasisChange.Term(
                Double.parseDouble(parts[2]), named(parts[0]), Symmetry.of(parts[1])));
      }
    }
    assertThat(Family.of(named(name)).relations()).hasSameElementsAs(relations);
    assertThat(BasisChange.inOtherBasis(named(name))).containsExactlyInAnyOrderElementsOf(terms);
  }

  private static Stream<String> flavours() {
    return Arrays.stream(Flavour.values()).map(Flavour::label);
  }

  private static Correlator named(String label) {
    return Correlator.labelled(label).orElseThrow();
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(",", -1))
        .filter(text -> !text.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
