package org.t3op.internal.symmetry;

/** The statement f(symmetry x) = sign · f(x). */
public record Relation(Symmetry symmetry, int sign) {
  public static Relation of(String arguments, int sign) {
    return new Relation(Symmetry.of(arguments), sign);
  }

  /** The relation as an equation for the named function. */
  public String describe(String function) {
    return function + symmetry + " = " + (sign < 0 ? "-" : "") + function + Symmetry.IDENTITY;
  }
}
