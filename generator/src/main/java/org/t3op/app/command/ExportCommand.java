package org.t3op.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.input.Replicas;
import org.t3op.app.lhapdf.Members;
import org.t3op.app.lhapdf.SetDirectory;
import org.t3op.app.lhapdf.SetLayout;
import org.t3op.app.lhapdf.SetWriter;
import org.t3op.app.option.OutputGuard;
import org.t3op.app.option.ReplicaOptions;
import org.t3op.app.option.StartOptions;
import org.t3op.app.option.ThreadsOption;
import org.t3op.app.terminal.RepeatedMessages;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.file.GeneratorVersion;
import org.t3op.generator.parallel.Workers;
import org.t3op.internal.table.TableFormat;
import org.t3op.observable.FunctionOfX;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Writes an evolved distribution of quarks and antiquarks as an LHAPDF 6 set.",
    footer = {
      "%nExample:",
      "  t3op export --observable sivers --model light-cone --to-q2 1,100 -o MySivers"
    })
final class ExportCommand implements T3op.Task {
  @Spec private CommandSpec spec;

  @Option(
      names = "--observable",
      required = true,
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String observable;

  @Option(
      names = "--to-q2",
      split = ",",
      paramLabel = "Q2",
      description =
          "The two ends of the set's range in GeV^2. With one, the input's scale is the other"
              + " (default: 1e4).")
  private List<Scale> range = List.of(Scale.ofQ2(1e4));

  @Mixin private ReplicaOptions replicaOptions;
  @Mixin private StartOptions start;
  @Mixin private ThreadsOption threads;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The set's directory, which gives it its name.")
  private Path output;

  @Option(names = "--force", description = "Replace the set if it exists.")
  private boolean force;

  @Option(names = "--dry-run", description = "Check the options, state the set's size, and stop.")
  private boolean dryRun;

  /** The names of the functions that a set can hold. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FunctionOfX.all().stream()
          .filter(FunctionOfX::hasAntiquarks)
          .map(FunctionOfX::label)
          .iterator();
    }
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Reporter reporter = terminal.reporter();
    FunctionOfX function = function();
    try (Replicas replicas = replicaOptions.open(start, reporter)) {
      int count = Members.countFor(replicas.names().size());
      SetDirectory directory = new SetDirectory(output, force);
      new OutputGuard(spec.commandLine().getParseResult(), directory.present()).checkArguments();
      SetLayout layout = layout();
      String size = directory.requireRoom(count * layout.bytesAMember());
      if (dryRun) {
        reporter.note("the set's %s members take about %s".formatted(count, size));
      } else {
        export(function, replicas, layout, directory, terminal);
      }
    }
  }

  private void export(
      FunctionOfX function,
      Replicas replicas,
      SetLayout layout,
      SetDirectory directory,
      Terminal terminal)
      throws IOException {
    List<String> names = replicas.names();
    List<Scale> ends = layout.ends();
    Coupling coupling = start.coupling();
    Scale from = start.from();
    try (Workers workers = new Workers(threads.count());
        Members members =
            new Members(
                start.grid(), names.stream().map(ExportCommand::fileName).toList(), directory)) {
      RepeatedMessages.forEach(
          "reading",
          names,
          workers,
          terminal.reporter(),
          (i, reporter) -> members.putInput(i, checked(replicas.load(i, reporter), names.get(i))));
      try (OperatorTable table = start.open(ends, terminal)) {
        RepeatedMessages.forEach(
            "checking",
            names,
            workers,
            terminal.reporter(),
            (i, reporter) ->
                start.warnings(table, () -> members.input(i), ends).forEach(reporter::warn));
        new SetWriter(
                function,
                layout,
                input -> table.evolveOver(input, coupling, from, ends.get(0), ends.get(1)))
            .write(directory, members, origin(members, table), workers, terminal.reporter());
      }
    }
  }

  private Correlators checked(Correlators input, String name) {
    try {
      start.check(input);
      return input;
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  private FunctionOfX function() {
    List<String> labels = new ArrayList<>();
    new Names().forEach(labels::add);
    return FunctionOfX.named(observable)
        .filter(FunctionOfX::hasAntiquarks)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'%s' is no distribution of quarks and antiquarks.%s Give one of %s."
                        .formatted(
                            observable,
                            observable.matches("(?i)x?g2")
                                ? " One flavour's g2 is the mean of the quark's and the antiquark's gt."
                                : Suggestions.didYouMean(observable, labels),
                            String.join(", ", labels))));
  }

  private SetLayout layout() {
    List<Scale> scales =
        Stream.concat(range.stream(), Stream.of(start.from()).filter(from -> range.size() < 2))
            .sorted(Comparator.comparing(Scale::q2))
            .toList();
    scales.forEach(start::segmentsTo);
    return new SetLayout(
        start.grid(), start.coupling(), scales.get(0), scales.get(scales.size() - 1));
  }

  private String origin(Members members, OperatorTable table) {
    return String.format(
        Locale.ROOT,
        "Member 0 is %s. Evolved by %s from %s, with leading-order kernels, on a table with an"
            + " estimated error of %.1e.%s The coupling is %s.",
        members.name(0),
        GeneratorVersion.current().generator(),
        start.from(),
        table.estimatedError(),
        TableFormat.isLargeNc(table.provenance()) ? " It is for the large-Nc limit." : "",
        start.coupling());
  }

  /** A set is handed on, and its maker's directories are nobody's business. */
  private static String fileName(String path) {
    return String.valueOf(Path.of(path).getFileName());
  }
}
