package org.t3op.internal.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.t3op.hexagon.Correlator.DT_U;
import static org.t3op.hexagon.Correlator.F_MINUS;
import static org.t3op.hexagon.Correlator.S_PLUS_U;
import static org.t3op.hexagon.Correlator.T3F_PLUS;
import static org.t3op.hexagon.Correlator.T_U;
import static org.t3op.internal.resample.Fixtures.BENCHMARK;
import static org.t3op.internal.resample.Fixtures.DOME;
import static org.t3op.internal.resample.Fixtures.KINKED;
import static org.t3op.internal.resample.Fixtures.LIGHT_CONE;
import static org.t3op.internal.resample.Fixtures.SMALL;
import static org.t3op.internal.resample.Fixtures.error;
import static org.t3op.internal.resample.Fixtures.lattice;
import static org.t3op.internal.resample.Fixtures.only;
import static org.t3op.internal.resample.Fixtures.resampling;
import static org.t3op.internal.resample.Fixtures.symmetric;
import static org.t3op.internal.resample.Fixtures.toNodes;
import static org.t3op.internal.resample.Fixtures.uneven;
import static org.t3op.internal.resample.Fixtures.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.correlators.Resampling;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;

class CompletionTest {
  private static final double HAIR = 1e-9;

  static List<List<Point>> grids() {
    return List.of(lattice(31), lattice(40), uneven());
  }

  private static void assertCompleted(
      List<Point> grid, Correlator function, Predicate<Point> part) {
    HexagonFunction formula = symmetric(function, KINKED);
    double[] atNodes = toNodes(SMALL, only(grid, part), function, formula);
    assertThat(error(SMALL, atNodes, formula, 0)).as(function.label()).isLessThan(1e-9);
    assertExactlySymmetric(function, atNodes);
  }

  private static void assertExactlySymmetric(Correlator function, double[] atNodes) {
    for (Relation relation : Family.of(function).relations()) {
      double[] mirrored =
          Arrays.stream(SMALL.images(relation.symmetry()))
              .mapToDouble(node -> relation.sign() * atNodes[node])
              .toArray();
      assertThat(mirrored).containsExactly(atNodes, within(0.0));
    }
  }

  @ParameterizedTest(name = "grid {index}")
  @MethodSource("grids")
  void completesAHalf(List<Point> grid) {
    assertCompleted(grid, T_U, p -> p.x2() > -HAIR);
    assertCompleted(grid, DT_U, p -> p.x2() < -HAIR);
    assertCompleted(grid, S_PLUS_U, p -> p.x1() > -HAIR);
    assertCompleted(grid, S_PLUS_U, p -> p.x1() - p.x3() > -HAIR);
  }

  @ParameterizedTest(name = "grid {index}")
  @MethodSource("grids")
  void completesAQuarter(List<Point> grid) {
    assertCompleted(grid, F_MINUS, p -> p.x1() > -HAIR && p.x2() - p.x3() > -HAIR);
    assertCompleted(grid, T3F_PLUS, p -> p.x2() > -HAIR && p.x1() - p.x3() > -HAIR);
  }

  @Test
  void completesLonePointsOfALatticeFromTheirMirrorImages() {
    Random random = new Random(3);
    assertCompleted(lattice(31), DT_U, p -> p.x2() < HAIR || random.nextBoolean());
  }

  @ParameterizedTest(name = "grid {index}")
  @MethodSource("grids")
  void resamplingErrorBreaksNoSymmetry(List<Point> grid) {
    Resampling resampling = resampling(SMALL, grid);
    for (Map<Correlator, HexagonFunction> model : List.of(BENCHMARK, LIGHT_CONE)) {
      model.forEach(
          (function, formula) ->
              assertExactlySymmetric(
                  function, resampling.toNodes(function, values(formula, grid))));
    }
  }

  static List<List<Point>> wholeGrids() {
    return List.of(
        SMALL.nodes(),
        lattice(101),
        uneven(),
        only(lattice(101), p -> Math.hypot(p.x1() - 0.2, p.x2() - 0.3) > HAIR),
        only(lattice(101), p -> p.x2() > -0.4));
  }

  @ParameterizedTest(name = "grid {index}")
  @MethodSource("wholeGrids")
  void leavesAnAsymmetryOfTheDataForTheBuilderToRefuse(List<Point> grid) {
    HexagonFunction broken =
        (a, b, c) -> DOME.at(a, b, c) * (Math.sqrt(new Point(a, b).rho()) + 0.01 * b);
    Correlators.Builder builder =
        Correlators.on(SMALL).setAtNodes(T_U, toNodes(SMALL, grid, T_U, broken));
    assertThatThrownBy(builder::build)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("T_u breaks the symmetry");
  }
}
