package org.t3op.app.data;

import java.util.List;
import java.util.Locale;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.internal.Spelling;

/**
 * One --column NAME=SOURCE or --set NAME=VALUE.
 *
 * @param text the source or the value
 * @param filesBefore how many data files were named before it
 */
public record Assignment(boolean isValue, String name, String text, int filesBefore) {
  public static Assignment column(String typed, int filesBefore) {
    List<String> sides = sides("--column", typed, "x", "X");
    return new Assignment(/* isValue= */ false, sides.get(0), sides.get(1), filesBefore);
  }

  public static Assignment value(String typed, int filesBefore) {
    List<String> sides = sides("--set", typed, "target", "p");
    return new Assignment(/* isValue= */ true, sides.get(0), sides.get(1), filesBefore);
  }

  /** The name in lower case, and what follows the first = sign. */
  static List<String> sides(String option, String typed, String key, String value) {
    String[] sides = typed.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new BadInputException(
          "%s needs a word on each side, as in %s."
              .formatted(Spelling.option(option, typed), Spelling.option(option, key, value)));
    }
    return List.of(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip());
  }

  /** Q in GeV stands for the column q2. */
  boolean isQ() {
    return name.equals("q");
  }

  /** The column that gets its cells from this. */
  String column() {
    return isQ() ? "q2" : name;
  }

  void requireOneOf(List<String> names) {
    if (!names.contains(name)) {
      throw new BadInputException(
          "In %s, %s is none of %s. Name one of them.%s"
              .formatted(
                  this, name, String.join(", ", names), Suggestions.didYouMean(name, names)));
    }
  }

  @Override
  public String toString() {
    return Spelling.option(isValue ? "--set" : "--column", name, text);
  }
}
