package org.t3op.app.option;

import static org.t3op.generator.message.Spelling.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.app.formula.Model;
import org.t3op.app.input.FitReplicas;
import org.t3op.app.input.GridInput;
import org.t3op.app.input.Input;
import org.t3op.app.input.ModelInput;
import org.t3op.app.input.Origin;
import org.t3op.app.input.Replicas;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.internal.Code;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** One input or many, all at the first scale. */
public final class ReplicaOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "RESULT",
      description = "A fit's result, which brings its replicas, scale, coupling and grid.")
  private List<Path> results = List.of();

  @Option(
      names = "--model",
      arity = "1..*",
      paramLabel = "MODEL",
      description = "A file of formulas, or light-cone, or benchmark. Several are replicas.")
  private List<String> models = List.of();

  @Option(
      names = "--input",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Values on a grid, as for evolve. Several files are replicas.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--symmetrize",
      description = "Keep the symmetric part of an input that breaks a symmetry.")
  private boolean symmetrize;

  private record InFiles(List<String> names, BiFunction<Integer, Reporter, Input> reader)
      implements Replicas {
    @Override
    public Correlators load(int number, Reporter reporter) {
      return reader.apply(number, reporter).functions();
    }
  }

  /** Tells the start what the inputs know of their scale, their coupling and their table. */
  public Replicas open(StartOptions start, Reporter reporter) {
    if (Stream.of(results, models, inputs).filter(given -> !given.isEmpty()).count() != 1) {
      throw new BadInputException(
          "Give a fit's result, or the inputs by either --model or --input; for example, --model"
              + " light-cone.");
    }
    if (!models.isEmpty()) {
      return new InFiles(
          models,
          (i, about) ->
              ModelInput.sample(Model.load(models.get(i)), start.grid(), symmetrize, about));
    }
    if (inputs.isEmpty() || (inputs.size() == 1 && FitReplicas.mayBeIn(inputs.get(0)))) {
      return fit((inputs.isEmpty() ? results : inputs).get(0), start, reporter);
    }
    DataTable first = GridInput.open(inputs.get(0)); // Only once, since it may be a pipe.
    start.adopt(Origin.of(first));
    return new InFiles(
        inputs.stream().map(Path::toString).toList(),
        (i, about) ->
            GridInput.read(
                i == 0 ? first : GridInput.open(inputs.get(i)),
                start.from().q2(),
                Optional.of(start.coupling()),
                start.grid(),
                symmetrize,
                about));
  }

  private Replicas fit(Path file, StartOptions start, Reporter reporter) {
    FitReplicas fit = FitReplicas.open(file);
    try {
      Origin origin = fit.origin();
      if (origin.coupling().isEmpty()
          && !command.commandLine().getParseResult().hasMatchedOption("--coupling")) {
        throw Code.COUPLING.refusal(
            "%s records no coupling. Give the one that its data were folded with, by %s."
                .formatted(file, option("--coupling")));
      }
      start.adopt(origin);
      start.table().defaultTo(fit::preset);
      fit.check(start.table().source());
      origin.check(start.from().q2(), Optional.of(start.coupling()), reporter);
      fit.warnings().forEach(reporter::warn);
      return fit;
    } catch (RuntimeException e) {
      fit.close();
      throw e;
    }
  }
}
