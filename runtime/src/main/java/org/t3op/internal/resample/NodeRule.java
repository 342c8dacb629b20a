package org.t3op.internal.resample;

import org.jspecify.annotations.Nullable;

/**
 * How one node gets its value, and the second opinions that measure its error.
 *
 * @param value gives the value
 * @param control a fit of another order
 * @param singular only beside the origin
 */
record NodeRule(Stencil value, Stencil control, @Nullable SingularFits singular) {
  /** Fits of two orders that allow for terms like √ρ, which all polynomials miss alike. */
  record SingularFits(Stencil better, Stencil worse) {}

  static NodeRule exact(Stencil stencil) {
    return new NodeRule(stencil, stencil, null);
  }
}
