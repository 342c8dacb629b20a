package org.t3op.evolution;

import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.observable.Observable;

/**
 * One term of a {@link Sum}: a factor times an observable at a scale. Immutable.
 *
 * @param observable what is evaluated
 * @param scale where it is evaluated
 * @param factor a finite number
 * @param isDerivative whether the term is d/d ln Q² of that; see {@link #derivative()}
 */
public record Term(Observable observable, Scale scale, double factor, boolean isDerivative) {
  /**
   * Checks the parts.
   *
   * @param observable what is evaluated
   * @param scale where it is evaluated
   * @param factor a finite number
   * @param isDerivative whether the term is d/d ln Q² of that
   * @throws BadInputException if the factor is not finite, or the observable belongs to another
   *     scale
   */
  public Term {
    if (!Double.isFinite(factor)) {
      throw new BadInputException("A factor can't be " + factor + ". Give a finite number.");
    }
    Scale own = observable.scale().orElse(scale);
    if (own.q2() != scale.q2()) {
      throw new BadInputException(
          "%s was made for %s, and is wrong at %s. Make one for each scale."
              .formatted(observable, own, scale));
    }
  }

  /**
   * A multiple of an observable's value.
   *
   * @param observable what is evaluated
   * @param scale where it is evaluated
   * @param factor a finite number
   */
  public Term(Observable observable, Scale scale, double factor) {
    this(observable, scale, factor, /* isDerivative= */ false);
  }

  /**
   * {@return d/d ln Q² of this term, with the factor held constant} It is −αs/(2π) H on the evolved
   * functions, plus the {@link Observable#explicitDerivativeInLnQ2} of a target's mass. At a
   * threshold, H has the flavours of the side that the {@link Scale} means.
   *
   * @throws BadInputException if this term is a derivative already
   */
  public Term derivative() {
    if (isDerivative) {
      throw new BadInputException("There is no second derivative in ln Q2. Take only one.");
    }
    return new Term(observable, scale, factor, /* isDerivative= */ true);
  }
}
