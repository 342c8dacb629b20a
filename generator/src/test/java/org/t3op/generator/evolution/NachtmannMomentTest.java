package org.t3op.generator.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Reference;
import org.t3op.generator.support.Tables;
import org.t3op.internal.integral.GaussRule;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;
import org.t3op.observable.TargetMass;

/** The Nachtmann moment takes the target's mass out of g1 and g2 again, and leaves d2. */
class NachtmannMomentTest {
  private static final Combination PROTON = Combination.of(Target.PROTON);
  private static final Scale SCALE = Scale.ofQ2(3);

  /** The moment runs beyond x = 1, where there is no observable, but there are its parts. */
  private static double value(FunctionOfX f, double x, Correlators evolved) {
    if (x <= 1) {
      return f.withTargetMass(PROTON, x, SCALE).of(evolved);
    }
    double xi = TargetMass.nachtmann(x, SCALE.q2());
    TargetMass mass = f.targetMass().orElseThrow();
    return IntStream.range(0, 3)
        .mapToDouble(
            k ->
                mass.factor(k, x, SCALE.q2())
                    * TargetMass.parts().get(k).at(PROTON, xi).of(evolved))
        .sum();
  }

  @Test
  void ofAnEvolvedInputIsD2() {
    Correlators evolved;
    try (OperatorTable table = OperatorTable.open(Tables.preset(Preset.COMPACT))) {
      evolved = new Reference("", "light-cone", Reference.COUPLING, SCALE).evolvedBy(table);
    }
    double massOverQ2 = Math.pow(TargetMass.NUCLEON_MASS, 2) / SCALE.q2();
    double[] moment = {0};
    new GaussRule(12)
        .integrate(
            0.0101,
            1 / (1 - massOverQ2),
            new double[] {0.1, 0.3, 0.6, 1},
            (x, weight) -> {
              double xi = TargetMass.nachtmann(x, SCALE.q2());
              double g1 = value(FunctionOfX.G1, x, evolved);
              double g2 = value(FunctionOfX.G2, x, evolved);
              moment[0] +=
                  weight * xi * xi * (2 * xi / x * g1 + 3 * (1 - xi * xi * massOverQ2 / 2) * g2);
            });

    assertThat(moment[0]).isCloseTo(Observables.d2(PROTON).of(evolved), withinPercentage(0.1));
  }
}
