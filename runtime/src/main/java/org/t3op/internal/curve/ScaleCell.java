package org.t3op.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;

/**
 * Scales with one nf, on one side of the input's, over which a curve is one polynomial in the
 * evolution time.
 */
record ScaleCell(Coupling coupling, Scale from, Scale lower, Scale upper) {
  /** Longer cells would need more coefficients than a value has time for. */
  private static final double LONGEST_TIME = 0.2;

  /** Over less time than this, nothing changes that single precision could hold. */
  private static final double SHORTEST_TIME = 1e-10;

  /** The cells of a range, which end at each threshold and at the input's scale. */
  static List<ScaleCell> over(Coupling coupling, Scale from, Scale lowest, Scale highest) {
    List<ScaleCell> cells = new ArrayList<>();
    Scale lower = lowest;
    for (Scale threshold : coupling.thresholds()) {
      int flavours = coupling.flavours(threshold);
      if (flavours == coupling.flavours(lower) && flavours < coupling.flavours(highest)) {
        new ScaleCell(coupling, from, lower, threshold).addTo(cells);
        lower = threshold.aboveThreshold();
      }
    }
    ScaleCell last = new ScaleCell(coupling, from, lower, highest);
    if (cells.isEmpty() || last.hasWidth()) {
      last.addTo(cells);
    }
    return cells;
  }

  private void addTo(List<ScaleCell> cells) {
    if (time(lower.q2()) < -SHORTEST_TIME && time(upper.q2()) > SHORTEST_TIME) {
      split(from, cells);
    } else if (duration() > LONGEST_TIME) {
      split(Scale.ofQ2(Math.sqrt(lower.q2()) * Math.sqrt(upper.q2())), cells);
    } else {
      cells.add(this);
    }
  }

  private void split(Scale middle, List<ScaleCell> cells) {
    new ScaleCell(coupling, from, lower, middle).addTo(cells);
    new ScaleCell(coupling, from, middle, upper).addTo(cells);
  }

  int flavours() {
    return coupling.flavours(lower);
  }

  /** The evolution to the lower end. That to any other scale differs only in its last time. */
  List<Segment> segments() {
    return coupling.segments(from, lower);
  }

  /** The time of the last segment of the evolution to a scale in the cell. */
  double time(double q2) {
    Scale plain = Scale.ofQ2(Math.max(lower.q2(), Math.min(upper.q2(), q2)));
    Scale scale = coupling.flavours(plain) < flavours() ? plain.aboveThreshold() : plain;
    List<Segment> segments = coupling.segments(from, scale);
    return segments.get(segments.size() - 1).time();
  }

  double duration() {
    return time(upper.q2()) - time(lower.q2());
  }

  boolean hasWidth() {
    return duration() > SHORTEST_TIME;
  }

  /**
   * The number of coefficients, with which the error is about that of a table's own interpolation
   * in time. Going down magnifies what is rough, and takes more of them.
   */
  int order() {
    boolean down = time(lower.q2()) < -SHORTEST_TIME;
    return hasWidth() ? 3 + (int) Math.ceil((down ? 17 : 8.5) * Math.sqrt(duration())) : 1;
  }

  /** The evolutions to the times at which the polynomial takes the curve's own values. */
  List<List<Segment>> pathsToKnots() {
    List<List<Segment>> paths = new ArrayList<>();
    for (int i = 0; i < order(); i++) {
      double time = time(lower.q2()) + duration() * Chebyshev.Knots.WITH_ENDS.share(i, order());
      List<Segment> path = new ArrayList<>(segments());
      path.set(path.size() - 1, new Segment(flavours(), time));
      paths.add(path);
    }
    return paths;
  }
}
