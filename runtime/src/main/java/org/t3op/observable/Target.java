package org.t3op.observable;

import org.t3op.hexagon.Flavour;

/** What g2 and its integrals are measured on: a nucleon, or one flavour without its charge. */
public enum Target {
  /** Σ e_q² over the flavours. */
  PROTON,
  /** The proton with u and d exchanged. */
  NEUTRON,
  /** The mean of the proton and the neutron. */
  DEUTERON,
  /** The up quark alone. */
  UP,
  /** The down quark alone. */
  DOWN,
  /** The strange quark alone. */
  STRANGE,
  /** The charm quark alone. */
  CHARM,
  /** The bottom quark alone. */
  BOTTOM,
  /** The top quark alone. */
  TOP;

  double weight(Flavour flavour) {
    return switch (this) {
      case PROTON -> chargeSquared(flavour);
      case NEUTRON ->
          chargeSquared(
              flavour == Flavour.U ? Flavour.D : flavour == Flavour.D ? Flavour.U : flavour);
      case DEUTERON -> (PROTON.weight(flavour) + NEUTRON.weight(flavour)) / 2;
      case UP -> flavour == Flavour.U ? 1 : 0;
      case DOWN -> flavour == Flavour.D ? 1 : 0;
      case STRANGE -> flavour == Flavour.S ? 1 : 0;
      case CHARM -> flavour == Flavour.C ? 1 : 0;
      case BOTTOM -> flavour == Flavour.B ? 1 : 0;
      case TOP -> flavour == Flavour.T ? 1 : 0;
    };
  }

  private static double chargeSquared(Flavour flavour) {
    return switch (flavour) {
      case U, C, T -> 4.0 / 9;
      case D, S, B -> 1.0 / 9;
    };
  }
}
