package org.t3op.app.option;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.t3op.app.input.Origin;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.evolution.OperatorTable;
import org.t3op.grid.Grid;
import org.t3op.internal.Lazy;
import org.t3op.internal.evolve.DroppedFlavours;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.table.TableSettings;
import picocli.CommandLine.Mixin;

/** All of an evolution but where it ends: the table, the coupling and the first scale. */
public final class StartOptions {
  @Mixin private TableOption table;

  @Mixin private RunningOptions running;

  private final Lazy<TableSettings> settings = new Lazy<>(() -> table.settings());

  public TableOption table() {
    return table;
  }

  /** Those of a preset have the default flavours. */
  public TableSettings settings() {
    return settings.get();
  }

  public Grid grid() {
    return settings().mesh();
  }

  /** Makes what an input knows the default for the scale and the coupling. */
  public void adopt(Origin origin) {
    running.adopt(origin);
  }

  public Coupling coupling() {
    return running.coupling();
  }

  public Scale from() {
    return running.from();
  }

  public Scale sided(Scale scale) {
    return running.sided(scale);
  }

  /** Refuses a scale that the coupling, or backward evolution, doesn't reach. */
  public List<Segment> segmentsTo(Scale scale) {
    List<Segment> segments = coupling().segments(from(), sided(scale));
    StepSchedule.checkTime(segments);
    return segments;
  }

  /** Refuses an input with a flavour that is not active at its scale. */
  public void check(Correlators input) {
    StepSchedule.checkInput(
        settings().mesh().layout(), input.toVector(), coupling().flavours(from()));
  }

  /** Of the heavy flavours that an input loses on the way down to these scales. */
  public List<String> warnings(
      OperatorTable table, Supplier<Correlators> input, List<Scale> scales) {
    return DroppedFlavours.warnings(
        coupling(), from(), scales, scale -> table.evolve(input.get(), coupling(), from(), scale));
  }

  /** A table that reaches all these scales. This may be long work. */
  public OperatorTable open(List<Scale> scales, Terminal terminal) {
    List<Segment> segments = scales.stream().flatMap(scale -> segmentsTo(scale).stream()).toList();
    running.warnAt(
        Stream.concat(Stream.of(from()), scales.stream()).map(this::sided).toList(),
        terminal.reporter());
    running.reportOrigin(terminal.reporter());
    return table.open(segments, terminal);
  }
}
