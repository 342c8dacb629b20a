package org.t3op.app.data;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.message.Spelling;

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

  /**
   * Shares the assignments out among the files. A column that is given once holds for all files. If
   * it is given several times, each holds for the files that were named since the one before.
   */
  static List<List<Assignment>> forEachFile(List<Assignment> all, int files, Reporter reporter) {
    List<List<Assignment>> byFile =
        Stream.<List<Assignment>>generate(ArrayList::new).limit(files).toList();
    for (List<Assignment> rivals :
        all.stream()
            .collect(groupingBy(Assignment::column, LinkedHashMap::new, toList()))
            .values()) {
      if (rivals.size() == 1) {
        warnIfBetweenFiles(rivals.get(0), files, reporter);
        byFile.forEach(ofFile -> ofFile.addAll(rivals));
      } else {
        shareOut(rivals, byFile);
      }
    }
    return byFile;
  }

  private static void warnIfBetweenFiles(Assignment only, int files, Reporter reporter) {
    if (only.isValue() && only.filesBefore() > 0 && only.filesBefore() < files) {
      reporter.warn(
          "%s holds for the files after it too. Set %s again after them to give them their own."
              .formatted(only, only.name()));
    }
  }

  private static void shareOut(List<Assignment> rivals, List<List<Assignment>> byFile) {
    int from = 0;
    for (Assignment rival : rivals) {
      if (rival.filesBefore() == from) {
        throw new BadInputException(
            "%s is given more than once, and %s follows no file of its own. Give it once for all files, or once after each file."
                .formatted(rival.column(), rival));
      }
      byFile.subList(from, rival.filesBefore()).forEach(ofFile -> ofFile.add(rival));
      from = rival.filesBefore();
    }
  }

  @Override
  public String toString() {
    return Spelling.option(isValue ? "--set" : "--column", name, text);
  }
}
