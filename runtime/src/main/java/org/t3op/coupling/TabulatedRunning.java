package org.t3op.coupling;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.t3op.BadInputException;
import org.t3op.internal.Remedy;
import org.t3op.internal.Rounded;

/**
 * A table of αs, interpolated as LHAPDF does: by cubic Hermite polynomials in ln Q². The slope at a
 * knot is the mean of the slopes of the chords that end there. A repeated knot has no chord between
 * its two copies, so each side of it is a grid of its own.
 */
final class TabulatedRunning implements Running {
  private final String source;
  private final double[] q2s;
  private final double[] values;
  private final List<Cubic> cubics;

  /** Just beyond the first and the last knot, which may have been printed with rounding. */
  private final double lowestForgiven;

  private final double highestForgiven;

  /** αs between two knots, with s = 0 to 1 linear in ln Q². The slopes are per unit of s. */
  private record Cubic(
      double lowQ2, double highQ2, double low, double high, double lowSlope, double highSlope) {

    double at(double q2) {
      double s = Math.log(q2 / lowQ2) / Math.log(highQ2 / lowQ2);
      double r = 1 - s;
      return r * r * (low * (1 + 2 * s) + lowSlope * s)
          + s * s * (high * (1 + 2 * r) - highSlope * r);
    }

    /** ∫ αs d ln Q², by Simpson's rule, which is exact for a cubic. */
    double integral(double fromQ2, double toQ2) {
      double middle = Math.sqrt(fromQ2) * Math.sqrt(toQ2);
      return Math.log(toQ2 / fromQ2) * (at(fromQ2) + 4 * at(middle) + at(toQ2)) / 6;
    }

    /** A cubic stays within the range of its Bézier control points. */
    boolean isSurelyPositive() {
      return low + lowSlope / 3 > 0 && high - highSlope / 3 > 0;
    }
  }

  /** From knots that never fall, and of which at least two differ. Keeps the arrays. */
  TabulatedRunning(
      String source, double[] q2s, double[] values, double lowestForgiven, double highestForgiven) {
    this.lowestForgiven = lowestForgiven;
    this.highestForgiven = highestForgiven;
    this.source = source;
    this.q2s = q2s;
    this.values = values;
    this.cubics =
        IntStream.range(0, q2s.length).filter(this::hasChord).mapToObj(this::cubic).toList();
  }

  @Override
  public double alphaS(Scale scale) {
    double q2 = scale.q2();
    for (int i = 0; i < q2s.length; i++) {
      if (Scale.coincide(q2, q2s[i])) {
        return values[isRepeated(i) && scale.isPast(q2s[i]) ? i + 1 : i];
      }
    }
    for (Cubic cubic : cubics) {
      if (cubic.lowQ2 < q2 && q2 < cubic.highQ2) {
        return checked(cubic).at(q2);
      }
    }
    if (lowestForgiven <= q2 && q2 <= highestForgiven) {
      Cubic first = cubics.get(0);
      Cubic last = cubics.get(cubics.size() - 1);
      return q2 < q2s[0]
          ? values[0] + first.at(q2) - first.low
          : values[values.length - 1] + last.at(q2) - last.high;
    }
    throw new BadInputException(
        "%s is outside the alpha_s table of %s; choose a Q2 from %s to %s GeV^2%s"
            .formatted(
                scale,
                source,
                Rounded.lowerLimit(q2s[0]),
                Rounded.upperLimit(highestQ2()),
                q2 < q2s[0] ? ", or " + Remedy.EXTRAPOLATE : ""));
  }

  @Override
  public double time(int flavours, double lowQ2, double highQ2) {
    double belowFirst = Math.max(0, Math.log(Math.min(highQ2, q2s[0]) / lowQ2));
    double aboveLast = Math.max(0, Math.log(highQ2 / Math.max(lowQ2, highestQ2())));
    double integral = belowFirst * values[0] + aboveLast * values[values.length - 1];
    for (Cubic cubic : cubics) {
      double from = Math.max(lowQ2, cubic.lowQ2);
      double to = Math.min(highQ2, cubic.highQ2);
      if (from < to && !Scale.coincide(from, to)) {
        integral += checked(cubic).integral(from, to);
      }
    }
    return integral / (2 * Math.PI);
  }

  boolean covers(double q2) {
    return q2s[0] < q2 && q2 < highestQ2();
  }

  /** αs, if the table has a value there. */
  Optional<Double> valueWithin(double q2) {
    return cubics.stream()
        .filter(cubic -> cubic.lowQ2 <= q2 && q2 <= cubic.highQ2)
        .map(cubic -> cubic.at(q2))
        .findFirst();
  }

  /** The table, continued below its first knot by the power of Q² through its first two. */
  Running extrapolated() {
    int next = isRepeated(0) ? 2 : 1;
    double power = Math.log(values[next] / values[0]) / Math.log(q2s[next] / q2s[0]);
    return new ExtrapolatedRunning(this, q2s[0], values[0], power);
  }

  double highestQ2() {
    return q2s[q2s.length - 1];
  }

  List<Double> repeatedQ2s() {
    return IntStream.range(0, q2s.length).filter(this::isRepeated).mapToObj(i -> q2s[i]).toList();
  }

  /** The checksum identifies the table in a description that has to stay short. */
  @Override
  public String toString() {
    var bytes = ByteBuffer.allocate(2 * q2s.length * Double.BYTES);
    bytes.asDoubleBuffer().put(q2s).put(values);
    var checksum = new CRC32C();
    checksum.update(bytes);
    return "%s knots from Q2 = %s to %s GeV^2 with CRC32C %08x"
        .formatted(
            q2s.length, Rounded.asTyped(q2s[0]), Rounded.asTyped(highestQ2()), checksum.getValue());
  }

  private Cubic checked(Cubic cubic) {
    if (!cubic.isSurelyPositive()) {
      throw new BadInputException(
          ("the alpha_s table of %s is too steep to interpolate from Q2 = %s to %s GeV^2; check the"
                  + " values there, or avoid those scales")
              .formatted(
                  source, Rounded.upperLimit(cubic.lowQ2), Rounded.lowerLimit(cubic.highQ2)));
    }
    return cubic;
  }

  private Cubic cubic(int i) {
    return new Cubic(
        q2s[i], q2s[i + 1], values[i], values[i + 1], slope(i) * width(i), slope(i + 1) * width(i));
  }

  private double slope(int knot) {
    return IntStream.of(knot - 1, knot)
        .filter(this::hasChord)
        .mapToDouble(i -> (values[i + 1] - values[i]) / width(i))
        .average()
        .orElseThrow();
  }

  private double width(int i) {
    return Math.log(q2s[i + 1] / q2s[i]);
  }

  private boolean hasChord(int i) {
    return i >= 0 && i + 1 < q2s.length && q2s[i] < q2s[i + 1];
  }

  private boolean isRepeated(int i) {
    return i + 1 < q2s.length && q2s[i] == q2s[i + 1];
  }
}
