package org.t3op.observable;

import org.t3op.BadInputException;

/**
 * Nine of the functions of x, as an enum. It never gains a constant, so a switch over it stays
 * complete. {@link FunctionOfX} describes these and all the others.
 */
public enum Distribution {
  /** The Sivers function f1T⊥ at b → 0, with the sign of SIDIS: −π T(−x, 0, x). */
  SIVERS(FunctionOfX.SIVERS),
  /** The worm-gear function g1T at b → 0. */
  G1T(FunctionOfX.G1T),
  /** The distribution gT. */
  GT(FunctionOfX.GT),
  /** The Boer-Mulders function h1⊥ at b → 0, with the sign of SIDIS: π E(−x, 0, x). */
  BOER_MULDERS(FunctionOfX.BOER_MULDERS),
  /** The worm-gear function h1L⊥ at b → 0. */
  H1L(FunctionOfX.H1L),
  /** The distribution hL. */
  HL(FunctionOfX.HL),
  /** The distribution e, without its δ(x) and mass terms. */
  E(FunctionOfX.E),
  /** The structure function g2. For one flavour it is the mean of gT of quark and antiquark. */
  G2(FunctionOfX.G2),
  /** x times g2. */
  XG2(FunctionOfX.XG2);

  // A FunctionOfX is immutable.
  @SuppressWarnings("ImmutableEnumChecker")
  private final FunctionOfX function;

  Distribution(FunctionOfX function) {
    this.function = function;
  }

  /** {@return its full description} */
  public FunctionOfX function() {
    return function;
  }

  /** {@return the name in a list of observables, such as boer-mulders} */
  public String label() {
    return function.label();
  }

  /**
   * {@return whether the targets are quarks and antiquarks} Those of g2 and x g2 are nucleons and
   * quarks instead.
   */
  public boolean hasAntiquarks() {
    return function.hasAntiquarks();
  }

  /**
   * {@return the value of this distribution at one x}
   *
   * @param target a combination of what {@link #hasAntiquarks} allows
   * @param x the momentum fraction, from the grid's ρ_min to 1
   * @throws BadInputException if the distribution has no such target, or x is not in (0, 1]
   */
  public Observable at(Combination target, double x) {
    return function.at(target, x);
  }
}
