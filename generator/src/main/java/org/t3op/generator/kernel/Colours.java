package org.t3op.generator.kernel;

/** The colour factors. In the large-Nc limit every written 1/Nc is 0. */
public record Colours(double nc, double inverseNc) {
  public static Colours of(boolean largeNc) {
    return new Colours(3, largeNc ? 0 : 1.0 / 3);
  }

  /** CF = (Nc² − 1)/(2 Nc). */
  double cf() {
    return (nc - inverseNc) / 2;
  }

  /** b0 = 11 Nc/3 − 2 nf/3. */
  public double b0(int nf) {
    return (11 * nc - 2 * nf) / 3;
  }
}
