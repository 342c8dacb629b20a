package org.t3op.internal.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.internal.Rounded;

/**
 * Warns when evolved functions are used at another scale, or with another coupling, than theirs.
 */
public final class Contradictions {
  /** Forgives a scale that was typed with six digits. */
  private static final double SAME_SCALE = 1e-5;

  private Contradictions() {}

  /** What is not known contradicts nothing. */
  public static List<String> of(
      Optional<Scale> knownScale,
      Optional<Coupling> knownCoupling,
      double usedQ2,
      Optional<Coupling> usedCoupling) {
    List<String> warnings = new ArrayList<>();
    if (knownScale.isPresent() && Math.abs(knownScale.get().q2() / usedQ2 - 1) > SAME_SCALE) {
      warnings.add(
          ("the input was evolved to %s, but is now taken to be at %s GeV^2. Give the input that"
                  + " it came from, or start from its scale.")
              .formatted(knownScale.get(), Rounded.asTyped(usedQ2)));
    }
    if (knownCoupling.isPresent()
        && usedCoupling.isPresent()
        && !knownCoupling.equals(usedCoupling)) {
      warnings.add(
          ("the input was evolved with (%s), but now goes on with (%s). If that is not meant, give"
                  + " the same coupling.")
              .formatted(knownCoupling.get(), usedCoupling.get()));
    }
    return warnings;
  }
}
