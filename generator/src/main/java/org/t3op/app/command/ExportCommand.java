package org.t3op.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.lhapdf.Member;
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
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.file.GeneratorVersion;
import org.t3op.generator.parallel.Workers;
import org.t3op.internal.evolve.DroppedFlavours;
import org.t3op.internal.table.TableFormat;
import org.t3op.observable.Distribution;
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
      description = "sivers, g1t, gt, boer-mulders, h1l, hl or e.")
  private String observable;

  @Option(
      names = "--to-q2",
      split = ",",
      paramLabel = "Q2",
      description =
          "The two ends of the set's range in GeV^2. With one, the input's scale is the other"
              + " (default: 1e4).")
  private List<Scale> range = List.of(Scale.ofQ2(1e4));

  @Mixin private ReplicaOptions replicas;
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

  @Override
  public void run(Terminal terminal) throws IOException {
    Distribution distribution = distribution();
    List<String> names = names();
    SetDirectory directory = new SetDirectory(output, force);
    new OutputGuard(spec.commandLine().getParseResult(), directory.present()).checkArguments();
    SetLayout layout = layout();
    List<Scale> ends = layout.ends();
    Coupling coupling = start.coupling();
    Scale from = start.from();

    try (Workers workers = new Workers(threads.count())) {
      Member[] inputs = new Member[names.size()];
      forEachInput(
          "reading",
          workers,
          terminal,
          (i, reporter) ->
              inputs[i] = new Member(fileName(names.get(i)), replicas.load(i, start, reporter)));
      try (OperatorTable table = start.open(ends, terminal)) {
        forEachInput(
            "checking",
            workers,
            terminal,
            (i, reporter) ->
                DroppedFlavours.warnings(
                        coupling,
                        from,
                        ends,
                        scale -> table.evolve(inputs[i].functions(), coupling, from, scale))
                    .forEach(reporter::warn));
        List<Member> members = Member.withMean(List.of(inputs));
        new SetWriter(
                distribution,
                layout,
                input -> table.evolveOver(input, coupling, from, ends.get(0), ends.get(1)))
            .write(directory, members, origin(members, table), workers, terminal.reporter());
      }
    }
  }

  private void forEachInput(
      String job, Workers workers, Terminal terminal, BiConsumer<Integer, Reporter> task) {
    List<String> names = names();
    RepeatedMessages messages = new RepeatedMessages();
    DoubleConsumer progress = terminal.reporter().progressIfLong(job);
    workers.forEach(
        names.size(),
        i -> {
          messages.about(i, names.get(i), reporter -> task.accept(i, reporter));
          progress.accept(1.0 / names.size());
        });
    messages.tell(terminal.reporter());
  }

  private Distribution distribution() {
    List<Distribution> allowed =
        Arrays.stream(Distribution.values()).filter(Distribution::hasAntiquarks).toList();
    List<String> labels = allowed.stream().map(Distribution::label).toList();
    int index = labels.indexOf(observable.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          "'%s' is no distribution of quarks and antiquarks.%s Give one of %s."
              .formatted(
                  observable,
                  observable.matches("(?i)x?g2")
                      ? " One flavour's g2 is the mean of the quark's and the antiquark's gt."
                      : Suggestions.didYouMean(observable, labels),
                  String.join(", ", labels)));
    }
    return allowed.get(index);
  }

  private List<String> names() {
    List<String> names = replicas.names();
    if (names.size() > Member.MAX_REPLICAS) {
      throw new BadInputException(
          "A set can't have %s replicas. Give at most %s."
              .formatted(names.size(), Member.MAX_REPLICAS));
    }
    return names;
  }

  private SetLayout layout() {
    List<Scale> scales =
        Stream.concat(range.stream(), Stream.of(start.from()).filter(from -> range.size() < 2))
            .sorted(Comparator.comparing(Scale::q2))
            .toList();
    scales.forEach(start::segmentsTo);
    return new SetLayout(
        start.mesh(), start.coupling(), scales.get(0), scales.get(scales.size() - 1));
  }

  private String origin(List<Member> members, OperatorTable table) {
    return String.format(
        Locale.ROOT,
        "Member 0 is %s. Evolved by %s from %s, with leading-order kernels, on a table with an"
            + " estimated error of %.1e.%s The coupling is %s.",
        members.get(0).name(),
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
