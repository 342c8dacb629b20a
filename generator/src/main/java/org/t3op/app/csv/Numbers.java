package org.t3op.app.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.t3op.BadInputException;

/** Numbers as people, Fortran and Mathematica write them. */
public final class Numbers {
  /** An unsigned number: 1.5, 1.5e-3, 1.5D-03, or Mathematica's 1.5`20.*^-3. */
  public static final Pattern UNSIGNED =
      Pattern.compile(
          "(?<mantissa>\\d++\\.?+\\d*+|\\.\\d++)(?:``?+\\d*+\\.?+\\d*+)?"
              + "(?:(?:[eEdDqQ]|\\*\\^)(?<exponent>[+-]?\\d++))?");

  /** Fortran drops the letter from an exponent of three digits: 1.5-103. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("(?<mantissa>\\d*+\\.\\d++)(?<exponent>[+-][1-3]\\d\\d)");

  private static final Pattern POWER_OF_TEN =
      Pattern.compile("(?<mantissa>\\d++\\.?+\\d*+) ?[*\u00D7] ?10\\^(?<exponent>[+-]?\\d++)");

  /** Mathematica exports exact coordinates as fractions. */
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,15})/([1-9]\\d{0,14})");

  static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity|indeterminate|complexinfinity)");

  /** What HEPData, R, pandas, databases and spreadsheets write where there is no value. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-\u2212\u2013\u2014]{0,3}|[+-]?nan|na|#?n/a|<na>|null|none");

  private Numbers() {}

  /** Whether a cell says that it has no value. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** A number as any program reads it, in its own spelling if that will do; other text as it is. */
  public static String plainlySpelled(String text) {
    boolean isPlain = hasOnlyPlainCharacters(text) && !BARE_EXPONENT.matcher(text).find();
    return isPlain || !isNumber(text) ? text : String.valueOf(valueOrNaN(text));
  }

  /** The finite number that the text spells with a decimal point. */
  public static double parse(String text) {
    double value = valueOrNaN(text);
    if (!Double.isFinite(value)) {
      throw new BadInputException(whyNot(text));
    }
    return value;
  }

  /** Whether the text is spelled as a number, even one that is too large. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(valueOrNaN(text));
  }

  static double valueOrNaN(String text) {
    if (!hasDigit(text)) {
      return Double.NaN;
    }
    if (hasOnlyPlainCharacters(text)) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException e) {
        return unusualValueOrNaN(text);
      }
    }
    return unusualValueOrNaN(Typography.plain(text).strip());
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  /** Keeps Java's own spellings (1d, 1f, 0x1p3, NaN) from its parser. */
  private static boolean hasOnlyPlainCharacters(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return false;
      }
    }
    return true;
  }

  private static double unusualValueOrNaN(String text) {
    boolean negative = text.startsWith("-");
    double size = unsignedValueOrNaN(negative || text.startsWith("+") ? text.substring(1) : text);
    return negative ? -size : size;
  }

  private static double unsignedValueOrNaN(String text) {
    Matcher number = UNSIGNED.matcher(text);
    if (number.matches()
        || number.usePattern(BARE_EXPONENT).matches()
        || number.usePattern(POWER_OF_TEN).matches()) {
      String exponent = number.group("exponent");
      return Double.parseDouble(number.group("mantissa") + "e" + (exponent == null ? 0 : exponent));
    }
    return number.usePattern(FRACTION).matches()
        ? Double.parseDouble(number.group(1)) / Double.parseDouble(number.group(2))
        : Double.NaN;
  }

  private static String whyNot(String text) {
    String shown = Typography.quoted(text);
    if (text.isBlank()) {
      return "a number is missing. Write one, such as 0 or 1.5e-3.";
    }
    if (isNumber(text)) {
      return shown + " is too large. Keep numbers below 1e308.";
    }
    if (NOT_FINITE.matcher(Typography.plain(text).strip()).matches()) {
      return shown + " is not finite. Give a finite number.";
    }
    if (isNumber(text.replace(',', '.'))) {
      return shown + " has a comma. Write it with a decimal point and no thousands separator.";
    }
    return shown + " is not a number. Write it like 0.25 or 1.5e-3.";
  }
}
