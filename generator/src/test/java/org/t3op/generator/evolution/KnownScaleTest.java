package org.t3op.generator.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.evolution.DataPoint;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.support.Tables;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** Evolved functions know their scale and coupling, and the tables use that. */
class KnownScaleTest {
  private static final Coupling NLO = Couplings.grv98Nlo();
  private static final Scale FIRST = Scale.ofQ2(1);
  private static final Scale SECOND = Scale.ofQ2(1.5);
  private static final Scale THIRD = Scale.ofQ2(10);

  @AutoClose private final OperatorTable table = OperatorTable.open(Tables.tiny());
  private final Correlators input = Inputs.random(table.grid(), 3, 1);
  private final Correlators evolved = table.evolve(input, NLO, FIRST, SECOND);

  @Test
  void theyEvolveFurtherFromThere() {
    assertThat(table.evolve(evolved, THIRD).toVector())
        .isEqualTo(table.evolve(evolved, NLO, SECOND, THIRD).toVector());
    assertThat(table.evolution(NLO, FIRST, THIRD).apply(input).scale()).contains(THIRD);
    assertThatThrownBy(() -> table.evolve(input, THIRD)).hasMessageContaining("know no scale");
  }

  @Test
  void anotherScaleOrCouplingGetsAWarning() {
    List<DataPoint> d2 = List.of(new DataPoint(Observables.d2(Target.PROTON), THIRD));
    FoldedTable otherwise = table.fold(Couplings.grv98Lo(), FIRST, d2);

    assertThat(table.warnings(evolved, NLO, FIRST, List.of(THIRD)))
        .anyMatch(warning -> warning.contains("was evolved to Q2 = 1.5"));
    assertThat(otherwise.warnings(evolved))
        .filteredOn(warning -> warning.contains("was evolved"))
        .hasSize(2);
    assertThat(table.fold(NLO, SECOND, d2).warnings(evolved))
        .noneMatch(warning -> warning.contains("was evolved"));
  }
}
