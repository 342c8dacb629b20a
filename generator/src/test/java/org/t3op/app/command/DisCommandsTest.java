package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Tables;
import org.t3op.observable.FunctionOfX;

/** The target's mass, the asymmetries and the derivative in x, as rows of a list. */
class DisCommandsTest {
  private static final String OF_ASYMMETRIES =
      "observable,target,x,q2,f1,r,beam,g1_twist2,g2_twist2\n";

  @TempDir private Path directory;

  private static Cli run(String command, String options, Object... more) {
    Stream<String> words = Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty());
    return Cli.run(
        Stream.of(Stream.of(command, "--table", Tables.tiny()), words, Stream.of(more))
            .flatMap(part -> part)
            .toArray());
  }

  private Path list(String text) throws IOException {
    return Files.writeString(directory.resolve("list.csv"), text);
  }

  private Cli observe(String text, String options) throws IOException {
    return run("observe", options, "--model", "light-cone", "--observables", list(text));
  }

  private double[] values(String text, String options) throws IOException {
    return observe(text, options).csv().column("value");
  }

  @Test
  void theMassChangesTheStructureFunctionsAndNothingElse() throws IOException {
    String text =
        """
        observable,target,x,x_min,x_max,q2
        g2,p,0.6,,,2
        xg2,p,0.6,,,2
        g1,p,0.6,,,2
        xg1,p,0.6,,,2
        g2bin,p,,0.599,0.601,2
        d2bin,p,,0.599,0.601,2
        d2,p,,,,2
        gt,up,0.6,,,2
        g2,p,0.6,,,30
        """;
    double[] without = values(text, "");
    double[] with = values(text, "--target-mass");
    double[] alone =
        run("g2", "--model light-cone --to-q2 2,30 --x 0.6 --target-mass").csv().column("g2_p");

    assertThat(with[0]).isNotCloseTo(without[0], within(0.1 * Math.abs(without[0])));
    assertThat(new double[] {with[0], with[8]}).containsExactly(alone, within(1e-8));
    assertThat(with[1]).isCloseTo(0.6 * with[0], within(1e-12));
    assertThat(without[2]).isZero();
    assertThat(with[3]).isNotZero().isCloseTo(0.6 * with[2], within(1e-12));
    assertThat(with[4]).isCloseTo(with[0], within(1e-6));
    assertThat(with[5]).isCloseTo(3 * 0.36 * 0.002 * with[0], within(1e-8));
    assertThat(new double[] {with[6], with[7]})
        .containsExactly(new double[] {without[6], without[7]}, within(1e-12));
  }

  @Test
  void anAsymmetryHoldsBothTwistsAndFolds() throws IOException {
    double[] twist3 = values("observable,target,x,q2\ng1,n,0.4,3\ng2,n,0.4,3\n", "--target-mass");
    // The sums of both twists are those for which the four values are known.
    String cells = ",n,0.4,3,0.3,0.2,5.9,%s,%s\n".formatted(0.1 - twist3[0], -0.04 - twist3[1]);
    String text = OF_ASYMMETRIES + String.join(cells, "a1", "a2", "a-parallel", "a-perp", "");
    double[] known = {0.358360007, 0.086648728, 0.281558501, -0.006156450};
    Path folded = directory.resolve("folded.h5");
    run(
            "fold",
            "--target-mass --set factor=2 --set offset=1",
            "--observables",
            list(text),
            "-o",
            folded)
        .succeeds();
    double[] scaled = Cli.run("predict", folded, "--model", "light-cone").csv().column("value");

    assertThat(values(text, "--target-mass")).containsExactly(known, within(1e-8));
    for (int i = 0; i < known.length; i++) {
      assertThat(scaled[i]).isCloseTo(2 * known[i] + 1, within(1e-7));
    }
  }

  @Test
  void withoutTheMassAnAsymmetryStillKnowsItsScale() throws IOException {
    double[] values =
        values(OF_ASYMMETRIES + "g2,p,0.4,4,,,,,\na2,p,0.4,2,1,,,0,0\na2,p,0.4,4,1,,,0,0\n", "");

    assertThat(values[2]).isCloseTo(0.938 * 0.4 * values[0], within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "'a-perp,p,0.4,3,0.3,0.2,3,0,0', y = 1.33",
    "'a-parallel,p,0.4,3,0.3,-2,6,0,0', R = -2",
    "'a1,p,0.4,3,0,,,0,0', F1 = 0",
    "'a2,p,0.05,3,1,,,0,0', rho_min",
    "'a2,anti-up,0.4,3,1,,,0,0', anti-up",
    "'a2,p,0.4,3,1,,,0,', g2_twist2",
    "'g1,p,1.1,3,,,,,', x = 1.1"
  })
  void whatCannotBeIsRefusedWithItsLine(String row, String cause) throws IOException {
    observe(OF_ASYMMETRIES + "g2,p,0.4,4,,,,,\n" + row + "\n", "--target-mass")
        .isRefused("line 3", cause);
  }

  @Test
  void whatMayBeAMistakeIsSaid() throws IOException {
    String header = "observable,target,x,q2\n";

    assertThat(observe(header + "d2,p,,4\n", "--target-mass").succeeds().err())
        .contains("--target-mass has no effect");
    assertThat(observe(header + "xg1,p,0.3,4\n", "").succeeds().err())
        .contains("line 2", "xg1 is zero without --target-mass");
    assertThat(observe(OF_ASYMMETRIES + "g2,p,0.4,4,,,,,0.1\n", "").succeeds().err())
        .contains("g2 takes no g2_twist2");
    assertThat(
            observe(OF_ASYMMETRIES + "a2,p,0.4,4,1,,,0.1,0.1\n", "--column offset=g2_twist2")
                .succeeds()
                .err())
        .contains("counts it twice");
    assertThat(
            observe(
                    OF_ASYMMETRIES + "g2,p,0.4,4,1,0.2,6,,0.1\n",
                    "--target-mass --column offset=g2_twist2")
                .succeeds()
                .err())
        .doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({"x, 0.7, 0.7007, 3, 3", "q2, 0.7, 0.7, 3, 3.003"})
  void aDerivativeIsTheSlopeOfTheRowsBesideIt(
      String variable, double x, double nextX, double q2, double nextQ2) throws IOException {
    StringBuilder text = new StringBuilder("observable,target,x,q2,d\n");
    for (String observable : List.of("sivers", "sgp", "xg2", "g1")) {
      String row = observable + ",up,";
      text.append(row + x + "," + q2 + ",\n" + row + nextX + "," + nextQ2 + ",\n");
      text.append(
          row + Math.sqrt(x * nextX) + "," + Math.sqrt(q2 * nextQ2) + "," + variable + "\n");
    }
    double[] values =
        Cli.run(
                "observe",
                "--table",
                Tables.preset(Preset.COMPACT),
                "--model=light-cone",
                "--target-mass",
                "--column=derivative=d",
                "--observables",
                list(text.toString()))
            .csv()
            .column("value");

    for (int row = 0; row < values.length; row += 3) {
      double slope = (values[row + 1] - values[row]) / Math.log(1.001);
      assertThat(values[row + 2]).as("row " + row).isCloseTo(slope, withinPercentage(1));
    }
  }

  @Test
  void g2AtAVerySmallXIsDoubted() throws IOException {
    Path deep = directory.resolve("deep.h5");
    Cli.run(
            "generate",
            "--side-nodes=2",
            "--panel-edges=1,0.1,1e-4",
            "--radial-nodes=3,3",
            "--flavours=3-3",
            "-o",
            deep)
        .succeeds();
    for (String x : List.of("0.0005", "0.001")) {
      Path list = list("observable,target,x,q2\nxg2,p," + x + ",1.1\n");
      for (Cli run :
          List.of(
              Cli.run("observe", "--table", deep, "--model=light-cone", "--observables", list),
              Cli.run("g2", "--table", deep, "--model=light-cone", "--to-q2=1.1", "--x", x))) {
        assertThat(run.succeeds().err().contains("small difference")).isEqualTo(x.equals("0.0005"));
      }
    }
  }

  @Test
  void onlyAFunctionOfXHasADerivative() throws IOException {
    observe("observable,target,q2\nd2,p,4\n", "--set derivative=x")
        .isRefused("line 2", "d2 has no derivative");
    observe(OF_ASYMMETRIES + "a2,p,0.4,4,1,,,0,0\n", "--set derivative=q2")
        .isRefused("line 2", "a2 has no derivative");
  }

  @Test
  void theHelpAndTheManualKnowEveryFunction() throws IOException {
    String manual = Files.readString(Path.of("../docs/observables.md"));
    String ofObserve = Cli.run("observe", "--help").out();
    String ofPlot = Cli.run("plot", "--help").out();
    for (FunctionOfX function : FunctionOfX.all()) {
      assertThat(ofObserve).contains("  " + function + "  ");
      assertThat(ofPlot).contains(function.label());
      assertThat(manual).contains("`" + function + "`");
    }
  }

  @Test
  void aPlotTakesTheMassAndErrorsOfAnyForm() throws IOException {
    Path data = list("x,g1,error\n0.3,0.01,5%\n0.5,0.01,-\n0.6,-,-\n");
    String options = "--model light-cone --to-q2 2 --force --kind ";
    Path png = directory.resolve("g1.png");

    assertThat(
            run("plot", options + "xg1 --target-mass", "--data", data, "-o", png).succeeds().err())
        .contains("without a value are not drawn (1 of 3)", "with no bar (1 of 2)")
        .doesNotContain("is zero");
    assertThat(run("plot", options + "g1", "-o", png).succeeds().err()).contains("is zero without");
    run("plot", options + "gt --target-mass", "-o", png).isRefused("--target-mass doesn't apply");
  }
}
