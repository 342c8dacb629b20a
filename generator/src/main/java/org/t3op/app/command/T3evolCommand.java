package org.t3op.app.command;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.t3op.app.formula.Model;
import org.t3op.app.option.CouplingOptions;
import org.t3op.app.option.OutputGuard;
import org.t3op.app.t3evol.Lattice;
import org.t3op.app.t3evol.ScalePrompts;
import org.t3op.app.t3evol.T3evol;
import org.t3op.app.t3evol.TableChoice;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Scale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "t3evol",
    description = "Does t3evol's job: reads *_initial.txt, and overwrites *_final*.txt.",
    footer = {"%nExample:", "  t3op t3evol 1 10"})
final class T3evolCommand implements T3op.Task {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "Q2_FROM",
      description = "The initial Q^2 in GeV^2. If it is missing, it is asked for.")
  private @Nullable Scale from;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "Q2_TO",
      description = "The final Q^2, which is higher. If it is missing, it is asked for.")
  private @Nullable Scale to;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where the initial and final files are (default: the current directory).")
  private Path directory = Path.of("");

  @Option(
      names = "--np",
      paramLabel = "NP",
      description = "The files' points a side; odd (default: 101).")
  private int np = 101;

  @Option(
      names = "--mass",
      paramLabel = "M",
      description = "The nucleon's mass in GeV (default: 0.938).")
  private double mass = 0.938;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "For the sectors with no file: light-cone (the default), benchmark, or a file.")
  private String model = "light-cone";

  @Option(
      names = "--symmetrize",
      description = "Keep the symmetric part of an input that breaks a symmetry.")
  private boolean symmetrize;

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description = "A file with nf = 2, or the preset compact, standard (the default) or fine.")
  private @Nullable String table;

  @Option(names = "--uniform", description = "Evolve on t3evol's own Np x Np grid.")
  private boolean uniform;

  @Option(
      names = "--order",
      paramLabel = "N",
      description =
          "t3evol's NumSteps: one series of this order over the whole evolution. Slow, since its"
              + " table is made for each run (default: a converged series).")
  private @Nullable Integer order;

  @Option(names = "--large-nc", description = "The large-Nc limit, in place of Nc = 3.")
  private boolean largeNc;

  @Mixin private CouplingOptions coupling;
  @Spec private CommandSpec command;

  @Override
  public void run(Terminal terminal) throws IOException {
    Lattice lattice = new Lattice(np);
    T3evol job =
        new T3evol(
            directory,
            lattice,
            mass,
            Model.load(model),
            symmetrize,
            TableChoice.of(table, uniform, lattice, largeNc, order));
    OutputGuard guard = new OutputGuard(command.commandLine().getParseResult(), job.finalFiles());
    guard.checkArguments();
    job.initialFiles().forEach(guard::checkInput);
    job.run(new ScalePrompts(terminal).segment(coupling.coupling(), from, to), terminal);
  }
}
