package org.t3op.app.t3evol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.formula.Model;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Segment;

/**
 * What t3evol does in a directory: read the initial files, evolve, and write the final ones.
 *
 * @param mass the nucleon's, in GeV; the files hold −m_N times t3op's functions
 */
public record T3evol(
    Path directory,
    Lattice lattice,
    double mass,
    Model model,
    boolean symmetrize,
    TableChoice table) {
  /** u and d, at all scales. */
  static final int FLAVOURS = 2;

  private static final double MIN_MASS = 0.001;
  private static final double MAX_MASS = 100;

  public T3evol {
    if (!(mass >= MIN_MASS && mass <= MAX_MASS)) {
      throw new BadInputException(
          "--mass can't be %s. Give the nucleon's mass in GeV, from %s to %s."
              .formatted(mass, MIN_MASS, MAX_MASS));
    }
    if (!Files.isDirectory(directory)) {
      throw new BadInputException(
          directory + " is not a directory. Create it, or give --dir another.");
    }
    lattice.requireWithin(table.mesh());
  }

  public List<Path> initialFiles() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.toString().endsWith(InitialState.SUFFIX)).toList();
    }
  }

  public List<Path> finalFiles() {
    return new FinalFiles(directory, lattice, mass).paths();
  }

  /** Every check comes before the long work. */
  public void run(Segment segment, Terminal terminal) throws IOException {
    FinalFiles files = new FinalFiles(directory, lattice, mass);
    Correlators initial = InitialState.of(this, table.mesh(), terminal.reporter());
    files.write(table.evolve(initial, segment, terminal));
    terminal
        .reporter()
        .note(
            String.format(
                Locale.ROOT,
                "evolved over t = %.6g, and wrote %s files in %s",
                segment.time(),
                files.paths().size(),
                directory.toAbsolutePath()));
  }
}
