package org.t3op.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.t3op.hexagon.Correlator.S_PLUS_D;
import static org.t3op.hexagon.Correlator.S_PLUS_U;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Segment;
import org.t3op.evolution.OperatorTable;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

class BundledTableTest {
  @Test
  void opensWhateverItsSettings() {
    try (OperatorTable table = BundledTable.open()) {
      assertThat(table.grid().nodes()).isNotEmpty();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "t3op.table", matches = "--preset compact")
  void isCompactAndEvolvesD2ExactlyForThreeToFiveFlavours() {
    double t = 0.1;
    try (OperatorTable table = BundledTable.open()) {
      assertThat(table.grid().nodes()).hasSize(2 * 552);
      Correlators nonSinglet =
          Correlators.on(table.grid())
              .set(S_PLUS_U, BundledTableTest::bump)
              .set(S_PLUS_D, (x1, x2, x3) -> -bump(x1, x2, x3))
              .build();
      for (int nf : List.of(3, 4, 5)) {
        assertThat(Observables.d2(Target.UP).of(table.evolve(nonSinglet, new Segment(nf, t))))
            .isCloseTo(47.0 / 160 * Math.exp(-77 * t / 18), withinPercentage(0.1));
      }
      Correlators up = Correlators.on(table.grid()).set(S_PLUS_U, BundledTableTest::bump).build();
      assertThatThrownBy(() -> table.evolve(up, new Segment(6, t)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("the bundled table.h5");
    }
  }

  private static double bump(double x1, double x2, double x3) {
    return (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3);
  }
}
