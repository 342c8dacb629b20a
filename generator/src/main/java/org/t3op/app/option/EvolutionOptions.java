package org.t3op.app.option;

import java.util.List;
import java.util.Optional;
import org.t3op.app.input.Input;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.grid.Grid;
import picocli.CommandLine.Mixin;

/** An input, and all that it takes to evolve it. */
public final class EvolutionOptions {
  @Mixin private InputOptions inputOptions;
  @Mixin private StartOptions start;

  public StartOptions start() {
    start.adopt(inputOptions.origin());
    return start;
  }

  /** Reads the input, and makes every check that needs no table. */
  public Input load(List<Scale> scales, Reporter reporter) {
    scales.forEach(start()::segmentsTo);
    Input input = loadOn(start().grid(), reporter);
    start().check(input.functions());
    return input;
  }

  /** The same input on any grid. */
  public Input loadOn(Grid grid, Reporter reporter) {
    return inputOptions.load(grid, start().from().q2(), Optional.of(start().coupling()), reporter);
  }

  public int flavours(Scale scale) {
    return start().coupling().flavours(start().sided(scale));
  }

  /** The input at each of the scales. This may be long work, so check everything else first. */
  public List<Correlators> evolve(Input input, List<Scale> scales, Terminal terminal) {
    try (OperatorTable table = open(input, scales, terminal)) {
      return table.evolve(
          input.functions(),
          start().coupling(),
          start().from(),
          scales.stream().map(start()::sided).toList());
    }
  }

  /** A table that takes the input to these scales, with a warning of what it drops on the way. */
  public OperatorTable open(Input input, List<Scale> scales, Terminal terminal) {
    OperatorTable table = start().open(scales, terminal);
    start()
        .warnings(table, input::functions, scales.stream().map(start()::sided).toList())
        .forEach(terminal.reporter()::warn);
    return table;
  }
}
