package org.t3op.generator.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.t3op.generator.support.Reference.START;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.t3op.BadInputException;
import org.t3op.app.command.Cli;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.evolution.Curve;
import org.t3op.evolution.CurveRequest;
import org.t3op.evolution.FoldedCurves;
import org.t3op.evolution.OperatorTable;
import org.t3op.evolution.PredictedCurves;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Reference;
import org.t3op.generator.support.Samples;
import org.t3op.generator.support.Tables;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** Folded curves against the observables of functions that are evolved straight to each scale. */
class FoldedCurvesTest {
  /** Its thresholds are at 1.96 and 20.25 GeV². */
  private static final Coupling GRV = Couplings.grv98Lo();

  private static final Combination UP = Combination.quark(Flavour.U);
  private static final Combination PROTON = Combination.of(Target.PROTON);

  @TempDir Path directory;

  private static CurveRequest request(String observables, double lowest, double highest) {
    return CurveRequest.of(
        List.of(observables.split(" ")), Scale.ofQ2(lowest), Scale.ofQ2(highest));
  }

  @ParameterizedTest
  @CsvSource({
    "sivers g1t h1l, 1, 1, 100, 0",
    "sivers boer-mulders, 1, 0.8, 1e5, 0",
    "sivers boer-mulders, 30, 1.9, 40, 0",
    "sivers, 3, 1.96, 20.25, 0",
    "sivers, 1.96, 1.96, 3, 0",
    "sivers, 1, 25, 25, 0",
    "sivers, 2, 1, 1e3, 4",
    "sivers, 1, 1, 3, 2"
  })
  void everyPartonIsItsObservable(
      String observables, double fromQ2, double lowest, double highest, int fixedFlavours) {
    Coupling coupling = fixedFlavours == 0 ? GRV : GRV.withFixedFlavours(fixedFlavours);
    Scale from = Scale.ofQ2(fromQ2);
    try (OperatorTable table = OperatorTable.open(Tables.tiny())) {
      Correlators input = withFlavours(table, coupling.flavours(from));
      FoldedCurves curves =
          FoldedCurves.fold(
              table, coupling, from, request(observables, lowest, highest).withXMin(0.3));

      assertThat(worstError(table, curves, input, coupling, from, 3)).isLessThan(1e-4);
    }
  }

  /** Each of the flavours is different, so that no mistake between them goes unseen. */
  private static Correlators withFlavours(OperatorTable table, int flavours) {
    Correlators.Builder input = Correlators.on(table.grid());
    Random random = new Random(5);
    for (Correlator function : Correlator.values()) {
      if (function.label().matches("(T|E|DT|H)_.|T3F.") && function.isActive(flavours)) {
        double size = random.nextGaussian();
        boolean odd = function.label().matches("(DT|H)_.");
        boolean gluon = function == Correlator.T3F_PLUS;
        input.set(
            function,
            (a, b, c) ->
                size * (1 - a * a) * (1 - b * b) * (1 - c * c) * (odd ? b : gluon ? a - c : 1));
      }
    }
    return input.build();
  }

  @Tag("slow")
  @Test
  void theStandardCurvesAreSmallAndAccurate() {
    try (OperatorTable table = OperatorTable.open(Tables.preset(Preset.STANDARD))) {
      CurveRequest request = request("sivers g1t", 1, 1e4).withXMin(0.01);
      FoldedCurves curves = FoldedCurves.fold(table, GRV, START, request);

      assertThat(request.bytes(table.grid(), GRV, START)).isLessThan(100_000_000);
      for (String model : List.of("benchmark", "snowart26")) {
        Correlators input = Reference.sample(model, table.grid());
        assertThat(worstError(table, curves, input, GRV, START, 15)).isLessThan(2e-5);
      }
    }
  }

  /** Relative to each parton's peak, or for one that stays tiny, to a thousandth of the largest. */
  private static double worstError(
      OperatorTable table,
      FoldedCurves curves,
      Correlators input,
      Coupling coupling,
      Scale from,
      int samples) {
    double lowest = curves.lowest().q2();
    double highest = curves.highest().q2();
    List<Scale> scales =
        DoubleStream.concat(
                DoubleStream.of(lowest, 1.96, 1.9601, 20.25, 20.26, highest),
                new Random(1)
                    .doubles(2L * samples)
                    .map(u -> lowest * Math.pow(highest / lowest, u * u)))
            .filter(q2 -> q2 >= lowest && q2 <= highest)
            .mapToObj(Scale::ofQ2)
            .toList();
    List<double[]> straight =
        table.evolve(input, coupling, from, scales).stream().map(Correlators::toVector).toList();
    double[] xs =
        DoubleStream.concat(
                new Random(2).doubles(samples).map(u -> Math.pow(curves.xMin(), u)),
                DoubleStream.of(Mesh.of(table.grid()).radialEdges())
                    .flatMap(edge -> DoubleStream.of(0.9995 * edge, (1 - 1e-8) * edge, edge)))
            .filter(x -> x >= curves.xMin())
            .toArray();
    PredictedCurves trial = curves.predict(input);
    double worst = 0;
    for (String name : curves.observables()) {
      FunctionOfX function = FunctionOfX.named(name).orElseThrow();
      double largest = 0;
      for (Combination parton : partons()) {
        Curve curve = trial.curve(function, parton);
        double gap = 0;
        double peak = 1e-3 * largest;
        for (double x : xs) {
          double[] weights = function.at(parton, x).weights(table.grid());
          for (int i = 0; i < scales.size(); i++) {
            double expected = Vectors.dot(weights, straight.get(i));
            gap = Math.max(gap, Math.abs(curve.value(x, scales.get(i)) - expected));
            peak = Math.max(peak, Math.abs(expected));
          }
        }
        largest = Math.max(largest, peak);
        worst = Math.max(worst, gap / peak);
      }
    }
    return worst;
  }

  private static List<Combination> partons() {
    return Stream.of(Flavour.values())
        .flatMap(flavour -> Stream.of(Combination.quark(flavour), Combination.antiquark(flavour)))
        .toList();
  }

  @Test
  void aFileServesNucleonsMomentsAndTheTargetsMass() {
    Path path = directory.resolve("curves.h5");
    Cli.run(
            "fold",
            "--table",
            Tables.tiny(),
            "--curves",
            "G1,xg2,d2",
            "--target-mass",
            "--to-q2",
            "1,4",
            "--x-min",
            "0.3",
            "-o",
            path)
        .succeeds();
    FoldedCurves curves = FoldedCurves.read(path);
    Scale scale = Scale.ofQ2(2.5);
    try (OperatorTable table = OperatorTable.open(Tables.tiny())) {
      Correlators input = withFlavours(table, 3);
      Correlators straight = table.evolve(input, GRV, START, scale);
      PredictedCurves trial = curves.predict(input);

      assertThat(curves.observables()).containsExactly("g1", "xg2", "d2");
      assertThat(trial.value("d2", PROTON, scale))
          .isCloseTo(Observables.d2(PROTON).of(straight), within(1e-6));
      assertThat(trial.mayMiss("d2", PROTON, scale))
          .isCloseTo(Observables.d2(PROTON).mayMiss(straight), within(1e-6));
      for (FunctionOfX function : List.of(FunctionOfX.G1, FunctionOfX.XG2)) {
        Curve evolved =
            table.evolveOver(input, GRV, START, START, scale).curveWithTargetMass(function, PROTON);
        for (double x : new double[] {0.3, 0.7, 1}) {
          double expected = function.withTargetMass(PROTON, x, scale).of(straight);
          assertThat(trial.curve(function, PROTON).value(x, scale))
              .isCloseTo(expected, within(1e-5));
          assertThat(evolved.value(x, scale)).isCloseTo(expected, within(1e-5));
        }
      }
      assertThatThrownBy(() -> trial.curve(FunctionOfX.G1, PROTON).value(0.25, 2))
          .hasMessageContaining("Nachtmann");
    }
  }

  @Test
  void theFileIsTheSameOnAnyThreadsAndAsLargeAsForetold() throws IOException {
    try (OperatorTable table = OperatorTable.open(Tables.tiny())) {
      CurveRequest request = request("g2 sivers", 1, 30);
      DoubleAdder done = new DoubleAdder();
      Path one = directory.resolve("one.h5");
      Path many = directory.resolve("many.h5");
      FoldedCurves.fold(table, GRV, START, request).write(one, false);
      FoldedCurves.fold(table, GRV, START, request, ForkJoinPool.commonPool(), done::add)
          .write(many, false);

      assertThat(many).hasSameBinaryContentAs(one);
      assertThat(done.sum()).isCloseTo(1, within(1e-9));
      assertThat((double) request.bytes(table.grid(), GRV, START) / Files.size(one))
          .isBetween(0.9, 1.0);
      Samples.damage(one, "curves/g2/values");
      assertThatThrownBy(() -> FoldedCurves.read(one)).hasMessageContaining("is damaged");
    }
  }

  @Test
  void whatIsOutOfRangeOrWasNotFoldedIsRefused() {
    try (OperatorTable table = OperatorTable.open(Tables.tiny())) {
      FoldedCurves curves =
          FoldedCurves.fold(table, GRV, START, request("sivers", 2, 3).withXMin(0.2));
      PredictedCurves trial = curves.predict(withFlavours(table, 3));
      Curve curve = trial.curve(FunctionOfX.SIVERS, UP);

      for (double[] at :
          new double[][] {
            {0.19, 2}, {1.1, 2}, {Double.NaN, 2}, {0.3, 1.9}, {0.3, 3.1}, {0.3, Double.NaN}
          }) {
        assertThatThrownBy(() -> curve.value(at[0], at[1])).hasMessageContaining("has no value");
      }
      assertThatThrownBy(() -> trial.curve(FunctionOfX.G1T, UP)).hasMessageContaining("not g1t");
      assertThatThrownBy(() -> trial.curve(FunctionOfX.SIVERS, PROTON))
          .isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> curves.predict(withFlavours(table, 4)))
          .hasMessageContaining("flavour c");
      assertThatThrownBy(() -> request("g1t", 1, 1e4).bytes(new LatticeMesh(401, 1), GRV, START))
          .hasMessageContaining("over the limit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--curves sivers | two ends",
        "--curves sivers --to-q2 4,1 | is empty",
        "--curves siver --to-q2 1,4 | is not a curve",
        "--curves g1 --to-q2 1,4 | target's mass",
        "--curves sivers --to-q2 1,4 --x-min 0.01 | rho_min",
        "--curves sivers --to-q2 1,4 --x-min 1 | between 0 and 1",
        "--curves sivers --to-q2 1,4 --from-q2 1e6 | backward",
        "--curves sivers --to-q2 1,4 --sum-by point | --sum-by is for a list",
        "--to-q2 1,4 | --to-q2 is for curves"
      })
  void aBadJobIsRefusedAndWritesNothing(String options, String cause) {
    Path path = directory.resolve("curves.h5");
    Stream<Object> fixed = Stream.of("fold", "--table", Tables.tiny(), "-o", path);

    Cli.run(Stream.concat(fixed, Stream.of(options.split(" "))).toArray()).isRefused(cause);
    assertThat(path).doesNotExist();
  }

  /** Rounding to single precision puts an x such as 0.04 there. */
  @Test
  void anIntegralHasNoSpikeJustBelowAPanelsEdge() {
    try (OperatorTable table = OperatorTable.open(Tables.tiny())) {
      Correlators input = Reference.sample("benchmark", table.grid());
      for (FunctionOfX function :
          List.of(FunctionOfX.G1T, FunctionOfX.G2, FunctionOfX.H1L, FunctionOfX.E)) {
        assertThat(function.at(UP, 0.4 * (1 - 1e-10)).of(input))
            .isCloseTo(function.at(UP, 0.4).of(input), within(1e-5));
      }
    }
  }
}
