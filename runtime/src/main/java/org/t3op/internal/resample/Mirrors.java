package org.t3op.internal.resample;

import java.util.ArrayList;
import java.util.List;
import org.t3op.hexagon.Point;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;
import org.t3op.internal.symmetry.Symmetry;

/** A function's relations with all their products. Each is its own inverse; the first is 1. */
record Mirrors(List<Relation> all) {
  static final Mirrors NONE = new Mirrors(List.of(new Relation(Symmetry.IDENTITY, 1)));

  static Mirrors of(Family family) {
    List<Relation> all = new ArrayList<>(NONE.all);
    for (Relation relation : family.relations()) {
      for (Relation earlier : List.copyOf(all)) {
        all.add(product(relation, earlier));
      }
    }
    return new Mirrors(List.copyOf(all));
  }

  private static Relation product(Relation a, Relation b) {
    Symmetry outer = a.symmetry();
    Symmetry inner = b.symmetry();
    int[] order = {inner.first(), inner.second(), 6 - inner.first() - inner.second()};
    return new Relation(
        new Symmetry(
            outer.sign() * inner.sign(), order[outer.first() - 1], order[outer.second() - 1]),
        a.sign() * b.sign());
  }

  /** Whether the function is its own negative at a point. */
  boolean forceZeroAt(Point point) {
    for (Relation mirror : all) {
      if (mirror.sign() < 0 && Rounding.coincide(point, mirror.symmetry().apply(point))) {
        return true;
      }
    }
    return false;
  }
}
