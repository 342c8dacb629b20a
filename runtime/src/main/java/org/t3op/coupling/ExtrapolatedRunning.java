package org.t3op.coupling;

/** A table, and below its first knot LHAPDF's rule: αs = first × (Q²/firstQ2)^power. */
record ExtrapolatedRunning(Running table, double firstQ2, double first, double power)
    implements Running {

  @Override
  public double alphaS(Scale scale) {
    return scale.isPast(firstQ2) ? table.alphaS(scale) : below(scale.q2());
  }

  @Override
  public double time(int flavours, double lowQ2, double highQ2) {
    double width = Math.max(0, Math.log(Math.min(highQ2, firstQ2) / lowQ2));
    double integral = below(lowQ2) * (power == 0 ? width : Math.expm1(power * width) / power);
    return integral / (2 * Math.PI)
        + table.time(flavours, Math.max(lowQ2, firstQ2), Math.max(highQ2, firstQ2));
  }

  private double below(double q2) {
    return first * Math.pow(q2 / firstQ2, power);
  }
}
