package org.t3op.hexagon;

/** The quark flavours, in the order in which they become active. */
public enum Flavour {
  /** Up. */
  U,
  /** Down. */
  D,
  /** Strange. */
  S,
  /** Charm. */
  C,
  /** Bottom. */
  B,
  /** Top. */
  T;

  /** {@return the letter that ends a function's name, such as the u of T_u} */
  public String label() {
    return String.valueOf(Character.toLowerCase(name().charAt(0)));
  }

  /**
   * {@return whether this is one of the nf lightest flavours}
   *
   * @param nf the number of active flavours
   */
  @SuppressWarnings("EnumOrdinal") // The order is the physics.
  public boolean isActive(int nf) {
    return ordinal() < nf;
  }
}
