package org.t3op.internal.symmetry;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;

/** The functions that differ only in flavour, and the symmetries that they share. */
public enum Family {
  T,
  DT,
  S_PLUS,
  S_MINUS,
  E,
  H,
  T3F_PLUS,
  T3F_MINUS,
  F_PLUS,
  F_MINUS;

  private static final Map<Correlator, Family> FAMILIES = new EnumMap<>(Correlator.class);

  static {
    for (Family family : values()) {
      family.members().forEach(member -> FAMILIES.put(member, family));
    }
  }

  public static Family of(Correlator function) {
    return Objects.requireNonNull(FAMILIES.get(function));
  }

  /** S+ or S−, for a C-parity of +1 or −1. */
  public static Family quark(int parity) {
    return parity > 0 ? S_PLUS : S_MINUS;
  }

  /** F+ or F−, for a C-parity of +1 or −1. */
  public static Family gluon(int parity) {
    return parity > 0 ? F_PLUS : F_MINUS;
  }

  /** The relations commute, and each is its own inverse. */
  public List<Relation> relations() {
    return switch (this) {
      case T, E -> List.of(Relation.of("-321", 1));
      case DT, H -> List.of(Relation.of("-321", -1));
      case S_PLUS -> List.of(Relation.of("-123", 1));
      case S_MINUS -> List.of(Relation.of("-123", -1));
      case T3F_PLUS -> List.of(Relation.of("-321", 1), Relation.of("321", -1));
      case T3F_MINUS -> List.of(Relation.of("-321", 1), Relation.of("321", 1));
      case F_PLUS -> List.of(Relation.of("-123", -1), Relation.of("132", -1));
      case F_MINUS -> List.of(Relation.of("-123", 1), Relation.of("132", 1));
    };
  }

  public boolean isGluon() {
    return this == T3F_PLUS || this == T3F_MINUS || this == F_PLUS || this == F_MINUS;
  }

  public boolean isChiralOdd() {
    return this == E || this == H;
  }

  /** Whether this is in the T basis, which is converted to the S basis before it evolves. */
  public boolean isInTBasis() {
    return this == T || this == DT || this == T3F_PLUS || this == T3F_MINUS;
  }

  /** The function of this family for a flavour; gluons ignore it. */
  public Correlator member(Flavour flavour) {
    return Correlator.valueOf(isGluon() ? name() : name() + "_" + flavour.name());
  }

  /** The member that has the flavour of another function. */
  public Correlator partnerOf(Correlator function) {
    return member(function.flavour().orElse(Flavour.U));
  }

  public List<Correlator> members() {
    return List.of(Flavour.values()).stream().map(this::member).distinct().toList();
  }
}
