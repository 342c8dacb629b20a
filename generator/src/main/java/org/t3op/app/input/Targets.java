package org.t3op.app.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Typography;
import org.t3op.hexagon.Flavour;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Target;

/** Targets as users name them: p, anti-up, or a linear combination such as 0.86*n-0.056*p. */
public final class Targets {
  private static final Pattern ANTIQUARK = Pattern.compile("anti-?(.+)|(.+?)-?bar");

  private Targets() {}

  /** The target of a function of x, which decides what the letter d means. */
  public static Combination of(FunctionOfX function, String text) {
    return function.hasAntiquarks() ? combination(text) : ofG2(text);
  }

  /** For an observable of quarks, where the letter d is the down quark. */
  public static Combination combination(String text) {
    return new TargetParser(text, name -> named(name, Target.DOWN)).parse();
  }

  /** For g2 and its integrals. As in the column g2_d, the letter d is the deuteron. */
  public static Combination ofG2(String text) {
    TargetParser parser = new TargetParser(text, name -> named(name, Target.DEUTERON));
    Combination target = parser.parse();
    if (parser.names().contains("d") && parser.names().stream().anyMatch(Targets::isOtherQuark)) {
      throw new BadInputException(
          "In the target %s, d could be the deuteron or the quark. Write deuteron or down."
              .formatted(Typography.quoted(text)));
    }
    return target;
  }

  private static boolean isOtherQuark(String name) {
    return !name.equals("d") && flavour(name).isPresent();
  }

  private static Combination named(String name, Target letterD) {
    Matcher anti = ANTIQUARK.matcher(name);
    Optional<Combination> known =
        switch (name) {
          case "p", "proton" -> Optional.of(Combination.of(Target.PROTON));
          case "n", "neutron" -> Optional.of(Combination.of(Target.NEUTRON));
          case "deuteron" -> Optional.of(Combination.of(Target.DEUTERON));
          case "d" -> Optional.of(Combination.of(letterD));
          default ->
              anti.matches()
                  ? flavour(anti.group(anti.group(1) == null ? 2 : 1)).map(Combination::antiquark)
                  : flavour(name).map(Combination::quark);
        };
    return known.orElseThrow(
        () ->
            new BadInputException(
                Typography.quoted(name)
                    + " is not a target. Use p, n or deuteron; a flavour from up, down, strange,"
                    + " charm, bottom and top; anti-up and its like; or a sum such as"
                    + " 0.86*n-0.056*p."));
  }

  /** A flavour's word or its first letter. */
  private static Optional<Flavour> flavour(String name) {
    return Stream.of(Flavour.values())
        .filter(f -> name.equals(f.label()) || name.equals(Combination.quark(f).toString()))
        .findFirst();
  }
}
