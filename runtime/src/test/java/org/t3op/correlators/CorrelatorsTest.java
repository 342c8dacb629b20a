package org.t3op.correlators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.t3op.hexagon.Correlator.DT_U;
import static org.t3op.hexagon.Correlator.F_MINUS;
import static org.t3op.hexagon.Correlator.F_PLUS;
import static org.t3op.hexagon.Correlator.S_MINUS_U;
import static org.t3op.hexagon.Correlator.S_PLUS_U;
import static org.t3op.hexagon.Correlator.T3F_MINUS;
import static org.t3op.hexagon.Correlator.T3F_PLUS;
import static org.t3op.hexagon.Correlator.T_U;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.t3op.BadInputException;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.ChebyshevMesh;

class CorrelatorsTest {
  private static final Grid GRID =
      new ChebyshevMesh(6, 0.7, new double[] {0.01, 0.3, 1}, new int[] {5, 5});
  private static final HexagonFunction T = (x1, x2, x3) -> Math.cos(x2) + x1 - x3;
  private static final HexagonFunction DT = (x1, x2, x3) -> x2 + x1 * x1 - x3 * x3;
  private static final HexagonFunction ODD_GLUON = (x1, x2, x3) -> Math.sin(x1 - x3);
  private static final HexagonFunction EVEN_GLUON = (x1, x2, x3) -> Math.cos(x1 - x3);

  private static Correlators inTBasis() {
    return Correlators.on(GRID)
        .set(T_U, T)
        .set(DT_U, DT)
        .set(T3F_PLUS, ODD_GLUON)
        .set(T3F_MINUS, EVEN_GLUON)
        .build();
  }

  private static void assertAtNodes(
      Correlators functions, Correlator name, HexagonFunction expected) {
    assertThat(functions.atNodes(name))
        .as(name.label())
        .containsExactly(
            GRID.nodes().stream().mapToDouble(x -> expected.at(x.x1(), x.x2(), x.x3())).toArray(),
            within(1e-13));
  }

  @Test
  void symmetrizingDropsAllThatBreaksAGluonsSymmetry() {
    Correlators functions =
        Correlators.on(GRID)
            .set(T3F_PLUS, (x1, x2, x3) -> ODD_GLUON.at(x1, x2, x3) + x2 + x1 * x3)
            .set(T3F_MINUS, (x1, x2, x3) -> EVEN_GLUON.at(x1, x2, x3) + x2 + x1 - x3)
            .symmetrize()
            .build();

    assertAtNodes(functions, T3F_PLUS, ODD_GLUON);
    assertAtNodes(functions, T3F_MINUS, EVEN_GLUON);
  }

  @Test
  void theSBasisFollowsItsDefinition() {
    Correlators f = inTBasis();

    assertAtNodes(
        f, S_PLUS_U, (a, b, c) -> T.at(a, b, c) - DT.at(a, b, c) + T.at(c, b, a) + DT.at(c, b, a));
    assertAtNodes(
        f, S_MINUS_U, (a, b, c) -> T.at(a, b, c) - DT.at(a, b, c) - T.at(c, b, a) - DT.at(c, b, a));
    assertAtNodes(
        f,
        F_PLUS,
        (a, b, c) -> ODD_GLUON.at(a, b, c) - ODD_GLUON.at(a, c, b) + ODD_GLUON.at(b, a, c));
    assertAtNodes(
        f,
        F_MINUS,
        (a, b, c) -> EVEN_GLUON.at(a, b, c) + EVEN_GLUON.at(a, c, b) - EVEN_GLUON.at(b, a, c));
  }

  @Test
  void theTBasisComesBack() {
    assertAtNodes(inTBasis(), T_U, T);
    assertAtNodes(inTBasis(), DT_U, DT);
    assertAtNodes(inTBasis(), T3F_PLUS, ODD_GLUON);
    assertAtNodes(inTBasis(), T3F_MINUS, EVEN_GLUON);
  }

  @ParameterizedTest
  @EnumSource(Correlator.class)
  void noiseIsRefusedUnlessSymmetrizedAndThenPasses(Correlator function) {
    double[] noise = new Random(3).doubles(GRID.nodes().size()).toArray();
    double[] symmetric =
        Correlators.on(GRID).setAtNodes(function, noise).symmetrize().build().atNodes(function);

    assertThatThrownBy(() -> Correlators.on(GRID).setAtNodes(function, noise).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            function.label() + " breaks the symmetry", "(x1, x2) = ", "symmetrize()");
    assertThat(Correlators.on(GRID).setAtNodes(function, symmetric).build().atNodes(function))
        .containsExactly(symmetric, within(1e-14));
  }

  @Test
  void aBreakAtLargeRadiiIsNotHiddenByGrowthAtTheOrigin() {
    HexagonFunction steep = (x1, x2, x3) -> Math.pow(new Point(x1, x2).rho(), -4) + 0.01 * x2;

    assertThatThrownBy(() -> Correlators.on(GRID).set(T_U, steep).build())
        .hasMessageContaining("symmetry");
  }

  @Test
  void aFunctionThatIsOddAcrossALineVanishesOnIt() {
    Correlators cusped =
        Correlators.on(GRID).set(DT_U, (x1, x2, x3) -> x2 * Math.log(Math.abs(x2))).build();

    assertThat(cusped.value(DT_U, -0.4, 0)).isCloseTo(0, within(1e-15));
  }

  @Test
  void theVectorListsTheUnknowns() {
    Correlators f = inTBasis();
    double[] expected =
        GRID.unknowns().stream()
            .mapToDouble(u -> f.value(u.function(), u.node().x1(), u.node().x2()))
            .toArray();

    assertThat(f.toVector()).containsExactly(expected, within(1e-12));
  }

  @Test
  void functionsVanishOnAndBeyondTheEdge() {
    assertThat(List.of(inTBasis().value(T_U, 0.3, 0.7), inTBasis().value(T_U, -2, 0.1)))
        .containsOnly(0.0);
  }

  @Test
  void badInputIsRefused() {
    assertThatThrownBy(() -> inTBasis().value(T_U, 0.005, 0))
        .hasMessageContaining("rho_min = 0.01");
    assertThatThrownBy(() -> inTBasis().value(T_U, Double.NaN, 0))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> Correlators.on(GRID).set(T_U, (a, b, c) -> Math.sqrt(a)))
        .hasMessageContaining("T_u is NaN");
    assertThatThrownBy(() -> Correlators.on(GRID).set(T_U, T).set(T_U, T))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> Correlators.on(GRID).set(DT_U, DT).set(S_PLUS_U, T))
        .hasMessageContaining("two bases");
    assertThatThrownBy(() -> Correlators.fromVector(GRID, new double[3]))
        .hasMessageContaining("3 entries");
  }
}
