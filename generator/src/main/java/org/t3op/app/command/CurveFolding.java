package org.t3op.app.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.option.DataOptions;
import org.t3op.app.option.StartOptions;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Scale;
import org.t3op.evolution.CurveRequest;
import org.t3op.evolution.FoldedCurves;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.job.Footprint;
import org.t3op.generator.message.Spelling;
import org.t3op.generator.parallel.Workers;
import org.t3op.internal.Code;
import org.t3op.internal.io.AtomicFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The half of {@code fold} that makes folded curves, with its options. */
final class CurveFolding {
  /** The blocks, and two copies of an observable's while it is written. */
  private static final double COPIES_IN_MEMORY = 3;

  private static final double NOTABLE_BYTES = 1e7;

  private static final List<String> OF_A_LIST =
      List.of("--observables", "--sum-by", "--finer", "--finer-table");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--curves",
      split = ",",
      paramLabel = "NAME",
      description =
          "Instead of a list, fold these observables for all partons, at any x and scale of a"
              + " range; such as sivers,g1t or g2,d2.")
  private @Nullable List<String> observables;

  @Option(
      names = "--to-q2",
      split = ",",
      paramLabel = "Q2",
      description = "The lowest and the highest Q^2 of the curves in GeV^2, such as 1,1e4.")
  private List<Scale> ends = List.of();

  @Option(
      names = "--x-min",
      paramLabel = "X",
      description = "The lowest x of the curves (default: the table's rho_min).")
  private @Nullable Double xMin;

  /** Refuses a mixture of the options for curves and those for a list. */
  boolean isAsked() {
    if (observables == null) {
      refuse(Stream.of("--to-q2", "--x-min"), "is for curves, and a list has its own x and scales");
    } else {
      refuse(
          Stream.concat(OF_A_LIST.stream(), DataOptions.NAMES.stream()),
          "is for a list of observables, and not for curves");
    }
    return observables != null;
  }

  private void refuse(Stream<String> options, String reason) {
    Optional<String> given = options.filter(this::isGiven).findFirst();
    if (given.isPresent()) {
      throw new BadInputException(
          "%s %s. Leave it out.".formatted(Spelling.option(given.get()), reason));
    }
  }

  private boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  void run(StartOptions start, AtomicFile target, int threads, Terminal terminal) {
    boolean targetMass = isGiven("--target-mass");
    Reporter reporter = terminal.reporter();
    CurveRequest request = request(start, targetMass);
    requireMemory((double) request.bytes(start.grid(), start.coupling(), start.from()), reporter);
    FoldedCurves curves;
    try (OperatorTable table = start.open(ends, terminal);
        Workers workers = new Workers(threads)) {
      curves =
          FoldedCurves.fold(
              table,
              start.coupling(),
              start.from(),
              request,
              workers.executor(),
              reporter.progressIfLong("folding"));
    }
    curves.warnings().forEach(reporter::warn);
    if (targetMass && !curves.hasTargetMass()) {
      reporter.warn(Code.IGNORED, "the target's mass enters none of these curves.");
    }
    curves.write(target.path(), target.overwrites());
  }

  private CurveRequest request(StartOptions start, boolean targetMass) {
    if (ends.size() != 2) {
      throw new BadInputException(
          "The curves need a range of scales. Give its two ends in GeV^2, as in %s."
              .formatted(Spelling.either("--to-q2 1,1e4", "q2=(1, 1e4)")));
    }
    CurveRequest request =
        CurveRequest.of(
            observables == null ? List.of() : observables,
            start.sided(ends.get(0)),
            start.sided(ends.get(1)));
    request = xMin == null ? request : request.withXMin(xMin);
    return targetMass ? request.withTargetMass() : request;
  }

  private static void requireMemory(double bytes, Reporter reporter) {
    double needed = COPIES_IN_MEMORY * bytes;
    String size =
        "the folded curves take about %s, and making them needs up to %s of memory"
            .formatted(Footprint.bytes(bytes), Footprint.bytes(needed));
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw Code.OUT_OF_MEMORY.refusal(
          "Here %s, but Java has %s. Ask for fewer curves or a narrower range, or set JAVA_OPTS=-Xmx%sg."
              .formatted(size, Footprint.bytes(heap), (long) (needed / 8e8) + 1));
    }
    if (bytes > NOTABLE_BYTES) {
      reporter.note(size);
    }
  }
}
