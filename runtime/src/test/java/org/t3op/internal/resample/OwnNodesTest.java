package org.t3op.internal.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.t3op.hexagon.Correlator.F_MINUS;
import static org.t3op.hexagon.Correlator.F_PLUS;
import static org.t3op.hexagon.Correlator.T_U;
import static org.t3op.internal.resample.Fixtures.COMPACT;
import static org.t3op.internal.resample.Fixtures.KINKED;
import static org.t3op.internal.resample.Fixtures.STANDARD;
import static org.t3op.internal.resample.Fixtures.UNIFORM;
import static org.t3op.internal.resample.Fixtures.WAVE;
import static org.t3op.internal.resample.Fixtures.error;
import static org.t3op.internal.resample.Fixtures.lattice;
import static org.t3op.internal.resample.Fixtures.resampling;
import static org.t3op.internal.resample.Fixtures.rounded;
import static org.t3op.internal.resample.Fixtures.shuffled;
import static org.t3op.internal.resample.Fixtures.symmetric;
import static org.t3op.internal.resample.Fixtures.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.t3op.correlators.Correlators;
import org.t3op.correlators.Resampling;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;

class OwnNodesTest {
  static List<Mesh> meshes() {
    return List.of(COMPACT, STANDARD, UNIFORM, new LatticeMesh(5, 1), new LatticeMesh(51, 24));
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void takesAllNodesInAnyOrderWithoutLoss(Mesh mesh) {
    double[] truth =
        Correlators.on(mesh).set(F_MINUS, KINKED).symmetrize().build().atNodes(F_MINUS);
    List<Point> points = shuffled(mesh.nodes());
    double[] values = points.stream().mapToDouble(p -> truth[mesh.nodes().indexOf(p)]).toArray();
    Resampling resampling = resampling(mesh, rounded(points, Fixtures::sixDigits));
    assertThat(resampling.toNodes(F_MINUS, values)).containsExactly(truth);
    assertThat(resampling.estimateError(F_MINUS, values)).isZero();
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void completesTheIndependentNodes(Mesh mesh) {
    HexagonFunction formula = symmetric(F_PLUS, KINKED);
    List<Point> points =
        mesh.unknowns().stream().filter(u -> u.function() == F_PLUS).map(u -> u.node()).toList();
    assertThat(error(mesh, points, F_PLUS, formula)).isLessThan(1e-14);
    assertThat(resampling(mesh, points).estimateError(F_PLUS, values(formula, points))).isZero();
  }

  @Test
  void takesSixDecimalsInTheOrderOfTheNodes() {
    List<Point> points = rounded(STANDARD.nodes(), x -> Math.rint(x * 1e6) / 1e6);
    double[] atNodes = resampling(STANDARD, points).toNodes(T_U, values(WAVE, STANDARD.nodes()));
    assertThat(error(STANDARD, atNodes, WAVE, 0)).isLessThan(1e-14);
  }

  @Test
  void takesTheNodesOfTheSameMeshWithMorePanels() {
    assertThat(error(COMPACT.above(0.2), COMPACT.nodes(), T_U, WAVE)).isLessThan(1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {51, 101})
  void copiesFromALatticeThatHasEveryNode(int np) {
    Resampling resampling = Resampling.ofLattice(UNIFORM, np);
    double[] values = values(WAVE, lattice(np));
    assertThat(error(UNIFORM, resampling.toNodes(T_U, values), WAVE, 0)).isLessThan(1e-14);
    assertThat(resampling.estimateError(T_U, values)).isZero();
  }
}
