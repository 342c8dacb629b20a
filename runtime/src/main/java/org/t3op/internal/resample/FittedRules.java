package org.t3op.internal.resample;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.internal.resample.NodeRule.SingularFits;

/** Chooses the orders of the fits that give a node its value and its error. */
final class FittedRules {
  private static final int DEGREE = 4;
  private static final int LOWEST_DEGREE = 3;

  /** Most stencils stay below 3. Beside the origin they reach inside the innermost samples. */
  private static final double MAX_LEBESGUE = 60;

  /** A control is only compared with, so it may magnify the values' rounding more. */
  private static final double MAX_CONTROL_LEBESGUE = 3000;

  /** In steps: how far a singularity at the origin spoils a polynomial. */
  private static final double SINGULAR_RADIUS = 2;

  private FittedRules() {}

  /** Empty if the samples are too few for a stable cubic fit. */
  static Optional<NodeRule> at(Neighbourhood neighbourhood) {
    for (int degree = DEGREE; degree >= LOWEST_DEGREE; degree--) {
      Optional<Stencil> value = new LocalFit(degree, false, MAX_LEBESGUE).stencil(neighbourhood);
      if (value.isPresent()) {
        return withControls(neighbourhood, degree, value.get());
      }
    }
    return Optional.empty();
  }

  /**
   * The control is a better fit or, on a grid too coarse for that, a worse one, which overstates
   * the error. Beside the origin it is two degrees better, since the symmetries can cancel one.
   */
  private static Optional<NodeRule> withControls(Neighbourhood around, int degree, Stencil value) {
    boolean besideOrigin = around.stepsFromOrigin() < SINGULAR_RADIUS;
    SingularFits singular = besideOrigin ? singularFits(around, degree) : null;
    return firstControl(around, false, besideOrigin ? degree + 2 : degree + 1, degree + 1)
        .or(() -> firstControl(around, false, degree - 1, degree - 1))
        .map(control -> new NodeRule(value, control, singular));
  }

  /** On a grid too coarse for both, one fit stands for the two, and so is always trusted. */
  private static @Nullable SingularFits singularFits(Neighbourhood around, int degree) {
    return firstControl(around, true, degree + 1, 1)
        .map(
            worse ->
                new SingularFits(
                    firstControl(around, true, degree + 2, degree + 2).orElse(worse), worse))
        .orElse(null);
  }

  /** The stable fit of the highest degree in a range. */
  private static Optional<Stencil> firstControl(
      Neighbourhood around, boolean singular, int highest, int lowest) {
    Optional<Stencil> stencil = Optional.empty();
    for (int degree = highest; degree >= lowest && stencil.isEmpty(); degree--) {
      stencil = new LocalFit(degree, singular, MAX_CONTROL_LEBESGUE).stencil(around);
    }
    return stencil;
  }
}
