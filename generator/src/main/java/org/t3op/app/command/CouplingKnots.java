package org.t3op.app.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;

/** Chooses scales between which cubics in ln Q² follow a coupling to about 1e-9. */
final class CouplingKnots {
  /** In ln Q². Above FAR_Q2 the running is so slow that one knot of FAR_STRIDE is enough. */
  private static final double SPACING = 1.0 / 128;

  private static final double FAR_Q2 = 1e10;
  private static final int FAR_STRIDE = 16;

  /** Towards a pole, knots crowd so that αs changes by at most this factor from one to the next. */
  private static final double STEEPEST = 1.005;

  private static final double NARROWEST_SPACING = 1e-7;
  private static final double STRONGEST = 100;
  private static final double USUAL_Q2 = 10;

  private final Coupling coupling;

  CouplingKnots(Coupling coupling) {
    this.coupling = coupling;
  }

  /** Rising knots over the part of these scales' range in which the coupling has values. */
  List<Scale> within(List<Scale> scales) {
    DoubleSummaryStatistics range = scales.stream().mapToDouble(Scale::q2).summaryStatistics();
    List<Double> even = even(range.getMin(), range.getMax());
    int middle =
        IntStream.range(0, even.size())
            .filter(i -> hasValue(even.get(i)))
            .boxed()
            .min(Comparator.comparing(i -> Math.abs(Math.log(even.get(i) / USUAL_Q2))))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The coupling has no value from Q2 = %s to %s GeV^2. Choose other scales."
                            .formatted(range.getMin(), range.getMax())));
    double low = reach(even, middle, -1);
    double high = reach(even, middle, 1);
    double gap = 1 + SPACING / 4;
    List<Scale> knots = new ArrayList<>(List.of(Scale.ofQ2(low)));
    even.stream().filter(q2 -> low * gap < q2 && q2 * gap < high).forEach(q2 -> extend(knots, q2));
    extend(knots, high);
    return knots;
  }

  private static List<Double> even(double low, double high) {
    List<Double> q2s = new ArrayList<>();
    for (double q2 = low; q2 < high; q2 *= Math.exp(SPACING * (q2 < FAR_Q2 ? 1 : FAR_STRIDE))) {
      q2s.add(q2);
    }
    q2s.add(high);
    return q2s;
  }

  /** The last Q² with a value, on the way from one of the scales in one direction. */
  private double reach(List<Double> q2s, int start, int direction) {
    double good = q2s.get(start);
    for (int i = start; 0 <= i && i < q2s.size(); i += direction) {
      if (!hasValue(q2s.get(i))) {
        return lastWithValue(good, q2s.get(i));
      }
      good = q2s.get(i);
    }
    return good;
  }

  private double lastWithValue(double good, double bad) {
    double middle = (good + bad) / 2;
    if (middle == good || middle == bad) {
      return good;
    }
    return hasValue(middle) ? lastWithValue(middle, bad) : lastWithValue(good, middle);
  }

  private boolean hasValue(double q2) {
    try {
      return coupling.alphaS(Scale.ofQ2(q2)) <= STRONGEST;
    } catch (BadInputException outsideItsRange) {
      return false;
    }
  }

  private void extend(List<Scale> knots, double q2) {
    Scale last = knots.get(knots.size() - 1);
    Scale next = Scale.ofQ2(q2);
    if (coupling.alphaS(last) > STEEPEST * coupling.alphaS(next)
        && Math.log(q2 / last.q2()) > NARROWEST_SPACING) {
      extend(knots, Math.sqrt(last.q2()) * Math.sqrt(q2));
      extend(knots, q2);
    } else if (q2 > last.q2()) {
      knots.add(next);
    }
  }
}
