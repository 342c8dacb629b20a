package org.t3op.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.t3op.internal.Remedy;

/**
 * The usual slips with a coupling that is given by one value: thresholds that are left out, and Q
 * where Q² belongs.
 *
 * @param at the scale of that value
 * @param flavoursAreStated whether nf was chosen, and doesn't just follow from the thresholds
 */
record ParameterDoubts(Scale at, Thresholds thresholds, boolean flavoursAreStated)
    implements Doubts {
  /** The Q² in GeV² above which a value of αs is hardly ever quoted for nf = 3, and for nf = 4. */
  private static final List<Double> FAR_ABOVE_NEXT_QUARK = List.of(10.0, 100.0);

  @Override
  public List<String> warnings(OptionalInt kernelFlavours) {
    var warnings = new ArrayList<String>();
    List<Double> q2s = thresholds.q2s();
    if (!flavoursAreStated && q2s.size() < FAR_ABOVE_NEXT_QUARK.size()) {
      int nf = thresholds.highestFlavours();
      int kernels = kernelFlavours.orElse(nf);
      boolean kernelsDiffer = q2s.isEmpty() ? kernels != nf : kernels > nf;
      if (kernelsDiffer || at.q2() > FAR_ABOVE_NEXT_QUARK.get(q2s.size())) {
        warnings.add(
            "alpha_s has no %s, so it runs with %snf = %s from %s%s. If that is not meant, %s."
                .formatted(
                    q2s.isEmpty() ? "thresholds" : "bottom threshold",
                    q2s.isEmpty() ? "" : "at most ",
                    nf,
                    at,
                    kernelsDiffer ? ", while the kernels have nf = " + kernels : "",
                    Remedy.RUNNING_FLAVOURS));
      }
    }
    if (isWithin(at.q2(), 91, 91.3)) {
      warnings.add(
          "alpha_s is given at %s, which looks like the Z mass. Its square is 8315.18."
              .formatted(at));
    }
    unsquared(thresholds).ifPresent(warnings::add);
    return warnings;
  }

  static Optional<String> unsquared(Thresholds thresholds) {
    List<Double> q2s = thresholds.q2s();
    return q2s.size() > 1 && isWithin(q2s.get(0), 1, 2) && isWithin(q2s.get(1), 4, 5.2)
        ? Optional.of(
            "the thresholds at Q2 = %s GeV^2 look like the quarks' masses. Give their squares."
                .formatted(thresholds.roundedQ2s()))
        : Optional.empty();
  }

  private static boolean isWithin(double value, double low, double high) {
    return low <= value && value <= high;
  }
}
