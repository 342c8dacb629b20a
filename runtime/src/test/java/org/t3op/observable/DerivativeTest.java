package org.t3op.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.t3op.observable.Domes.STANDARD;
import static org.t3op.observable.Domes.dome;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.mesh.ChebyshevMesh;

/** The derivatives of the functions of x, against differences of their values. */
class DerivativeTest {
  private static final Combination UP = Combination.quark(Flavour.U);
  private static final Combination MIXED = UP.minus(Combination.antiquark(Flavour.U).times(0.3));

  /** Polynomials are exact on it, and no test asks for a value near one of its edges. */
  private static final Correlators EXACT =
      lopsided(
          new ChebyshevMesh(
              10, 0, new double[] {1e-4, 0.015, 0.12, 0.45, 1}, new int[] {16, 16, 16, 16}));

  private static final Correlators ON_STANDARD = lopsided(STANDARD);

  private static Correlators lopsided(Grid grid) {
    return Correlators.on(grid)
        .set(Correlator.T_U, (a, b, c) -> (1 + c - a) * dome(a, b, c))
        .set(Correlator.DT_U, (a, b, c) -> (b + a * a - c * c) * dome(a, b, c))
        .set(Correlator.E_U, (a, b, c) -> (2 + c - a) * dome(a, b, c))
        .set(Correlator.H_U, (a, b, c) -> (b + a * a - c * c) * dome(a, b, c))
        .build();
  }

  private static double logSlope(DoubleUnaryOperator f, double at) {
    double step = 1e-3;
    return (f.applyAsDouble(at * Math.exp(step)) - f.applyAsDouble(at * Math.exp(-step)))
        / (2 * step);
  }

  static List<FunctionOfX> functions() {
    return FunctionOfX.all();
  }

  /** The points are ρ_min, and both sides of a panel's edge. */
  @ParameterizedTest
  @MethodSource("functions")
  void isTheSlopeEvenAtAnEdge(FunctionOfX f) {
    Combination target = f.hasAntiquarks() ? MIXED : UP;
    for (double x : new double[] {0.001, 0.249, 0.25, 0.599, 0.9}) {
      double exact = logSlope(at -> f.at(target, at).of(EXACT), x);
      double size = 1 + Math.abs(exact);

      assertThat(f.at(target, x).derivativeInLnX().of(ON_STANDARD))
          .as("x = " + x)
          .isCloseTo(exact, within(1e-3 * size + 2e-5 / x));
      assertThat(f.at(target, x).derivativeInLnX().of(EXACT))
          .as("x = " + x)
          .isCloseTo(exact, within(5e-5 * size));
    }
  }

  /** The values have a logarithm there, so a difference of them would have a pole. */
  @Test
  void staysCloseJustBelowAnEdge() {
    Observable slope = FunctionOfX.GT.at(MIXED, 0.25 - 1e-9).derivativeInLnX();

    assertThat(slope.of(ON_STANDARD)).isCloseTo(slope.of(EXACT), withinPercentage(0.5));
  }

  @Test
  void thePolesHaveTheirExactSlopesOnEitherSide() {
    for (double x : new double[] {-0.7, -0.001, 0.3, 1}) {
      double line = 1 - x * x;
      double ofDome = -4 * x * x * line;
      double softGluon = 2 * x * line * line + (1 + 2 * x) * ofDome;
      double softFermion = -x * line * line + (1 - x) * ofDome;

      assertThat(Observables.softGluonPole(Flavour.U, x).derivativeInLnX().of(EXACT))
          .isCloseTo(softGluon, within(1e-7));
      assertThat(Observables.softFermionPole(UP, x).derivativeInLnX().of(EXACT))
          .isCloseTo(softFermion, within(1e-7));
    }
  }

  @Test
  void aUniformGridHasThemToo() {
    Correlators uniform = lopsided(Domes.UNIFORM);
    for (FunctionOfX f : List.of(FunctionOfX.SIVERS, FunctionOfX.G1T)) {
      for (double x : new double[] {0.02, 0.3, 0.51}) {
        Observable slope = f.at(UP, x).derivativeInLnX();
        assertThat(slope.of(uniform)).as(slope.toString()).isCloseTo(slope.of(EXACT), within(3e-2));
      }
    }
  }

  @Test
  void theTargetsMassHasBothDerivatives() {
    for (FunctionOfX f : List.of(FunctionOfX.XG1, FunctionOfX.G2)) {
      Observable value = f.withTargetMass(UP, 0.7, Scale.ofQ2(2)).times(3);
      double inX = logSlope(x -> f.withTargetMass(UP, x, Scale.ofQ2(2)).of(EXACT), 0.7);
      double inQ2 = logSlope(q2 -> f.withTargetMass(UP, 0.7, Scale.ofQ2(q2)).of(EXACT), 2);

      assertThat(value.derivativeInLnX().of(EXACT)).isCloseTo(3 * inX, within(2e-5));
      assertThat(value.explicitDerivativeInLnQ2().orElseThrow().of(EXACT))
          .isCloseTo(3 * inQ2, within(2e-5));
    }
    assertThat(FunctionOfX.G2.at(UP, 0.7).explicitDerivativeInLnQ2()).isEmpty();
  }

  @Test
  void whatIsNoFunctionOfXHasNone() {
    Observable sivers = FunctionOfX.SIVERS.at(UP, 0.3);
    for (Observable other :
        List.of(
            Observables.d2(UP),
            Observables.g2Bin(UP, 0.2, 0.3),
            Observables.value(Correlator.T_U, 0.3, 0.1),
            Asymmetry.a2(0.3, Scale.ofQ2(2), 0.4).twist3(UP),
            Asymmetry.a2(0.3, Scale.ofQ2(2), 0.4).twist3WithTargetMass(UP),
            sivers.plus(Observables.d2(UP)),
            sivers.derivativeInLnX())) {
      assertThatThrownBy(other::derivativeInLnX).hasMessageContaining("no derivative");
    }
  }
}
