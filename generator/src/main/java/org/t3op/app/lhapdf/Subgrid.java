package org.t3op.app.lhapdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.internal.Rounded;

/** The scales between two thresholds, which LHAPDF interpolates by themselves. */
record Subgrid(Scale low, Scale high) {
  /**
   * Knot k lies at k³/(k + EASING)² steps, so the steps grow smoothly from the lower end. A flavour
   * that starts from zero there is then followed relative to its own size.
   */
  private static final int EASING = 5;

  /** artemide takes knots within 0.001, in Q or in ln Q, for the two sides of a threshold. */
  private static final double SMALLEST_GAP = 1.05e-3;

  private static final int DIGITS = 7;

  /** A scale, and the Q in GeV that stands for it in a file. */
  record Knot(Scale scale, double q) {}

  /** Cuts a range at those of the thresholds that lie strictly inside it. */
  static List<Subgrid> between(Scale lowest, Scale highest, List<Scale> thresholds) {
    List<Subgrid> subgrids = new ArrayList<>();
    Scale low = lowest.aboveThreshold();
    for (Scale threshold : thresholds) {
      if (isBelow(low, threshold) && isBelow(threshold, highest)) {
        subgrids.add(new Subgrid(low, threshold));
        low = threshold.aboveThreshold();
      }
    }
    subgrids.add(new Subgrid(low, Scale.ofQ2(highest.q2())));
    return subgrids;
  }

  /** By more than a coupling puts down to rounding. */
  static boolean isBelow(Scale first, Scale second) {
    return first.q2() * (1 + 1e-12) < second.q2();
  }

  /** Knots that are about this far apart in the evolution time t, and closer at the two ends. */
  List<Knot> knots(Coupling coupling, double timeStep) {
    double time = coupling.segments(low, high).stream().mapToDouble(Segment::time).sum();
    double width = StrictMath.log(high.q2() / low.q2());
    int steps = Math.max(1, (int) Math.ceil(time / timeStep)) + 2 * EASING;
    // At one loop, 1/αs is linear in ln Q², and t in its logarithm.
    double fall = StrictMath.log(coupling.alphaS(low) / coupling.alphaS(high));
    DoubleStream wanted =
        Spacing.inner(steps, 0, 2)
            .map(share -> share * square(share * (steps + EASING) / (share * steps + EASING)))
            .map(
                share ->
                    fall == 0 ? share : StrictMath.expm1(share * fall) / StrictMath.expm1(fall))
            .map(share -> Math.sqrt(low.q2() * StrictMath.exp(share * width)));
    List<Double> inner = apart(wanted);
    List<Knot> knots = new ArrayList<>(List.of(new Knot(low, Math.sqrt(low.q2()))));
    (inner.size() < 2 ? thirds().boxed().toList() : inner)
        .forEach(q -> knots.add(new Knot(Scale.ofQ(q), q)));
    knots.add(new Knot(high, Math.sqrt(high.q2())));
    return knots;
  }

  /** Whether even the four knots that a cubic needs would be too close. */
  boolean isTooNarrow() {
    return apart(thirds()).size() < 2;
  }

  private DoubleStream thirds() {
    return DoubleStream.of(1 / 3.0, 2 / 3.0)
        .map(share -> Math.sqrt(low.q2() * StrictMath.pow(high.q2() / low.q2(), share)));
  }

  /** Those of the rising values of Q that keep their distance, from the ends as well. */
  private List<Double> apart(DoubleStream qs) {
    List<Double> kept = new ArrayList<>();
    double previous = Math.sqrt(low.q2());
    for (double q : qs.map(exact -> Rounded.toDigits(exact, DIGITS)).toArray()) {
      if (areApart(previous, q) && areApart(q, Math.sqrt(high.q2()))) {
        kept.add(q);
        previous = q;
      }
    }
    return kept;
  }

  private static boolean areApart(double lowerQ, double higherQ) {
    return higherQ - lowerQ > SMALLEST_GAP * Math.max(1, higherQ);
  }

  private static double square(double value) {
    return value * value;
  }
}
