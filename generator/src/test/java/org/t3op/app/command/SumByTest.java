package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.t3op.generator.support.Csv;
import org.t3op.generator.support.Tables;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.table.Folded;
import org.t3op.internal.table.FoldedFormat;

/** Sums, offsets and derivatives in a list of observables. */
class SumByTest {
  private static final String TERMS =
      """
      point,set,observable,target,x,q2,weight,twist2,d
      7,A,sivers,up,0.3,4,2,0.5,
      3,B,g1t,down,0.2,10,-1,,
      7,A,sivers,anti-up,0.30,40,3,,q2
      7.0,A,g1t,up,3e-1,0.9,1,0.25,x
      3,B,d2,p,,10,4,,
      """;
  private static final String FACTORS = "--column factor=weight --column derivative=d";
  private static final String SUMS = FACTORS + " --sum-by point";
  private static final String OFFSETS = " --column offset=twist2";

  @TempDir private Path directory;

  private Cli run(String list, String words, Object... more) throws IOException {
    Path file = Files.writeString(directory.resolve("terms.csv"), list);
    return Cli.run(
        Stream.of(
                words.split(" ", -1),
                new Object[] {"--table", Tables.tiny(), "--observables", file},
                more)
            .flatMap(Stream::of)
            .toArray());
  }

  private Cli observe(String list, String options, Object... more) throws IOException {
    return run(list, "observe --model benchmark --may-miss " + options, more);
  }

  private Path fold(String options, Object... moreFiles) throws IOException {
    Path file = directory.resolve("folded.h5");
    Object[] more = Stream.concat(Stream.of(moreFiles), Stream.of("--force", "-o", file)).toArray();
    run(TERMS, "fold " + options, more).succeeds();
    return file;
  }

  @Test
  void aPointIsTheSumOfItsRowsAndKeepsTheLabelsOnWhichTheyAgree() throws IOException {
    Csv rows = observe(TERMS, FACTORS).csv();
    double[] terms = rows.column("value");
    Csv observed = observe(TERMS, SUMS + OFFSETS).csv();
    Csv predicted =
        Cli.run("predict", fold(SUMS + OFFSETS), "--model", "benchmark", "--may-miss").csv();

    for (Csv points : new Csv[] {observed, predicted}) {
      assertThat(points.column("value"))
          .containsExactly(
              new double[] {terms[0] + terms[2] + terms[3] + 0.75, terms[1] + terms[4]},
              within(1e-11));
      assertThat(points.column("may_miss"))
          .containsExactly(new double[] {0, rows.number(4, "may_miss")}, within(1e-13));
      assertThat(points.rows().get(0)).startsWith("7", "A", "", "", "0.3", "");
      assertThat(points.rows().get(1)).startsWith("3", "B", "", "", "", "10");
    }
  }

  @Test
  void anOffsetComesAfterTheFactorAndOnlyIfAnOptionNamesIt() throws IOException {
    String list = "observable,target,x,q2,offset\ng2,p,0.3,4,5\n";
    double bare = observe(list, "--set factor=1").csv().number(0, "value");

    assertThat(Math.abs(bare)).isLessThan(1);
    assertThat(observe(list, "--set factor=3 --set offset=2").csv().number(0, "value"))
        .isCloseTo(3 * bare + 2, within(1e-14));
  }

  @Test
  void onlyAFileWithOffsetsHasTheNewVersion() throws IOException {
    assertThat(version(fold(SUMS))).isEqualTo(1);
    assertThat(version(fold(SUMS + " --set offset=0"))).isEqualTo(1);
    assertThat(version(fold(SUMS + OFFSETS))).isEqualTo(3);
  }

  private static int version(Path path) {
    try (CheckedFile file = CheckedFile.open(Bytes.open(path), opened -> opened)) {
      return file.version();
    }
  }

  @Test
  void theFileKnowsItsCouplingAndEachPointsScaleAndDataFile() throws IOException {
    Path other =
        Files.writeString(
            directory.resolve("g2.csv"), "point,observable,target,x,q2\n9,g2,p,0.3,2\n");
    Folded folded = FoldedFormat.read(Bytes.open(fold(SUMS + " --coupling grv98-nlo", other)));

    assertThat(folded.q2()).containsExactly(Double.NaN, 10, 2);
    assertThat(folded.files()).containsExactly("terms.csv", "terms.csv", "g2.csv");
    assertThat(folded.header().coupling().orElseThrow().options()).contains("grv98-nlo");
  }

  @Test
  void aBadTermIsRefusedWithItsLineAndABadColumnByName() throws IOException {
    observe(TERMS.replace("0.30,40", "0.30,-40"), SUMS).isRefused("line 4");
    observe(TERMS.replace("0.2,10,-1", "0.2,10,"), SUMS).isRefused("line 3", "weight");
    observe(TERMS.replace("0.25", "nan"), SUMS + OFFSETS).isRefused("line 5", "twist2");
    observe(TERMS.replace("3e-1", "0.01"), SUMS).isRefused("line 5", "rho_min");
    observe(TERMS, "--sum-by piont").isRefused("piont", "--sum-by", "point");
    observe(TERMS.replace("3,B,d2", ",B,d2"), SUMS).isRefused("line 6", "point", "empty");
  }

  @Test
  void aSumThatMayNotBeTheOneMeantGetsAWarning() throws IOException {
    Path copy = Files.writeString(directory.resolve("copy.csv"), TERMS);

    assertThat(observe(TERMS, SUMS + OFFSETS + " --where set=A").succeeds().err())
        .doesNotContain("the point with");
    assertThat(observe(TERMS, SUMS + " --where q2>=1").succeeds().err())
        .contains("only some of the terms of the point with point = 7.");
    assertThat(observe(TERMS, SUMS + " --set offset=1").succeeds().err())
        .contains("the same offset in the point with point = 7 and 1 more");
    assertThat(observe(TERMS, SUMS, copy).succeeds().err()).contains("different files");
  }
}
