package org.t3op.app.t3evol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.formula.Model;
import org.t3op.app.input.ModelInput;
import org.t3op.app.input.ResamplingReport;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.correlators.Resampling;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;

/** The functions at the first scale: a model, with a sector replaced for each file that exists. */
final class InitialState {
  static final String SUFFIX = "_initial.txt";

  private static final List<Correlator> CHIRAL_ODD =
      List.of(Correlator.E_U, Correlator.E_D, Correlator.H_U, Correlator.H_D);

  private final T3evol job;
  private final Grid grid;
  private final Reporter reporter;
  private final List<String> knownFiles = new ArrayList<>();
  private final List<String> fromModel = new ArrayList<>();
  private @Nullable Resampling resampling;

  private InitialState(T3evol job, Grid grid, Reporter reporter) {
    this.job = job;
    this.grid = grid;
    this.reporter = reporter;
  }

  static Correlators of(T3evol job, Grid grid, Reporter reporter) throws IOException {
    return new InitialState(job, grid, reporter).assemble(job.model());
  }

  private Correlators assemble(Model model) throws IOException {
    Correlators sampled = ModelInput.sample(model, grid, job.symmetrize(), reporter).functions();
    warnOfOtherFunctions(model);
    // Each part has been checked by itself; their sums may cancel down to rounding.
    Correlators.Builder builder = Correlators.on(grid).symmetrize();
    for (String sign : List.of("+", "-")) {
      String stem = "S" + sign;
      Correlator up = Correlator.labelled(stem + "_u").orElseThrow();
      Correlator down = Correlator.labelled(stem + "_d").orElseThrow();
      Correlator gluon = Correlator.labelled("F" + sign).orElseThrow();
      double[] u = sampled.atNodes(up);
      double[] d = sampled.atNodes(down);
      double[] singlet = sector(stem + "_singlet", up, combine(1, u, 1, d));
      double[] nonSinglet = sector(stem + "_nonsinglet", up, combine(1, u, -1, d));
      builder
          .setAtNodes(up, combine(0.5, singlet, 0.5, nonSinglet))
          .setAtNodes(down, combine(0.5, singlet, -0.5, nonSinglet))
          .setAtNodes(gluon, sector(gluon.label(), gluon, sampled.atNodes(gluon)));
    }
    warnOfOtherFiles();
    reporter.note(
        fromModel.isEmpty()
            ? "the files replace all of the model " + model.name()
            : "the model " + model.name() + " gives " + String.join(", ", fromModel));
    return builder.build();
  }

  /**
   * A sector's values at the nodes. It has the symmetries of the function that stands in for it.
   */
  private double[] sector(String name, Correlator standIn, double[] ofModel) {
    knownFiles.add(name + SUFFIX);
    Path file = job.directory().resolve(name + SUFFIX);
    // A broken link is meant as a file, so reading it must fail.
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      fromModel.add(name);
      return ofModel;
    }
    double[] values = InitialFile.read(file, job.lattice(), reporter);
    try {
      if (resampling == null) {
        resampling = Resampling.ofLattice(grid, job.lattice().np());
      }
      Correlators.Builder builder =
          Correlators.on(grid).setAtNodes(standIn, resampling.toNodes(standIn, values));
      Correlators resampled = (job.symmetrize() ? builder.symmetrize() : builder).build();
      reporter.note(file + " replaces " + name);
      ResamplingReport.print(
          file.toString(), resampling, Map.of(standIn, values), resampled, reporter);
      return Arrays.stream(resampled.atNodes(standIn)).map(f -> f / -job.mass()).toArray();
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage()).replace(standIn.label(), name);
      throw new BadInputException(file + ": " + message, e);
    }
  }

  private void warnOfOtherFunctions(Model model) {
    List<String> others =
        model.functions().keySet().stream()
            .filter(f -> !f.isActive(T3evol.FLAVOURS) || CHIRAL_ODD.contains(f))
            .map(Correlator::label)
            .toList();
    if (!others.isEmpty()) {
      reporter.warn(
          ("t3evol has only the chiral-even functions of u, d and gluons, so it leaves out %s of"
                  + " the model %s. To include them, use t3op evolve.")
              .formatted(String.join(", ", others), model.name()));
    }
  }

  private void warnOfOtherFiles() throws IOException {
    try (Stream<Path> files = Files.list(job.directory())) {
      files
          .filter(file -> isStray(file.getFileName().toString()))
          .sorted()
          .forEach(
              file ->
                  reporter.warn(
                      "%s is not read. The names that t3evol reads are %s."
                          .formatted(file, String.join(", ", knownFiles))));
    }
  }

  private boolean isStray(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(SUFFIX) && !knownFiles.contains(name);
  }

  private static double[] combine(double a, double[] x, double b, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> a * x[i] + b * y[i]).toArray();
  }
}
