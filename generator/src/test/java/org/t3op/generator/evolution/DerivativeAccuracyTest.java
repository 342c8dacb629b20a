package org.t3op.generator.evolution;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Reference;
import org.t3op.generator.support.StatedErrors;
import org.t3op.generator.support.Tables;
import org.t3op.hexagon.Flavour;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;

/** The derivative in ln x of evolved functions, against that on the fine grid. */
@Tag("slow")
class DerivativeAccuracyTest {
  private static final List<String> MODELS = List.of("benchmark", "steep");
  private static final double[] X = {
    0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.1999, 0.2, 0.2499, 0.25, 0.32, 0.4, 0.5, 0.5499, 0.55,
    0.5999, 0.6, 0.7, 0.8, 0.9, 0.97
  };

  private static List<Correlators> evolved(Preset preset) {
    try (OperatorTable table = OperatorTable.open(Tables.preset(preset))) {
      return MODELS.stream()
          .map(
              model ->
                  new Reference(model, model, Reference.COUPLING, Scale.ofQ2(10)).evolvedBy(table))
          .toList();
    }
  }

  /** The worst error of x times the derivative, relative to its peak. */
  private static double error(
      FunctionOfX f, Correlators actual, Correlators expected, double xMax) {
    List<Combination> targets =
        new ArrayList<>(List.of(Combination.quark(Flavour.U), Combination.quark(Flavour.D)));
    if (f.hasAntiquarks()) {
      targets.add(Combination.antiquark(Flavour.U));
    }
    double worst = 0;
    double peak = 0;
    for (Combination target : targets) {
      for (double x : X) {
        Observable slope = f.at(target, x).derivativeInLnX().times(x);
        double truth = slope.of(expected);
        worst = Math.max(worst, x <= xMax ? Math.abs(slope.of(actual) - truth) : 0);
        peak = Math.max(peak, Math.abs(truth));
      }
    }
    return worst / peak;
  }

  @Test
  void isAsStated() {
    List<Correlators> fine = evolved(Preset.FINE);
    for (Preset preset : List.of(Preset.COMPACT, Preset.STANDARD)) {
      List<Correlators> coarse = evolved(preset);
      for (double xMax : new double[] {0.9, 0.97}) {
        double worst = 0;
        for (FunctionOfX f : FunctionOfX.all()) {
          for (int i = 0; i < MODELS.size() && !f.needsTargetMass(); i++) {
            worst = Math.max(worst, error(f, coarse.get(i), fine.get(i), xMax));
          }
        }
        StatedErrors.checkBound("Derivatives", "`" + preset + "` | " + xMax, worst);
      }
    }
  }
}
