package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withPrecision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Tables;
import org.t3op.internal.mesh.ChebyshevMesh;

class SmallXTest {
  @TempDir private Path directory;

  @ParameterizedTest
  @EnumSource
  void anExtendedPresetEndsWhereAskedAndKeepsItsOwnPanels(Preset preset) {
    ChebyshevMesh own = preset.mesh();
    for (double logRho : new Random(2).doubles(50, -5, Math.log10(own.rhoMin() / 1.01)).toArray()) {
      ChebyshevMesh mesh = preset.mesh(Math.pow(10, logRho));
      assertThat(mesh.rhoMin()).isEqualTo(Math.pow(10, logRho));
      assertThat(mesh.above(own.rhoMin())).isEqualTo(own);
    }
    assertThat(preset.mesh(own.rhoMin() * 0.99999).rhoMin()).isLessThan(own.rhoMin() * 0.99999);
    assertThat(preset.mesh(0.05)).isEqualTo(own);
  }

  @Test
  void aRefusalNamesTheOption() throws IOException {
    Path list =
        Files.writeString(directory.resolve("a.csv"), "observable,target,x,q2\nsgp,u,1e-4,2");
    Cli.run("observe", "--model", "light-cone", "--observables", list).isRefused("--rho-min");
    Cli.run("g2", "--model", "light-cone", "--to-q2", 2, "--x", 1e-4).isRefused("--rho-min");
    for (String rhoMin : List.of("9e-6", "0", "-1", "1")) {
      Cli.run("nodes", "--rho-min", rhoMin).isRefused("--rho-min can't be", "1e-5");
    }
    Cli.run("nodes", "--table", Tables.tiny(), "--rho-min", 1e-4).isRefused("extends a preset");
    Cli.run("generate", "--rho-min", 1e-4, "--panel-edges", "1,0.1", "--dry-run")
        .isRefused("panels of its own");
  }

  /** The values are those of fine, extended to 1e-5. The largest function there is 668. */
  @Tag("slow")
  @Test
  void compactReachesSmallXWithinItsStatedError() throws IOException {
    Path points = directory.resolve("points.csv");
    Files.writeString(points, "x1,x2\n-1e-4,1e-4\n-3.16227766e-4,1.897366596e-4\n");
    String evolve =
        "evolve --model benchmark --to-q2 4 --rho-min 1e-4 --coupling lo --alpha-s 0.118"
            + " --alpha-s-q2 8315.251344 --thresholds-q2 1.6129,17.4724 --points";
    Path cache = Files.createDirectory(directory.resolve("cache"));
    Object[] words = Stream.concat(Stream.of(evolve.split(" ")), Stream.of(points)).toArray();
    assertThat(Cli.runWith(cache, "", words).csv().column("T_u"))
        .containsExactly(new double[] {121.71286, 18.524172}, withPrecision(0.05));
    try (Stream<Path> files = Files.list(cache)) {
      assertThat(files.map(Path::getFileName).map(Path::toString))
          .anyMatch(name -> name.startsWith("compact-to-1.0E-4-nf3-4"));
    }
  }
}
