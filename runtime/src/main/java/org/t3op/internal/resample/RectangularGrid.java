package org.t3op.internal.resample;

import static org.t3op.internal.resample.Samples.NONE;

import java.util.Optional;
import org.t3op.hexagon.Point;

/** Points at the crossings (i, j) of an x1 axis and an x2 axis. Crossings may be empty. */
record RectangularGrid(Axis first, Axis second, Samples.Placement placement, double rhoMin) {
  /** A quarter of the hexagon fills a fifth of the square; scattered points fill far less. */
  private static final int MAX_CROSSINGS_A_POINT = 16;

  /** Empty if the points are scattered. */
  static Optional<RectangularGrid> match(Samples samples, double rhoMin) {
    Axis first = samples.firstAxis();
    Axis second = samples.secondAxis();
    long crossings = (long) first.size() * second.size();
    if (crossings > Math.min(Integer.MAX_VALUE, (long) MAX_CROSSINGS_A_POINT * samples.size())) {
      return Optional.empty();
    }
    Samples.Placement placement =
        samples.place(
            (int) crossings,
            sample -> {
              Point point = samples.point(sample);
              return first.floor(point.x1()) * second.size() + second.floor(point.x2());
            });
    return Optional.of(new RectangularGrid(first, second, placement, rhoMin));
  }

  Point point(int i, int j) {
    return new Point(first.value(i), second.value(j));
  }

  /** The sample at a crossing, or NONE; the indices may lie beyond the axes. */
  int sampleAt(int i, int j) {
    return contains(i, j) ? placement.sampleAt(i * second.size() + j) : NONE;
  }

  private boolean contains(int i, int j) {
    return i >= 0 && i < first.size() && j >= 0 && j < second.size();
  }

  /** Whether a crossing has no value although the table needs one there. */
  boolean lacks(int i, int j) {
    return contains(i, j) && sampleAt(i, j) == NONE && Rounding.isNeeded(point(i, j), rhoMin);
  }

  /** Whether a point is a crossing, within rounding. */
  boolean isCrossing(Point point) {
    int i = first.nearest(point.x1());
    int j = second.nearest(point.x2());
    return Rounding.coincide(point, point(i, j));
  }

  /** The sample that lies at a point, within rounding, or NONE. */
  int sampleAt(Point point) {
    return isCrossing(point)
        ? sampleAt(first.nearest(point.x1()), second.nearest(point.x2()))
        : NONE;
  }

  /** Whether a point lies between the axes' ends, or about a step beyond. */
  boolean reaches(Point point) {
    return first.reaches(point.x1()) && second.reaches(point.x2());
  }

  @Override
  public String toString() {
    return "x1 has " + first + ", and x2 has " + second;
  }
}
