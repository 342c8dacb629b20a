package org.t3op.coupling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.t3op.internal.Rounded;

/**
 * Checks the αs table of an .info file against all else that the file states, and against QCD. The
 * values of Λ are left out: the programs that write real sets fill them with constants.
 */
final class LhapdfDoubts {
  private static final List<String> QUARKS = List.of("Charm", "Bottom", "Top");
  private static final double Z_MASS = 91.1876;

  /** Relative. Rounding and interpolation stay well below it. */
  private static final double TOLERANCE = 0.01;

  private final InfoFile info;
  private final TabulatedRunning table;
  private final List<String> findings = new ArrayList<>();
  private boolean knotsLookSquared;

  LhapdfDoubts(InfoFile info, TabulatedRunning table, double[] q2s, double[] values) {
    this.info = info;
    this.table = table;
    double[] qs = DoubleStream.of(q2s).map(Math::sqrt).toArray();
    checkValue("AlphaS_MZ", info.number("MZ").orElse(Z_MASS));
    info.number("AlphaS_MassReference").ifPresent(q -> checkValue("AlphaS_Reference", q));
    checkEnd("QMin", "first", qs[0]);
    checkEnd("QMax", "last", qs[qs.length - 1]);
    QUARKS.forEach(this::checkThreshold);
    // A bare table may be any function; that of a parton set claims to be QCD's.
    if (!info.integers("Flavors").isEmpty() || !info.integers("AlphaS_OrderQCD").isEmpty()) {
      checkRunning(new RunningDoubts(qs, values));
    }
  }

  boolean knotsLookSquared() {
    return knotsLookSquared;
  }

  /** All that was found, as what follows the file's name in a message. */
  Optional<String> summary() {
    String remedy =
        knotsLookSquared
            ? "The knots look squared: AlphaS_Qs must hold Q in GeV, not Q2."
            : "Check the file: alpha_s comes from AlphaS_Qs and AlphaS_Vals alone.";
    return findings.isEmpty()
        ? Optional.empty()
        : Optional.of("contradicts itself: %s. %s".formatted(String.join("; ", findings), remedy));
  }

  private void checkValue(String key, double q) {
    Optional<Double> stated = info.number(key);
    Optional<Double> found = table.valueWithin(q * q);
    if (stated.isPresent() && found.isPresent() && !agrees(found.get(), stated.get())) {
      findings.add(
          "%s is %s, but the table gives %s at Q = %s GeV"
              .formatted(key, stated.get(), Rounded.toDigits(found.get(), 4), q));
      knotsLookSquared |=
          table.valueWithin(Math.pow(q, 4)).filter(v -> agrees(v, stated.get())).isPresent();
    }
  }

  /** A table may well reach beyond its set's range, or not fill it; only a square is telling. */
  private void checkEnd(String key, String end, double knot) {
    if (info.number(key).filter(q -> isSquare(knot, q)).isPresent()) {
      findings.add("the %s knot, %s, is the square of %s".formatted(end, shown(knot), key));
      knotsLookSquared = true;
    }
  }

  private void checkThreshold(String quark) {
    double mass = mass(quark);
    double threshold = info.number("Threshold" + quark).orElse(Double.NaN);
    double[] strayKnots =
        table.repeatedQ2s().stream()
            .mapToDouble(Math::sqrt)
            .filter(knot -> QUARKS.stream().noneMatch(any -> isClose(knot, mass(any))))
            .toArray();
    for (double knot : strayKnots) {
      if (isSquare(knot, mass)) {
        findings.add("the repeated knot %s is the square of M%s".formatted(shown(knot), quark));
        knotsLookSquared = true;
      } else if (isSquare(mass, knot)) {
        findings.add("M%s is the square of the repeated knot %s".formatted(quark, shown(knot)));
      }
    }
    if (isSquare(threshold, mass) && !knotsLookSquared) {
      findings.add("Threshold%s is the square of M%s".formatted(quark, quark));
    }
    if (quark.equals("Bottom") && 16 <= mass && mass <= 27 && table.repeatedQ2s().isEmpty()) {
      findings.add("MBottom is %s, which looks like a mass squared".formatted(mass));
    }
  }

  private double mass(String quark) {
    return info.number("M" + quark).orElse(Double.NaN);
  }

  private void checkRunning(RunningDoubts running) {
    running.finding().ifPresent(findings::add);
    knotsLookSquared |= running.runsAtHalfPace();
  }

  /** A value that is stated with few digits may be off by half of the last one. */
  private static boolean agrees(double found, double stated) {
    double lastDigit = Math.min(BigDecimal.valueOf(stated).ulp().doubleValue(), 0.01);
    return isClose(found, stated) || Math.abs(found - stated) <= lastDigit / 2;
  }

  private static boolean isSquare(double square, double root) {
    return isClose(square, root * root) && Math.abs(root - 1) > 5 * TOLERANCE;
  }

  private static boolean isClose(double value, double other) {
    return Math.abs(value / other - 1) <= TOLERANCE;
  }

  private static double shown(double knot) {
    return Rounded.asTyped(knot);
  }
}
