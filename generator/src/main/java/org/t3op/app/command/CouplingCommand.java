package org.t3op.app.command;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.t3op.app.option.CsvOutput;
import org.t3op.app.option.RunningOptions;
import org.t3op.app.option.ScalesOption;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.internal.Rounded;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "coupling",
    description = "Prints alpha_s, nf and the evolution time t from --from-q2, at given scales.",
    footer = {
      "%nExample:",
      "  t3op coupling --coupling nnlo --alpha-s 0.35 --alpha-s-q2 2 --thresholds-q2 2,20.25"
          + " --to-q2 10"
    })
final class CouplingCommand implements T3op.Task {
  @Mixin private ScalesOption to;
  @Mixin private RunningOptions running;

  @Option(
      names = "--segments",
      description = "Print nf and t of each stretch between thresholds on the way to each scale.")
  private boolean segments;

  @Option(
      names = "--at-thresholds",
      description = "Add a row for each side of every threshold within the range of the scales.")
  private boolean atThresholds;

  @Option(
      names = "--tabulate",
      description =
          "Print a table to interpolate, over as much of the scales' range as has an"
              + " alpha_s. Its t counts from its first row.")
  private boolean tabulate;

  @Mixin private CsvOutput output;

  @Override
  public void run(Terminal terminal) {
    CsvOutput.Destination destination = output.open(terminal);
    List<Scale> given = to.scales().stream().map(running::sided).toList();
    List<Scale> scales =
        withThresholds(tabulate ? new CouplingKnots(running.coupling()).within(given) : given);
    Scale from = tabulate ? scales.get(0) : running.from();
    List<List<Number>> rows = scales.stream().flatMap(scale -> rows(from, scale)).toList();
    // A table reaches scales that nobody may use, so its strongest alpha_s is no cause for doubt.
    running.warnAt(
        tabulate ? List.of() : Stream.concat(Stream.of(from), scales.stream()).toList(),
        terminal.reporter());
    destination.write(
        segments ? List.of("q2", "nf", "t") : List.of("q2", "alpha_s", "nf", "t"), rows.stream());
  }

  private List<Scale> withThresholds(List<Scale> given) {
    List<Scale> scales = new ArrayList<>(given);
    DoubleSummaryStatistics range =
        scales.stream().mapToDouble(scale -> Rounded.asTyped(scale.q2())).summaryStatistics();
    for (Scale threshold : running.coupling().thresholds()) {
      double q2 = Rounded.asTyped(threshold.q2());
      if (atThresholds && range.getMin() <= q2 && q2 <= range.getMax()) {
        scales.addAll(List.of(threshold, threshold.aboveThreshold()));
      }
    }
    return scales;
  }

  private Stream<List<Number>> rows(Scale from, Scale scale) {
    Coupling coupling = running.coupling();
    List<Segment> way = coupling.segments(from, scale);
    if (segments) {
      return way.stream().map(segment -> List.of(scale.q2(), segment.flavours(), segment.time()));
    }
    double time = way.stream().mapToDouble(Segment::time).sum();
    return Stream.of(List.of(scale.q2(), coupling.alphaS(scale), coupling.flavours(scale), time));
  }
}
