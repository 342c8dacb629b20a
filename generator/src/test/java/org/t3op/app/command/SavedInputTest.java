package org.t3op.app.command;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved input goes on from its own scale, with its own coupling. */
class SavedInputTest {
  private static final String TABLE =
      "../runtime/src/test/resources/org/t3op/evolution/format-2/packed.h5";
  private static final String LO =
      "--coupling=lo --alpha-s=0.3 --alpha-s-q2=3 --thresholds-q2=2,20";

  @TempDir Path directory;
  private Path saved;

  private static Cli evolve(String options, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(("evolve --table " + TABLE + " " + options).split(" ", -1)),
                Stream.of(more))
            .toArray());
  }

  @BeforeEach
  void save() {
    Path nodes = directory.resolve("nodes.csv");
    saved = directory.resolve("saved.csv");
    Cli.run("nodes", "--table", TABLE, "-o", nodes).succeeds();
    evolve(LO + " --model benchmark --to-q2 4 --points", nodes, "-o", saved).succeeds();
  }

  private void comment(String lines) throws IOException {
    Files.writeString(saved, lines.replaceAll("(?m)^", "# t3op ") + "\n", APPEND);
  }

  private void assertGoesOnAsWith(String options, Cli run) {
    assertThat(run.csv().column("T_u"))
        .containsExactly(
            evolve(options + " --from-q2 4 --to-q2 9 --input", saved).csv().column("T_u"),
            within(1e-14));
  }

  @Test
  void theProgramsOwnOutputTellsItsScale() {
    Cli run = evolve(LO + " --to-q2 9 --input", saved);
    assertGoesOnAsWith(LO, run);
    assertThat(run.err()).contains("starts at Q2 = 4.0").doesNotContain("tell its coupling");
    assertThat(evolve("--to-q2 9 --input", saved).err()).contains("doesn't tell its coupling");
  }

  @Test
  void commentsTellTheCouplingToo() throws IOException {
    comment("q2: 4.0,,\n" + LO.replace(' ', '\n').replace("--", "coupling: --"));
    Cli run = evolve("--to-q2 9 --input", saved);
    assertGoesOnAsWith(LO, run);
    assertThat(run.err()).doesNotContain("was evolved");
    assertThat(evolve("--coupling grv98-lo --to-q2 9 --input", saved).succeeds().err())
        .contains("was evolved with (one loop", "goes on with (GRV98");
  }

  @Test
  void anOptionThatContradictsTheCommentsIsObeyedWithAWarning() throws IOException {
    comment("q2: 5");
    assertThat(evolve("--from-q2 4 --to-q2 9 --input", saved).succeeds().err())
        .contains("was evolved to Q2 = 5.0");
    comment("q2: 6");
    evolve("--to-q2 9 --input", saved).isRefused("saved.csv", "q2 is given twice");
  }
}
