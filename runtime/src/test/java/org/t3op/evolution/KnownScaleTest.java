package org.t3op.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.t3op.hexagon.Correlator.T_U;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;

class KnownScaleTest {
  private static final Path TABLE =
      Path.of("src/test/resources/org/t3op/evolution/format-2/packed.h5");
  private static final Scale ONE = Scale.ofQ2(1);
  private static final Scale FOUR = Scale.ofQ2(4);
  private static final Scale NINE = Scale.ofQ2(9);

  private static Coupling lo() {
    return Couplings.oneLoop(0.3, Scale.ofQ2(3), Scale.ofQ(1.4));
  }

  @Test
  void evolvedFunctionsGoOnFromTheirScaleWithTheirCoupling() {
    try (OperatorTable table = OperatorTable.open(TABLE)) {
      Correlators model =
          Correlators.on(table.grid())
              .set(T_U, (x1, x2, x3) -> (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3))
              .build();
      Correlators halfway = table.evolve(model, lo(), ONE, FOUR);

      assertThat(
              List.of(
                  halfway,
                  table.evolution(lo(), ONE, FOUR).apply(model),
                  table.evolveOver(model, lo(), ONE, ONE, NINE).at(FOUR)))
          .allSatisfy(
              evolved -> {
                assertThat(evolved.scale()).contains(FOUR);
                assertThat(evolved.coupling()).contains(lo());
              });
      assertThat(table.evolve(halfway, NINE).toVector())
          .containsExactly(table.evolve(halfway, lo(), FOUR, NINE).toVector());
      assertThatThrownBy(() -> table.evolve(model, NINE)).isInstanceOf(BadInputException.class);
      assertThat(table.warnings(halfway, lo(), FOUR, List.of(NINE)))
          .noneMatch(warning -> warning.contains("was evolved"));
      assertThat(table.warnings(halfway, lo().withQ2Factor(2), ONE, List.of(NINE)))
          .anyMatch(warning -> warning.contains("was evolved to"))
          .anyMatch(warning -> warning.contains("was evolved with"));
    }
  }
}
