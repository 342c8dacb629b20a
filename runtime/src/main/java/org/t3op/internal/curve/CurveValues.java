package org.t3op.internal.curve;

import org.jspecify.annotations.Nullable;
import org.t3op.coupling.Scale;

/** What lies behind a curve. Thread-safe. */
public interface CurveValues {
  /**
   * Refuses what is out of range, and allocates nothing.
   *
   * @param scale the same as Q², if the caller has said which side of a threshold is meant
   */
  double at(double x, double q2, @Nullable Scale scale);
}
