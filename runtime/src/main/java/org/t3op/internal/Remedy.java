package org.t3op.internal;

/** Advice that a Java program follows in one way, and the command line or Python in another. */
public enum Remedy {
  OVERWRITE("allow it to be overwritten"),
  SYMMETRIZE("keep its symmetric part with symmetrize()"),
  ABOVE_THRESHOLD("at its threshold, with Scale.aboveThreshold()"),
  RUNNING_FLAVOURS("give the thresholds, or choose its nf with Couplings.withoutThresholds"),
  NO_THRESHOLDS("for one nf at all scales, use Couplings.withoutThresholds"),
  EXTRAPOLATE("continue the table downwards with Couplings.lhapdfExtrapolated"),
  DEFAULT_SERIES("use a table that was generated with the default series and times"),
  MORE_FLAVOURS("Use a table that includes it"),
  SMALLER_X("use a table with a smaller rho_min");

  final String inJava;

  Remedy(String inJava) {
    this.inJava = inJava;
  }

  /** In the words of the current {@link Caller}, so it must not be kept in a constant. */
  @Override
  public String toString() {
    return Caller.current().wording(this);
  }
}
