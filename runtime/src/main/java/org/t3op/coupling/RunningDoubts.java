package org.t3op.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.t3op.internal.Rounded;

/** Tests whether values of αs at rising scales run as in QCD. */
final class RunningDoubts {
  private static final double RISE = 1.01;

  /** Up to this αs, 1/αs rises by 0.56 to 0.95 per unit of ln Q², for any nf and order. */
  private static final double WEAK_COUPLING = 0.35;

  private static final double TYPICAL_SLOPE = 0.66;

  /** A user's function is tried at this many scales, Q² = 1, 2, 4, … GeV². */
  private static final int TRIED_SCALES = 15;

  private final double[] qs;
  private final double[] values;

  RunningDoubts(double[] qs, double[] values) {
    this.qs = qs;
    this.values = values;
  }

  /** The doubts about a user's own function, which need not have a value at every scale. */
  static Doubts ofFunction(Running running, Thresholds thresholds) {
    return (OptionalInt kernelFlavours) -> {
      List<String> warnings = new ArrayList<>();
      tried(running)
          .finding()
          .ifPresent(
              finding ->
                  warnings.add(
                      ("the coupling's function is not QCD's: %s. It must take Q2 in GeV^2, and"
                              + " give alpha_s, not alpha_s/(4 pi).")
                          .formatted(finding)));
      ParameterDoubts.unsquared(thresholds).ifPresent(warnings::add);
      return warnings;
    };
  }

  private static RunningDoubts tried(Running running) {
    DoubleStream.Builder qs = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < TRIED_SCALES; i++) {
      double q2 = Math.pow(2, i);
      try {
        values.add(running.alphaS(Scale.ofQ2(q2)));
      } catch (RuntimeException outsideItsRange) {
        continue;
      }
      qs.add(Math.sqrt(q2));
    }
    return new RunningDoubts(qs.build().toArray(), values.build().toArray());
  }

  Optional<String> finding() {
    for (int i = 0; i + 1 < qs.length; i++) {
      if (qs[i] < qs[i + 1] && values[i + 1] > values[i] * RISE) {
        return Optional.of(
            "alpha_s rises from Q = %s to %s"
                .formatted(Rounded.toDigits(qs[i], 6), Rounded.toDigits(qs[i + 1], 6)));
      }
    }
    return runsAtHalfPace() || pace() > 1.65
        ? Optional.of(
            "alpha_s runs %s times as fast as in QCD".formatted(Rounded.toDigits(pace(), 1)))
        : Optional.empty();
  }

  /** As it does if Q² stands where Q belongs. */
  boolean runsAtHalfPace() {
    return 0.4 < pace() && pace() < 0.72;
  }

  /** Relative to QCD's; NaN if the range of weak coupling is too short to tell. */
  private double pace() {
    int first = (int) DoubleStream.of(values).filter(value -> value > WEAK_COUPLING).count();
    int last = qs.length - 1;
    if (first >= last || qs[last] <= 3 * qs[first]) {
      return Double.NaN;
    }
    double slope = (1 / values[last] - 1 / values[first]) / (2 * Math.log(qs[last] / qs[first]));
    return slope / TYPICAL_SLOPE;
  }
}
