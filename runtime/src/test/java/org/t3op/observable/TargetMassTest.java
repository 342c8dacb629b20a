package org.t3op.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.t3op.observable.Domes.COMPACT;
import static org.t3op.observable.FunctionOfX.G1;
import static org.t3op.observable.FunctionOfX.G2;
import static org.t3op.observable.TargetMass.NUCLEON_MASS;
import static org.t3op.observable.TargetMass.nachtmann;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.integral.GaussRule;

/** The target's mass and the asymmetries, against known values and exact relations. */
class TargetMassTest {
  private static final Combination UP = Combination.quark(Flavour.U);
  private static final Correlators INPUT = Domes.even(COMPACT);
  private static final GaussRule RULE = new GaussRule(24);

  private static double integral(DoubleUnaryOperator f, double from, double to) {
    double[] sum = {0};
    RULE.integrate(from, to, new double[] {0.1}, (x, w) -> sum[0] += w * f.applyAsDouble(x));
    return sum[0];
  }

  private static double d(double z) {
    return z * Math.pow(1 - z, 3);
  }

  /** For D = z (1 − z)³, whose I0 is (1 − ξ)⁴/4. */
  private static double known(FunctionOfX f, double x, double q2) {
    double xi = nachtmann(x, q2);
    double i0 = Math.pow(1 - xi, 4) / 4;
    double[] parts = {d(xi) - i0, i0, integral(z -> Math.log(z / xi) * d(z) / z, xi, 1)};
    TargetMass mass = f.targetMass().orElseThrow();
    return IntStream.range(0, parts.length)
        .mapToDouble(k -> mass.factor(k, x, q2) * parts[k])
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 2, -0.002177800, -0.089810205",
    "0.4, 2, 0.000829279, 0.048297185",
    "0.7, 4, 0.005046761, 0.017216169"
  })
  void theFormulasGiveTheKnownValues(double x, double q2, double g1, double g2) {
    assertThat(known(G1, x, q2)).isCloseTo(g1, within(1e-9));
    assertThat(known(G2, x, q2)).isCloseTo(g2, within(1e-9));
    assertThat(known(FunctionOfX.XG1, x, q2)).isCloseTo(x * g1, within(1e-9));
    assertThat(known(FunctionOfX.XG2, x, q2)).isCloseTo(x * g2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 10})
  void theFormulasSatisfyTheExactRelations(double q2) {
    double massOverQ2 = NUCLEON_MASS * NUCLEON_MASS / q2;
    double end = 1 / (1 - massOverQ2);
    DoubleUnaryOperator nachtmannMoment =
        x -> {
          double xi = nachtmann(x, q2);
          return xi
              * xi
              * (2 * xi / x * known(G1, x, q2)
                  + 3 * (1 - xi * xi * massOverQ2 / 2) * known(G2, x, q2));
        };

    for (double x : new double[] {0.2, 0.8}) {
      double tail = integral(y -> known(G2, y, q2) / y, x, end);
      assertThat(known(G1, x, q2))
          .isCloseTo(4 * x * x * massOverQ2 * (known(G2, x, q2) - 2 * tail), within(1e-10));
    }
    assertThat(integral(x -> known(G2, x, q2), 0, end)).isCloseTo(0, within(1e-10));
    assertThat(integral(nachtmannMoment, 0, end))
        .isCloseTo(2 * integral(z -> z * z * d(z), 0, 1), within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.7})
  void thePartsAreIntegralsOfTheMasslessG2(double xi) {
    double i0 = integral(y -> G2.at(UP, y).of(INPUT), xi, 1) / xi;
    double i1 = i0 - integral(y -> G2.at(UP, y).of(INPUT) / y, xi, 1);

    assertThat(TargetMass.parts().get(1).at(UP, xi).of(INPUT)).isCloseTo(i0, within(2e-5 / xi));
    assertThat(TargetMass.parts().get(2).at(UP, xi).of(INPUT)).isCloseTo(i1, within(2e-5 / xi));
  }

  @ParameterizedTest
  @CsvSource({"0.0101, 1", "0.4, 2", "1, 1.5"})
  void anObservableIsTheSumOfItsParts(double x, double q2) {
    for (FunctionOfX f : FunctionOfX.all()) {
      f.targetMass()
          .ifPresent(
              mass -> {
                double sum = 0;
                for (int k = 0; k < 3; k++) {
                  sum +=
                      mass.factor(k, x, q2)
                          * TargetMass.parts().get(k).at(UP, nachtmann(x, q2)).of(INPUT);
                }
                assertThat(f.withTargetMass(UP, x, Scale.ofQ2(q2)).of(INPUT))
                    .isCloseTo(sum, within(1e-9));
                assertThat(f.withTargetMass(UP, x, Scale.ofQ2(1e16)).of(INPUT))
                    .isCloseTo(f.at(UP, x).of(INPUT), within(1e-9));
              });
    }
    assertThat(G1.at(UP, x).of(INPUT)).isZero();
  }

  @Test
  void aBinIsTheIntegralOfItsCurve() {
    Scale scale = Scale.ofQ2(2);
    DoubleUnaryOperator g2 = x -> G2.withTargetMass(UP, x, scale).of(INPUT);

    assertThat(Observables.g2BinWithTargetMass(UP, 0.7, 1, scale).of(INPUT))
        .isCloseTo(integral(g2, 0.7, 1) / 0.3, within(1e-6));
    assertThat(Observables.d2BinWithTargetMass(UP, 0.7, 1, scale).of(INPUT))
        .isCloseTo(3 * integral(x -> x * x * g2.applyAsDouble(x), 0.7, 1), within(1e-6));
  }

  @Test
  void theAsymmetriesHaveTheKnownValues() {
    Scale scale = Scale.ofQ2(3);
    Asymmetry perpendicular = Asymmetry.perpendicular(0.4, scale, 0.3, 0.2, 5.9);

    assertThat(Asymmetry.a1(0.4, scale, 0.3).of(0.1, -0.04)).isCloseTo(0.358360007, within(1e-9));
    assertThat(Asymmetry.a2(0.4, scale, 0.3).of(0.1, -0.04)).isCloseTo(0.086648728, within(1e-9));
    assertThat(Asymmetry.parallel(0.4, scale, 0.3, 0.2, 5.9).of(0.1, -0.04))
        .isCloseTo(0.281558501, within(1e-9));
    assertThat(perpendicular.of(0.1, -0.04)).isCloseTo(-0.006156450, within(1e-9));
    assertThat(perpendicular.twist3(UP).of(INPUT))
        .isCloseTo(perpendicular.of(0, G2.at(UP, 0.4).of(INPUT)), within(1e-12));
    assertThat(perpendicular.twist3WithTargetMass(UP).of(INPUT))
        .isCloseTo(
            perpendicular.of(
                G1.withTargetMass(UP, 0.4, scale).of(INPUT),
                G2.withTargetMass(UP, 0.4, scale).of(INPUT)),
            within(1e-11));
  }

  @Test
  void whatCannotBeIsRefused() {
    Scale scale = Scale.ofQ2(3);
    Observable g2 = G2.withTargetMass(UP, 0.01, scale);

    assertThatThrownBy(() -> g2.check(COMPACT)).hasMessageContainingAll("xi", "rho_min");
    assertThatThrownBy(() -> Observables.g2BinWithTargetMass(UP, 0.01, 0.2, scale).check(COMPACT))
        .hasMessageContainingAll("xi", "rho_min");
    assertThatThrownBy(() -> g2.times(2).plus(G2.withTargetMass(UP, 0.3, Scale.ofQ2(4))))
        .hasMessageContaining("different scales");
    assertThatThrownBy(() -> FunctionOfX.GT.withTargetMass(UP, 0.3, scale))
        .hasMessageContaining("doesn't enter gt");
    assertThatThrownBy(() -> Asymmetry.a1(0.4, scale, 0)).hasMessageContaining("F1 = 0");
    assertThatThrownBy(() -> Asymmetry.a2(1.1, scale, 1)).hasMessageContaining("x = 1.1");
    assertThatThrownBy(() -> Asymmetry.parallel(0.4, scale, 1, -1, 6))
        .hasMessageContaining("R = -1");
    // y is 0.9995 for the last, but the beam would have to scatter by more than 180 degrees.
    for (double beam : new double[] {3, 0, -6, Double.NaN, 4}) {
      assertThatThrownBy(() -> Asymmetry.perpendicular(0.4, scale, 1, 0.2, beam))
          .hasMessageContaining("above 4.17");
    }
  }
}
