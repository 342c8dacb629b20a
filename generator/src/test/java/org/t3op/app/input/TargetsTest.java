package org.t3op.app.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.t3op.BadInputException;
import org.t3op.hexagon.Flavour;
import org.t3op.observable.Combination;
import org.t3op.observable.Distribution;

class TargetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G2     | P                    | proton
          G2     | d                    | deuteron
          G2     | 2*d-p                | -proton + 2*deuteron
          G2     | up-down              | up - down
          G2     | 0.86*n-0.056*p       | -0.056*proton + 0.86*neutron
          G2     | 0.86 n − 5.6E-2 p    | -0.056*proton + 0.86*neutron
          G2     | '''-p+n'             | -proton + neutron
          G2     | (p+n)/2*(1-0.5)      | 0.25*proton + 0.25*neutron
          G2     | 5/18*(up+down)       | 0.277778*up + 0.277778*down
          G2     | 2d-1p                | -proton + 2*deuteron
          G2     | up-(down-s)*2        | up - 2*down + 2*strange
          SIVERS | u-d                  | up - down
          SIVERS | up-anti-up           | up - anti-up
          SIVERS | anti-d-ubar+antis    | -anti-up + anti-down + anti-strange
          """)
  void readsACombination(Distribution observable, String text, String meaning) {
    assertThat(Targets.of(observable.function(), text)).hasToString(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          up*down       | not linear
          1/p           | not linear
          up+1          | not linear
          up^2          | not a linear combination
          p n           | not a linear combination
          0,86*n        | not a linear combination
          sqrt(p)       | is not a target
          anti-p        | is not a target
          p/0           | divides by zero
          (p+n          | ends too early
          ''            | is empty
          100           | --define-target 100=p
          u-d           | Write deuteron or down
          1e300*1e300*p | finite
          """)
  void refusesAndNamesTheCause(String text, String cause) {
    assertThatThrownBy(() -> Targets.ofG2(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theFactorsKeepAllTheirDigits() {
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian() * 1e-5;
      Combination read = Targets.combination("%s*(up-anti-up)-%s*up".formatted(a, b));

      assertThat(read.quarkWeight(Flavour.U)).isCloseTo(a - b, within(1e-15));
      assertThat(read.antiquarkWeight(Flavour.U)).isEqualTo(-a);
    }
  }
}
