package org.t3op.app.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.t3op.app.input.Points;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Tables;
import org.t3op.grid.Grid;
import org.t3op.internal.mesh.LatticeMesh;

/** A number is forgiven the rounding of its print, and no more. */
class RoundedInputTest {
  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource({"0.0333,true", "-0.033333,true", "0.033,false", "0.03331,false", "0,false"})
  void onlyRoundingIsForgiven(double x, boolean isForgiven) {
    Grid grid = new LatticeMesh(61, 1);

    assertThat(Points.unrounded(x, grid))
        .isEqualTo(isForgiven ? Math.signum(x) * grid.rhoMin() : x);
  }

  @ParameterizedTest
  @CsvSource({"%.6f", "%.4e", "%.9f"})
  void printedNodesArePointsOfTheirGrid(String format) throws IOException {
    Grid grid = Preset.COMPACT.mesh();
    String rows =
        grid.nodes().stream()
            .map(node -> String.format(Locale.ROOT, format + "," + format, node.x1(), node.x2()))
            .collect(joining("\n"));

    assertThat(Points.read(write("nodes.csv", "x1,x2\n" + rows), grid))
        .hasSameSizeAs(grid.nodes())
        .allMatch(point -> point.rho() > grid.rhoMin() * (1 - 1e-12));
  }

  @Test
  void aListMayReachTheTablesEdgesInSinglePrecision() throws IOException {
    String list =
        "observable,target,q2,x,x_min,x_max,x1,x2\ng2,p,4,LOW,,,,\nd2bin,p,4,,LOW,HIGH,,\nvalue,T_u,4,,,,-LOW,0\n";
    double[] exact =
        observe(list.replace("LOW", "0.05").replace("HIGH", "1")).csv().column("value");
    Cli rounded = observe(list.replace("LOW", "0.049999997019").replace("HIGH", "1.0000001"));

    assertThat(rounded.csv().column("value")).containsExactly(exact, within(1e-12));
    observe(list.replace("LOW", "0.0499").replace("HIGH", "1")).isRefused("rho_min");
  }

  @Test
  void theScaleOfWeightsMustBeThatOfTheirRow() throws IOException {
    write("w.csv", "x1,x2,T_u,q2\n0.2,0.1,1,3.33333\n");
    String list = "observable,target,q2,R,r\nlinear,w.csv,3.3333333333,1,2\n";

    observe(list).succeeds();
    observe(list + "linear,w.csv,9,1,2\n").isRefused("line 3", "w.csv, line 2", "--sum-by");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Cli observe(String list) throws IOException {
    return Cli.run(
        "observe",
        "--table",
        Tables.tiny(),
        "--model",
        "benchmark",
        "--observables",
        write("list.csv", list));
  }
}
