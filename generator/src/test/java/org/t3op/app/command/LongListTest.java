package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.t3op.app.formula.Model;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.FoldedTable;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Csv;
import org.t3op.generator.support.Forked;
import org.t3op.generator.support.Tables;

/** The memory and the threads of observe and fold. */
class LongListTest {
  @TempDir private Path directory;

  private Path list(String observable, int rows) throws IOException {
    Stream<String> lines =
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    observable
                        + ","
                        + (60 + i * 37 % 880) / 1000.0
                        + ","
                        + (0.9 + i * 19.0 / rows));
    return Files.write(
        directory.resolve("list.csv"),
        Stream.concat(Stream.of("observable,target,x,q2"), lines).toList());
  }

  private List<String> run(String heap, int status, Object... arguments) throws Exception {
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--table", Tables.preset(Preset.COMPACT), "-o", directory.resolve("out")));
    try (Forked t3op =
        new Forked("", List.of("-Xmx" + heap, "-XX:+UseParallelGC"), Main.class, all)) {
      return t3op.endsWith(status);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"observe --model light-cone", "fold"})
  void anyNumberOfThreadsWritesTheSameBytes(String command) throws IOException {
    Path list = list("sivers,up", 300);
    for (String threads : List.of("1", "3")) {
      Stream<Object> options =
          Stream.of(
              "--table",
              Tables.tiny(),
              "--observables",
              list,
              "--threads",
              threads,
              "-o",
              directory.resolve(threads));
      Cli.run(Stream.concat(Stream.of(command.split(" ")), options).toArray()).succeeds();
    }

    assertThat(directory.resolve("1")).hasSameBinaryContentAs(directory.resolve("3"));
  }

  @Test
  void aFoldThatCannotFitIsRefusedBeforeItStarts() throws Exception {
    assertThat(run("128m", 2, "fold", "--observables", list("g2,p", 10_000)))
        .anyMatch(line -> line.matches(".*takes up to 154.6 MB.*but Java has.*-Xmx1g.*"));
  }

  @Test
  @Tag("slow")
  void aMatrixThatNoFileHoldsIsRefusedBeforeItStartsAndNoMemoryIsAdvised() throws Exception {
    Path list = list("g1t,up", 70_000);

    assertThat(run("1g", 2, "fold", "--observables", list))
        .anyMatch(line -> line.matches(".*at most 2 GiB.*at most 69470 points at a time.*"))
        .noneMatch(line -> line.contains("Xmx"));
  }

  @Test
  @Tag("slow")
  void theTermsOfSumsNeedNoMemoryOfTheirOwn() throws Exception {
    Path list = list("sivers,up", 30_000);

    run("128m", 0, "fold", "--observables", list, "--sum-by", "target", "--where", "q2>1");

    assertThat(FoldedTable.read(directory.resolve("out")).size()).isEqualTo(1);
  }

  @Test
  @Tag("slow")
  void tenThousandRowsAreObservedIn256Megabytes() throws Exception {
    run(
        "256m",
        0,
        "observe",
        "--model",
        "light-cone",
        "--observables",
        list("g2,p", 10_000),
        "--threads",
        8);

    assertThat(Files.readAllLines(directory.resolve("out"))).hasSize(10_001);
  }

  @Test
  @Tag("slow")
  void foldingNeedsNoMoreThanTwiceItsFileAndTheTable() throws Exception {
    int megabytes = ((2 * 155 + 54) * 1_000_000) >> 20;

    assertThat(
            run(megabytes + "m", 0, "fold", "--observables", list("g2,p", 10_000), "--threads", 64))
        .anyMatch(line -> line.contains("takes up to 154.6 MB, and making it needs about"));
    assertThat(Files.size(directory.resolve("out"))).isBetween(154_560_000L, 156_000_000L);
    assertPredictsInLittleMoreThanItsSize(directory.resolve("out"));
  }

  private void assertPredictsInLittleMoreThanItsSize(Path file) throws Exception {
    Path result = directory.resolve("predictions.csv");
    List<Object> predict = List.of("predict", file, "--model", "light-cone", "-o", result);
    try (Forked t3op =
        new Forked("", List.of("-Xmx200m", "-XX:+UseSerialGC"), Main.class, predict)) {
      t3op.endsWith(0);
    }
    FoldedTable table = FoldedTable.read(file);
    Correlators.Builder input = Correlators.on(table.grid());
    Model.load("light-cone").functions().forEach(input::set);

    assertThat(table.predict(List.of(input.build()))[0])
        .containsExactly(Csv.parse(Files.readString(result)).column("value"), within(1e-12));
  }
}
