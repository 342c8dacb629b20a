package org.t3op.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.t3op.coupling.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
  @Test
  void isAValue() {
    assertThat(Scale.ofQ(3))
        .isEqualTo(Scale.ofQ2(9))
        .hasSameHashCodeAs(Scale.ofQ2(9))
        .isNotEqualTo(Scale.ofQ2(3))
        .isNotEqualTo(Scale.ofQ(3).aboveThreshold())
        .hasToString("Q2 = 9.0 GeV^2");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -2, Double.NaN, Double.POSITIVE_INFINITY})
  void mustBePositiveAndFinite(double value) {
    assertRefused(() -> Scale.ofQ(value), "Q = " + value);
    assertRefused(() -> Scale.ofQ2(value), "Q2 = " + value);
  }

  @Test
  void meansTheLowerSideOfAThresholdUnlessTold() {
    Coupling coupling = Couplings.grv98Lo();
    for (double q2 : new double[] {1.4 * 1.4, 1.96, 1.96 + 1e-12}) {
      assertThat(coupling.flavours(Scale.ofQ2(q2))).isEqualTo(3);
      assertThat(coupling.flavours(Scale.ofQ2(q2).aboveThreshold())).isEqualTo(4);
    }
    assertThat(coupling.flavours(Scale.ofQ2(1.96 + 1e-11))).isEqualTo(4);
    assertThat(coupling.flavours(Scale.ofQ2(1.96 - 1e-11).aboveThreshold())).isEqualTo(3);
  }
}
