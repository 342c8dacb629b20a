package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.t3op.generator.file.Forgery;
import org.t3op.generator.support.Csv;
import org.t3op.generator.support.Samples;
import org.t3op.generator.support.Tables;

/** What the commands make of folded tables, folded curves and the result of a fit. */
final class FileKindsTest {
  private static final Path RESULT =
      Path.of("../runtime/src/test/resources/org/t3op/evolution/format-1/fit-result.h5");

  @TempDir private Path directory;

  private Path fold(String name, Object... options) {
    Path file = directory.resolve(name);
    Stream<Object> common = Stream.of("fold", "--table", Tables.tiny(), "-o", file);
    Cli.run(Stream.concat(common, Stream.of(options)).toArray()).succeeds();
    return file;
  }

  private Path folded(String name, String... rows) throws IOException {
    String text = "observable,target,x,q2,w,c\n" + String.join("\n", rows);
    Path data = Files.writeString(directory.resolve(name + ".csv"), text);
    return fold(name, "--observables", data, "--column=factor=w", "--column=offset=c");
  }

  private Path curves(String name, String observables, String range) {
    return fold(name, "--curves", observables, "--to-q2", range, "--x-min", 0.5);
  }

  @Test
  void foldedTablesAreComparedRowByRow() throws IOException {
    Path plain = folded("plain", "g2,p,0.3,1.5,1,0", "sivers,u,0.5,1.2,1,0");
    Path other = folded("other", "g2,p,0.3,1.5,1,0.25", "sivers,u,0.5,1.2,0.9,0");
    assertThat(Cli.run("info", plain, "--json").out()).contains("\"offsets\": false");
    assertThat(Cli.run("info", other, "--json").out()).contains("\"offsets\": true");
    Cli.run("verify", other).succeeds();
    Cli diff = Cli.run("diff", plain, other);
    assertThat(diff.csv().column("difference"))
        .containsExactly(new double[] {0, 0.1}, within(1e-12));
    assertThat(diff.csv().column("offset_difference")).containsExactly(0.25, 0);
    assertThat(diff.err()).contains("the labels differ, first in row 1");
    Cli.run("diff", plain, folded("short", "d2,p,,1.5,1,0")).isRefused("2 and 1 rows");
    Cli.run("diff", plain, other, "--time", 1).isRefused("--time");
  }

  @Test
  void curvesAreComparedWhereBothHaveValues() {
    Path first = curves("first", "sivers,d2,g2", "1,1.5");
    Path second = curves("second", "d2,sivers", "1.2,1.8");
    assertThat(Cli.run("info", first).succeeds().out()).contains("t3op-folded-curves", "sivers");
    Cli.run("verify", first).succeeds();
    Cli diff = Cli.run("diff", first, second);
    assertThat(diff.csv().column("difference")).containsExactly(new double[2], within(1e-5));
    assertThat(diff.err()).contains("only one of the files has g2");
    Path later = fold("later", "--curves=sivers", "--to-q2=1,1.5", "--x-min=0.5", "--from-q2=1.5");
    diff = Cli.run("diff", first, later);
    assertThat(diff.csv().number(0, "difference")).isGreaterThan(0.01);
    assertThat(diff.err()).contains("from_q2 is 1.0");
    Cli.run("diff", first, curves("far", "sivers", "1.6,1.8")).isRefused("in common");
  }

  @Test
  void aResultIsDescribedVerifiedAndCompared() throws IOException {
    assertThat(Cli.run("info", RESULT).succeeds().out()).contains("replicas", "fit_chi2");
    Cli.run("verify", RESULT).succeeds();
    Csv same = Cli.run("diff", RESULT, RESULT).csv();
    assertThat(same.column("difference")).isNotEmpty().containsOnly(0);
    Path damaged = Files.copy(RESULT, directory.resolve("damaged.h5"));
    Samples.damage(damaged, "inputs");
    Cli.run("verify", damaged).isRefused("inputs fails its checksum");
  }

  @Test
  void verifyFindsNodesThatWouldMisleadAnotherProgram() throws IOException {
    Forgery forgery = new Forgery(Samples.folded(directory)).swap("nodes/x1", "nodes/x2");
    Cli.run("verify", forgery.write(directory.resolve("forged.h5"))).isRefused("its nodes");
  }

  @Test
  void aCommandThatNeedsAnotherKindSaysWhatTheFileIsFor() {
    Path curves = curves("curves", "sivers", "1,1.2");
    Path output = directory.resolve("output");
    for (Path file : List.of(curves, RESULT)) {
      String use = file.equals(curves) ? "t3op.FoldedCurves" : "t3op export";
      Cli.run("predict", file, "--model=benchmark").isRefused(use);
      Cli.run("evolve", "--table", file, "--model=benchmark", "--to-q2=2").isRefused(use);
      Cli.run("evolve", "--table", Tables.tiny(), "--input", file, "--to-q2=2").isRefused(use);
      Cli.run("fold", "--table", Tables.tiny(), "--observables", file, "-o", output).isRefused(use);
      Cli.run("pack", file, "-o", output).isRefused(use);
      Cli.run("cut", file, "--rho-min=0.4", "-o", output).isRefused(use);
      Cli.run("merge", file, "-o", output).isRefused(use);
      Cli.run("diff", Tables.tiny(), file).isRefused(use);
    }
  }
}
