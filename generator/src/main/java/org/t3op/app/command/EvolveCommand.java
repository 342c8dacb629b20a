package org.t3op.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.input.Basis;
import org.t3op.app.input.Input;
import org.t3op.app.input.Points;
import org.t3op.app.option.CsvOutput;
import org.t3op.app.option.EvolutionOptions;
import org.t3op.app.option.ScalesOption;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.hexagon.Point;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evolve",
    description = "Evolves an input, and prints its functions at some points.",
    footer = {"%nExample:", "  t3op evolve --model light-cone --to-q2 4,10 --basis S"})
final class EvolveCommand implements T3op.Task {
  @Mixin private ScalesOption to;
  @Mixin private EvolutionOptions evolution;

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description = "A CSV with the columns x1 and x2 (default: the soft-gluon line, x2 = 0).")
  private @Nullable Path pointsFile;

  @Option(
      names = "--lattice",
      paramLabel = "NP",
      description = "The Np x Np lattice from -1 to 1, without its points below rho_min.")
  private @Nullable Integer lattice;

  @Option(
      names = "--basis",
      paramLabel = "T|S",
      description = "T, DT and T3F (the default), or S and F.")
  private Basis basis = Basis.T;

  @Mixin private CsvOutput output;

  @Override
  public void run(Terminal terminal) {
    CsvOutput.Destination destination = output.open(terminal);
    List<Scale> scales = to.scales();
    List<Point> points = points(evolution.start().grid());
    Input input = evolution.load(scales, terminal.reporter());
    List<Correlators> evolved = evolution.evolve(input, scales, terminal);

    List<Correlator> functions =
        activeFunctions(input, scales.stream().mapToInt(evolution::flavours).max().orElseThrow());
    destination.write(
        Stream.concat(Stream.of("q2", "x1", "x2"), functions.stream().map(Correlator::label))
            .toList(),
        IntStream.range(0, scales.size())
            .boxed()
            .flatMap(
                i ->
                    points.stream()
                        .map(point -> row(scales.get(i), point, evolved.get(i), functions))));
  }

  private List<Point> points(Grid grid) {
    if (pointsFile != null && lattice != null) {
      throw new BadInputException("Both --points and --lattice say where to evaluate. Give one.");
    }
    if (pointsFile != null) {
      return Points.read(pointsFile, grid);
    }
    return lattice != null ? Points.lattice(lattice, grid) : Points.softGluonLine(grid);
  }

  private List<Correlator> activeFunctions(Input input, int nf) {
    List<String> quarks = basis == Basis.T ? List.of("T", "DT") : List.of("S+", "S-");
    List<Flavour> flavours = List.of(Flavour.values()).subList(0, nf);
    List<Correlator> functions = new ArrayList<>();
    flavours.forEach(flavour -> functions.addAll(functions(quarks, flavour)));
    functions.addAll(
        basis == Basis.T
            ? List.of(Correlator.T3F_PLUS, Correlator.T3F_MINUS)
            : List.of(Correlator.F_PLUS, Correlator.F_MINUS));
    for (Flavour flavour : flavours) {
      List<Correlator> chiralOdd = functions(List.of("E", "H"), flavour);
      if (chiralOdd.stream().anyMatch(input.given()::contains)) {
        functions.addAll(chiralOdd);
      }
    }
    return functions;
  }

  private static List<Correlator> functions(List<String> stems, Flavour flavour) {
    return stems.stream()
        .map(stem -> Correlator.labelled(stem + "_" + flavour.label()).orElseThrow())
        .toList();
  }

  private static List<Double> row(
      Scale scale, Point point, Correlators evolved, List<Correlator> functions) {
    List<Double> row = new ArrayList<>(List.of(scale.q2(), point.x1(), point.x2()));
    functions.forEach(function -> row.add(evolved.value(function, point.x1(), point.x2())));
    return row;
  }
}
