package org.t3op.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.t3op.app.data.ListWarnings;
import org.t3op.app.input.Input;
import org.t3op.app.option.CsvOutput;
import org.t3op.app.option.EvolutionOptions;
import org.t3op.app.option.ScalesOption;
import org.t3op.app.option.TargetMassOption;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;
import org.t3op.observable.TargetMass;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "g2",
    description = "Evolves an input, and prints twist-3 g2 of the proton, neutron and deuteron.",
    footer = {"%nExample:", "  t3op g2 --model light-cone --to-q2 4 --x 0.1,0.2"})
final class G2Command implements T3op.Task {
  private static final int DEFAULT_STEPS = 20;

  private record Row(int scale, double x, Observable proton, Observable neutron) {}

  @Mixin private ScalesOption to;
  @Mixin private EvolutionOptions evolution;

  @Option(
      names = "--x",
      split = ",",
      paramLabel = "X",
      description = "Bjorken x (default: 0.05 to 0.95, in steps of 0.05).")
  private @Nullable List<Double> xs;

  @Mixin private TargetMassOption targetMass = new TargetMassOption();
  @Mixin private CsvOutput output;

  @Override
  public void run(Terminal terminal) {
    CsvOutput.Destination destination = output.open(terminal);
    List<Scale> scales = to.scales();
    Grid grid = evolution.start().grid();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < scales.size(); i++) {
      Scale scale = scales.get(i);
      for (double x : bjorkenX(grid, scale)) {
        Observable proton = g2(Target.PROTON, x, scale);
        proton.check(grid);
        rows.add(new Row(i, x, proton, g2(Target.NEUTRON, x, scale)));
      }
    }
    ListWarnings.ofG2At(rows.stream().mapToDouble(Row::x).min().orElse(1), terminal.reporter());
    Input input = evolution.load(scales, terminal.reporter());
    List<Correlators> evolved = evolution.evolve(input, scales, terminal);
    destination.write(
        List.of("q2", "x", "g2_p", "g2_n", "g2_d"),
        rows.stream()
            .map(
                row -> {
                  double p = row.proton.of(evolved.get(row.scale));
                  double n = row.neutron.of(evolved.get(row.scale));
                  return List.of(scales.get(row.scale).q2(), row.x, p, n, (p + n) / 2);
                }));
  }

  private Observable g2(Target target, double x, Scale scale) {
    return targetMass.isOn()
        ? FunctionOfX.G2.withTargetMass(Combination.of(target), x, scale)
        : Observables.g2(target, x);
  }

  private List<Double> bjorkenX(Grid grid, Scale scale) {
    return xs != null
        ? xs
        : IntStream.range(1, DEFAULT_STEPS)
            .mapToObj(i -> (double) i / DEFAULT_STEPS)
            .filter(
                x -> (targetMass.isOn() ? TargetMass.nachtmann(x, scale.q2()) : x) >= grid.rhoMin())
            .toList();
  }
}
