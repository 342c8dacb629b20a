package org.t3op.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.t3op.coupling.Scale;
import org.t3op.hexagon.Flavour;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Target;

/** Every release must get the recorded numbers from these folded curves. Never make them again. */
class RecordedCurvesTest {
  private static final Map<String, Combination> TARGETS =
      Map.of(
          "p", Combination.of(Target.PROTON),
          "up", Combination.quark(Flavour.U),
          "charm", Combination.quark(Flavour.C),
          "anti-down", Combination.antiquark(Flavour.D));

  @Test
  void foldedCurvesGiveTheRecordedNumbers() throws Exception {
    FoldedCurves curves = FoldedCurves.read(FormatVersionsTest.fixture("format-1/curves.h5"));
    PredictedCurves trial = curves.predict(FormatVersionsTest.benchmark(curves.grid()));
    List<Map<String, String>> rows = FormatVersionsTest.rows("format-1/curves.csv");

    assertThat(rows).hasSize(10);
    for (Map<String, String> row : rows) {
      String name = row.getOrDefault("observable", "");
      Combination target = TARGETS.get(row.get("target"));
      Scale scale = Scale.ofQ2(Double.parseDouble(row.get("q2")));
      double value =
          FunctionOfX.named(name)
              .map(f -> trial.curve(f, target).value(Double.parseDouble(row.get("x")), scale))
              .orElseGet(() -> trial.value(name, target, scale));
      assertThat(value).as("%s", row).isCloseTo(Double.parseDouble(row.get("value")), within(1e-9));
    }
  }
}
