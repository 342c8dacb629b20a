package org.t3op.generator.message;

import java.util.Optional;
import java.util.regex.Pattern;
import org.t3op.internal.Caller;

/**
 * How a message names an option of the program: as it is typed on the command line, or as Python's
 * keyword. The result depends on the current {@link Caller}, so it must not be kept in a constant.
 */
public final class Spelling {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w.,=/:+%@-]+");

  /** A caller that has keywords in place of options, as Python does. */
  public interface Keywords {
    String keyword(String option);
  }

  private Spelling() {}

  /** An option that takes a value; in Python, {@code name=}. */
  public static String option(String name) {
    return keyword(name).map(keyword -> keyword + "=").orElse(name);
  }

  /** An option that takes none; in Python, {@code name=True}. */
  public static String flag(String name) {
    return keyword(name).map(keyword -> keyword + "=True").orElse(name);
  }

  /** In Python, {@code name="text"} or {@code name=1e-5}. */
  public static String option(String name, Object value) {
    return either(name + " " + inShell(value.toString()), option(name) + inPython(value));
  }

  /** An option whose value is KEY=VALUE; in Python, {@code name={"key": "value"}}. */
  public static String option(String name, String key, Object value) {
    return either(
        name + " " + inShell(key + "=" + value),
        option(name) + "{" + inPython(key) + ": " + inPython(value) + "}");
  }

  /** For advice that differs by more than an option's name. */
  public static String either(String onCommandLine, String inPython) {
    return Caller.current() instanceof Keywords ? inPython : onCommandLine;
  }

  private static Optional<String> keyword(String option) {
    return Caller.current() instanceof Keywords python
        ? Optional.of(python.keyword(option))
        : Optional.empty();
  }

  private static String inShell(String text) {
    return SAFE_IN_A_SHELL.matcher(text).matches() ? text : "'" + text + "'";
  }

  private static String inPython(Object value) {
    String text = value.toString();
    String quote = text.contains("\"") ? "'" : "\"";
    return NUMBER.matcher(text).matches() ? text : quote + text + quote;
  }
}
