package org.t3op.hexagon;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The name of a twist-3 correlation function. All are dimensionless. The chiral-even ones come in
 * two bases: T, DT and T3F±, which most papers use, and S± and F±, which have definite C-parity.
 */
public enum Correlator {
  /** T of the up quark. */
  T_U("T", Flavour.U),
  /** T of the down quark. */
  T_D("T", Flavour.D),
  /** T of the strange quark. */
  T_S("T", Flavour.S),
  /** T of the charm quark. */
  T_C("T", Flavour.C),
  /** T of the bottom quark. */
  T_B("T", Flavour.B),
  /** T of the top quark. */
  T_T("T", Flavour.T),
  /** ΔT of the up quark. */
  DT_U("DT", Flavour.U),
  /** ΔT of the down quark. */
  DT_D("DT", Flavour.D),
  /** ΔT of the strange quark. */
  DT_S("DT", Flavour.S),
  /** ΔT of the charm quark. */
  DT_C("DT", Flavour.C),
  /** ΔT of the bottom quark. */
  DT_B("DT", Flavour.B),
  /** ΔT of the top quark. */
  DT_T("DT", Flavour.T),
  /** S+ of the up quark. */
  S_PLUS_U("S+", Flavour.U),
  /** S+ of the down quark. */
  S_PLUS_D("S+", Flavour.D),
  /** S+ of the strange quark. */
  S_PLUS_S("S+", Flavour.S),
  /** S+ of the charm quark. */
  S_PLUS_C("S+", Flavour.C),
  /** S+ of the bottom quark. */
  S_PLUS_B("S+", Flavour.B),
  /** S+ of the top quark. */
  S_PLUS_T("S+", Flavour.T),
  /** S− of the up quark. */
  S_MINUS_U("S-", Flavour.U),
  /** S− of the down quark. */
  S_MINUS_D("S-", Flavour.D),
  /** S− of the strange quark. */
  S_MINUS_S("S-", Flavour.S),
  /** S− of the charm quark. */
  S_MINUS_C("S-", Flavour.C),
  /** S− of the bottom quark. */
  S_MINUS_B("S-", Flavour.B),
  /** S− of the top quark. */
  S_MINUS_T("S-", Flavour.T),
  /** Chiral-odd E of the up quark. */
  E_U("E", Flavour.U),
  /** Chiral-odd E of the down quark. */
  E_D("E", Flavour.D),
  /** Chiral-odd E of the strange quark. */
  E_S("E", Flavour.S),
  /** Chiral-odd E of the charm quark. */
  E_C("E", Flavour.C),
  /** Chiral-odd E of the bottom quark. */
  E_B("E", Flavour.B),
  /** Chiral-odd E of the top quark. */
  E_T("E", Flavour.T),
  /** Chiral-odd H of the up quark. */
  H_U("H", Flavour.U),
  /** Chiral-odd H of the down quark. */
  H_D("H", Flavour.D),
  /** Chiral-odd H of the strange quark. */
  H_S("H", Flavour.S),
  /** Chiral-odd H of the charm quark. */
  H_C("H", Flavour.C),
  /** Chiral-odd H of the bottom quark. */
  H_B("H", Flavour.B),
  /** Chiral-odd H of the top quark. */
  H_T("H", Flavour.T),
  /** The C-even three-gluon function of the T basis. */
  T3F_PLUS("T3F+", null),
  /** The C-odd three-gluon function of the T basis. */
  T3F_MINUS("T3F-", null),
  /** The C-even three-gluon function of the S basis. */
  F_PLUS("F+", null),
  /** The C-odd three-gluon function of the S basis. */
  F_MINUS("F-", null);

  private final String label;
  private final @Nullable Flavour flavour;

  Correlator(String stem, @Nullable Flavour flavour) {
    this.label = flavour == null ? stem : stem + "_" + flavour.label();
    this.flavour = flavour;
  }

  /** {@return the name in files and on the command line, such as DT_u or T3F+} */
  public String label() {
    return label;
  }

  /** {@return the quark's flavour, or nothing for a three-gluon function} */
  public Optional<Flavour> flavour() {
    return Optional.ofNullable(flavour);
  }

  /**
   * {@return whether this is a gluon function, or one of the nf lightest flavours}
   *
   * @param nf the number of active flavours
   */
  public boolean isActive(int nf) {
    return flavour == null || flavour.isActive(nf);
  }

  /**
   * {@return the function with this label in any letter case, if there is one}
   *
   * @param label a name such as DT_u or T3F+
   */
  public static Optional<Correlator> labelled(String label) {
    for (Correlator function : values()) {
      if (function.label.equalsIgnoreCase(label)) {
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }
}
