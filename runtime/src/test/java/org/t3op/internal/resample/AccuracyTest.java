package org.t3op.internal.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.t3op.hexagon.Correlator.S_PLUS_U;
import static org.t3op.hexagon.Correlator.T_U;
import static org.t3op.internal.resample.Fixtures.BENCHMARK;
import static org.t3op.internal.resample.Fixtures.COMPACT;
import static org.t3op.internal.resample.Fixtures.KINKED;
import static org.t3op.internal.resample.Fixtures.LIGHT_CONE;
import static org.t3op.internal.resample.Fixtures.SMALL;
import static org.t3op.internal.resample.Fixtures.STANDARD;
import static org.t3op.internal.resample.Fixtures.UNIFORM;
import static org.t3op.internal.resample.Fixtures.WAVE;
import static org.t3op.internal.resample.Fixtures.axis;
import static org.t3op.internal.resample.Fixtures.error;
import static org.t3op.internal.resample.Fixtures.grid;
import static org.t3op.internal.resample.Fixtures.lattice;
import static org.t3op.internal.resample.Fixtures.only;
import static org.t3op.internal.resample.Fixtures.resampling;
import static org.t3op.internal.resample.Fixtures.rounded;
import static org.t3op.internal.resample.Fixtures.shuffled;
import static org.t3op.internal.resample.Fixtures.symmetric;
import static org.t3op.internal.resample.Fixtures.toNodes;
import static org.t3op.internal.resample.Fixtures.uneven;
import static org.t3op.internal.resample.Fixtures.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.t3op.correlators.Resampling;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.Mesh;

class AccuracyTest {
  static List<Mesh> presets() {
    return List.of(COMPACT, STANDARD);
  }

  @ParameterizedTest
  @MethodSource("presets")
  void errorFallsWithTheSpacingAndMatchesTheEstimate(Mesh mesh) {
    Lattice coarse = new Lattice(mesh, 101);
    Lattice fine = new Lattice(mesh, 201);
    for (Map<Correlator, HexagonFunction> model : List.of(BENCHMARK, LIGHT_CONE)) {
      model.forEach(
          (function, formula) -> {
            // The benchmark has terms in √ρ, which no order resolves at the origin.
            double gain = model.equals(LIGHT_CONE) ? 16 : Math.sqrt(2);
            assertThat(fine.checkedError(function, formula, 0))
                .isLessThan(coarse.checkedError(function, formula, 0) / gain);
            assertThat(fine.checkedError(function, formula, 0.1))
                .isLessThan(coarse.checkedError(function, formula, 0.1));
            assertThat(fine.meanError(function, formula))
                .isLessThan(coarse.meanError(function, formula) / 16);
          });
    }
  }

  private record Lattice(Mesh mesh, List<Point> points, Resampling resampling) {
    Lattice(Mesh mesh, int np) {
      this(mesh, lattice(np), Resampling.ofLattice(mesh, np));
    }

    /** Shows the order: unlike the largest error, it does not hang on where one node falls. */
    double meanError(Correlator function, HexagonFunction formula) {
      double[] atNodes = resampling.toNodes(function, values(formula, points));
      double[] truth = values(formula, mesh.nodes());
      return IntStream.range(0, truth.length)
          .filter(node -> mesh.nodes().get(node).rho() >= 0.1)
          .mapToDouble(node -> Math.abs(atNodes[node] - truth[node]))
          .average()
          .orElseThrow();
    }

    double checkedError(Correlator function, HexagonFunction formula, double rho) {
      double[] values = values(formula, points);
      double error = error(mesh, resampling.toNodes(function, values), formula, rho);
      assertThat(resampling.estimateError(function, values, rho))
          .as("%s from %s points at rho >= %s", function, points.size(), rho)
          .isBetween(error / 2, error * 4);
      return error;
    }
  }

  static List<List<Point>> grids() {
    double[] logarithmic =
        axis(81, x -> Math.abs(x) < 1e-9 ? 0 : Math.signum(x) * Math.pow(1e-3, 1 - Math.abs(x)));
    return List.of(
        lattice(21),
        lattice(40),
        uneven(),
        grid(logarithmic, axis(41, x -> x)),
        grid(axis(201, x -> x), axis(31, x -> x)),
        only(lattice(41), point -> point.rho() > 0.01 && point.rho() < 0.99));
  }

  @ParameterizedTest(name = "grid {index}")
  @MethodSource("grids")
  void isExactForPolynomialsWithKinksOnAllThreeLines(List<Point> points) {
    HexagonFunction formula = symmetric(S_PLUS_U, KINKED);
    assertThat(error(SMALL, points, S_PLUS_U, formula)).isLessThan(1e-9);
  }

  @Test
  void resamplesOneLatticeOntoAnother() {
    // The points of Np = 26 are all nodes of Np = 51, but only a quarter of them.
    assertThat(error(UNIFORM, lattice(26), T_U, symmetric(T_U, KINKED))).isLessThan(1e-9);
    assertThat(error(UNIFORM, lattice(41), T_U, symmetric(T_U, KINKED))).isLessThan(1e-9);
  }

  @Test
  void theCoarsestLatticeIsStillCubic() {
    HexagonFunction cubic = (a, b, c) -> (1 - new Point(a, b).rho()) * (1 + Math.abs(a * b * c));
    assertThat(error(COMPACT, lattice(13), T_U, cubic)).isLessThan(1e-9);
  }

  @Test
  void noiseInTheValuesIsHardlyMagnifiedAwayFromTheOrigin() {
    List<Point> points = lattice(101);
    Random random = new Random(2);
    double[] noise =
        values(
            (a, b, c) -> new Point(a, b).rho() > 0.999 ? 0 : random.nextBoolean() ? 1 : -1, points);
    double[] atNodes = resampling(STANDARD, points).toNodes(T_U, noise);
    assertThat(error(STANDARD, atNodes, (a, b, c) -> 0, 0.1)).isLessThan(3);
    assertThat(error(STANDARD, atNodes, (a, b, c) -> 0, 0)).isLessThan(25);
  }

  @Test
  void ignoresRowOrderEqualDuplicatesAndTheOrigin() {
    List<Point> points = new ArrayList<>(lattice(41));
    points.addAll(lattice(41).subList(700, 900));
    HexagonFunction undefinedAtOrigin =
        (a, b, c) -> new Point(a, b).rho() < 1e-9 ? Double.NaN : WAVE.at(a, b, c);
    assertThat(toNodes(COMPACT, shuffled(points), T_U, undefinedAtOrigin))
        .containsExactly(toNodes(COMPACT, lattice(41), T_U, WAVE));
  }

  @Test
  void forgivesSixDigits() {
    List<Point> points = lattice(91);
    double[] values = Arrays.stream(values(WAVE, points)).map(Fixtures::sixDigits).toArray();
    Resampling resampling = resampling(COMPACT, rounded(points, Fixtures::sixDigits));
    assertThat(error(COMPACT, resampling.toNodes(T_U, values), WAVE, 0)).isLessThan(1e-5);
    assertThat(resampling.estimateError(T_U, values)).isLessThan(1e-4);
  }

  @Test
  void needsNoPointsBelowRhoMin() {
    List<Point> points = only(lattice(41), point -> point.rho() > 0.199);
    assertThat(error(COMPACT.above(0.2), points, T_U, symmetric(T_U, KINKED))).isLessThan(1e-9);
  }

  @Test
  void takesAMillionPoints() {
    double[] atNodes =
        Resampling.ofLattice(COMPACT, 1001).toNodes(T_U, values(WAVE, lattice(1001)));
    assertThat(error(COMPACT, atNodes, WAVE, 0)).isLessThan(1e-10);
  }
}
