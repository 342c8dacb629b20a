package org.t3op.app.lhapdf;

import java.util.List;
import java.util.Locale;
import org.t3op.BadInputException;
import org.t3op.app.lhapdf.Subgrid.Knot;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.internal.Rounded;
import org.t3op.observable.FunctionOfX;

/** The text of a set's .info file, which is YAML. */
final class SetInfo {
  private static final List<String> HEAVY_QUARKS = List.of("Charm", "Bottom", "Top");
  private static final int PROTON = 2212;
  private static final double Z_MASS = 91.1876;
  private static final int DIGITS = 10;

  private final StringBuilder text = new StringBuilder();

  private SetInfo() {}

  /** The origin is a sentence on where the numbers come from. */
  static String of(FunctionOfX function, String origin, SetLayout layout, int members) {
    SetInfo info = new SetInfo();
    info.add("SetDesc", quoted(meaning(function) + " " + origin));
    info.add(
        "SetIndex", 0); // The set has no number in LHAPDF's register, but NeoPDF needs the key.
    info.add("Authors", quoted("a user of t3op"));
    info.add("Reference", quoted("made with t3op"));
    info.add("Format", "lhagrid1");
    info.add("DataVersion", 1);
    info.add("NumMembers", members);
    if (members > 1) {
      info.add("ErrorType", "replicas");
    }
    info.add("Particle", PROTON);
    info.add("Flavors", layout.partons());
    info.add("OrderQCD", 0);
    info.add("FlavorScheme", layout.thresholds().isEmpty() ? "fixed" : "variable");
    info.add("NumFlavors", layout.flavours());
    info.add("ForcePositive", 0);
    info.add("Interpolator", "logcubic");
    info.add("Extrapolator", "error");
    info.add("XMin", layout.xs()[0]);
    info.add("XMax", 1);
    info.add("QMin", layout.lowestQ());
    info.add("QMax", layout.highestQ());
    info.addCoupling(layout.coupling(), layout.alphaSKnots());
    return info.text.toString();
  }

  private void addCoupling(Coupling coupling, List<Knot> knots) {
    List<Scale> thresholds = coupling.thresholds();
    for (int i = 0; i < thresholds.size(); i++) {
      add("M" + HEAVY_QUARKS.get(i), Rounded.asTyped(Math.sqrt(thresholds.get(i).q2())));
    }
    addValueAtZ(coupling);
    coupling.loops().ifPresent(loops -> add("AlphaS_OrderQCD", loops - 1));
    add("AlphaS_Type", "ipol");
    add("AlphaS_Qs", knots.stream().map(Knot::q).toList());
    add(
        "AlphaS_Vals",
        knots.stream()
            .map(knot -> Rounded.toDigits(coupling.alphaS(knot.scale()), DIGITS))
            .toList());
  }

  private void addValueAtZ(Coupling coupling) {
    try {
      add("AlphaS_MZ", Rounded.asTyped(coupling.alphaS(Scale.ofQ(Z_MASS))));
      add("MZ", Z_MASS);
    } catch (BadInputException itsTableEndsBelow) {
      // Any value would be made up.
    }
  }

  private static String meaning(FunctionOfX function) {
    return ("x f(x, Q) of the proton's quarks and antiquarks, where f (%s) is %s. It is the twist-3"
            + " part alone, and not a parton density. The signs are those of the Trento conventions.")
        .formatted(function.label(), function.description());
  }

  /** Any text, as one YAML string on one line. NeoPDF would cut a member's file at any "---". */
  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    int previous = 0;
    for (int code : text.codePoints().toArray()) {
      boolean isPlain =
          code >= ' '
              && code <= '~'
              && code != '"'
              && code != '\\'
              && (code != '-' || previous != '-');
      quoted.append(
          isPlain ? Character.toString(code) : String.format(Locale.ROOT, "\\U%08x", code));
      previous = code;
    }
    return quoted.append('"').toString();
  }

  private void add(String key, Object value) {
    text.append(key).append(": ").append(value).append('\n');
  }
}
