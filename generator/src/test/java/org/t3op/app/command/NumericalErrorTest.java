package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.t3op.evolution.FoldedTable;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Csv;
import org.t3op.generator.support.Tables;

/** The column numerical_error, against the independent solver. */
class NumericalErrorTest {
  private static final String REFERENCE = "src/test/resources/reference/";
  private static final String COUPLING =
      "--coupling lo --alpha-s 0.118 --alpha-s-q2 8315.251344 --thresholds-q2 1.6129,17.4724";

  @TempDir private Path directory;

  private static Cli run(String words, Object... more) {
    return Cli.run(Stream.of(words.split(" ", -1), more).flatMap(Stream::of).toArray());
  }

  /** The benchmark has a cusp and ripples, and the steep model is smooth. */
  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"benchmark", "steep"})
  void itCoversTheTrueErrorAndIsNotTenTimesTooLarge(String name) {
    Tables.preset(Preset.COMPACT);
    Tables.preset(Preset.STANDARD);
    String model = name.equals("steep") ? REFERENCE + "steep.model" : name;
    Csv result =
        run(
                "observe --numerical-error " + COUPLING,
                "--model",
                model,
                "--observables",
                REFERENCE + name + "-observables.csv")
            .csv();
    double[] ratios =
        IntStream.range(0, result.size())
            .mapToDouble(
                i ->
                    result.number(i, "numerical_error")
                        / Math.abs(result.number(i, "value") - result.number(i, "reference")))
            .filter(ratio -> !Double.isNaN(ratio))
            .sorted()
            .toArray();

    assertThat(Arrays.stream(ratios).filter(ratio -> ratio < 1).count())
        .isLessThan(ratios.length / 50);
    assertThat(ratios[ratios.length * 9 / 10]).isLessThan(10);
  }

  @Test
  void foldingOnTheFinerTableGivesTheSameEstimate() throws IOException {
    Tables.preset(Preset.COMPACT);
    Path list =
        Files.writeString(
            directory.resolve("list.csv"), "observable,target,x,q2\ng2,p,0.3,1.5\nelt,n,,1.5\n");
    Path folded = directory.resolve("finer.h5");
    Object[] common = {"--table", Tables.tiny(), "--observables", list};
    Csv own =
        run("observe --model light-cone --set offset=5 --may-miss --numerical-error", common).csv();
    run(
            "fold --finer --set offset=5",
            Stream.of(common, new Object[] {"-o", folded}).flatMap(Stream::of).toArray())
        .succeeds();
    Csv finer = run("predict --model light-cone", folded).csv();
    FoldedTable table = FoldedTable.read(folded);
    double operatorError = Double.parseDouble(table.provenance().get("operator_error"));

    assertThat(table.grid()).isEqualTo(Preset.COMPACT.mesh());
    assertThat(own.number(1, "may_miss")).isPositive();
    for (int i = 0; i < 2; i++) {
      double value = finer.number(i, "value");
      assertThat(own.number(i, "numerical_error"))
          .isCloseTo(
              5 * Math.abs(own.number(i, "value") - value)
                  + operatorError * Math.abs(value - 5)
                  + own.number(i, "may_miss"),
              within(1e-12));
    }
    run("predict --model light-cone --numerical-error", folded).isRefused("t3op observe");
  }

  @Test
  void aTableThatIsNotFinerIsRefusedOrWarnedOf() throws IOException {
    Path list =
        Files.writeString(directory.resolve("list.csv"), "observable,target,x,q2\ng2,p,0.3,1\n");
    String observe = "observe --model light-cone --numerical-error --observables";

    run(observe, list, "--table", Tables.tiny(), "--finer-table", Tables.tiny())
        .isRefused("a finer grid");
    assertThat(
            run(
                    observe,
                    list,
                    "--table",
                    Tables.preset(Preset.COMPACT),
                    "--finer-table",
                    Tables.tiny())
                .succeeds()
                .err())
        .contains("coarser table");
    run("observe --model light-cone --finer-table fine --observables", list)
        .isRefused("--numerical-error");
  }
}
