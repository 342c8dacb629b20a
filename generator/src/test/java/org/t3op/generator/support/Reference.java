package org.t3op.generator.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.generator.model.Model;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;

/** A solution from an independent solver, and the error measures of docs/accuracy.md. */
public record Reference(String name, String model, Coupling coupling, Scale to) {
  public static final Scale START = Scale.ofQ2(1);
  public static final Coupling COUPLING =
      Couplings.oneLoop(0.118, Scale.ofQ2(8315.251344), Scale.ofQ2(1.6129), Scale.ofQ2(17.4724));
  public static final Reference TWO_FLAVOURS =
      new Reference(
          "light-cone-two-flavours",
          "light-cone",
          Couplings.grv98Lo().withFixedFlavours(2),
          Scale.ofQ2(10));

  private static final Path DIRECTORY = Path.of("src/test/resources/reference");
  private static final double SMALLEST_X = 0.05;

  public static List<Reference> all() {
    return List.of(
        of("benchmark", 4),
        of("benchmark", 10_000),
        of("light-cone", 4),
        of("light-cone", 10_000),
        of("steep", 4),
        of("steep", 100),
        TWO_FLAVOURS);
  }

  private static Reference of(String model, int q2) {
    return new Reference(model + "-q2-" + q2, model, COUPLING, Scale.ofQ2(q2));
  }

  public static Csv read(String file) {
    try {
      return Csv.parse(Files.readString(DIRECTORY.resolve(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Correlators sample(String model, Grid grid) {
    Correlators.Builder builder = Correlators.on(grid);
    Model.load(model.equals("steep") ? DIRECTORY.resolve("steep.model").toString() : model)
        .functions()
        .forEach(builder::set);
    return builder.build();
  }

  /** The worst |result − reference| / scale over the points in a range of radii. */
  public double error(Correlators result, double rhoFrom, double rhoTo) {
    Csv expected = read(name + ".csv");
    double worst = 0;
    for (int row = 0; row < expected.size(); row++) {
      Point x = new Point(expected.number(row, "x1"), expected.number(row, "x2"));
      if (x.rho() >= rhoFrom - 1e-9 && x.rho() < rhoTo - 1e-9) {
        for (String column : expected.header().subList(3, expected.header().size())) {
          double value = result.value(Correlator.labelled(column).orElseThrow(), x.x1(), x.x2());
          worst =
              Math.max(
                  worst,
                  Math.abs(value - expected.number(row, column)) / expected.number(row, "scale"));
        }
      }
    }
    return worst;
  }

  /** The worst error of x g2 over its peak, at x ≥ 0.05. */
  public double g2Error(DoubleUnaryOperator proton, DoubleUnaryOperator neutron) {
    Csv expected = read(name + "-g2.csv");
    double worst = 0;
    double peak = 0;
    for (int row = 0; row < expected.size(); row++) {
      double x = expected.number(row, "x");
      if (x >= SMALLEST_X) {
        double p = expected.number(row, "g2_p");
        double n = expected.number(row, "g2_n");
        peak = Math.max(peak, x * Math.max(Math.abs(p), Math.abs(n)));
        worst =
            Math.max(
                worst,
                x
                    * Math.max(
                        Math.abs(proton.applyAsDouble(x) - p),
                        Math.abs(neutron.applyAsDouble(x) - n)));
      }
    }
    return worst / peak;
  }

  @Override
  public String toString() {
    return name;
  }
}
