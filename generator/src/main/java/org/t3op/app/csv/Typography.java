package org.t3op.app.csv;

import java.util.regex.Pattern;
import org.t3op.BadInputException;
import org.t3op.internal.Code;

/** The characters that pasted text brings along, and how a message shows a user's text. */
public final class Typography {
  /** The minus sign, the en dash, and the hyphens that a word processor puts for a minus. */
  private static final String MINUS_SIGNS = "\u2212\u2013\u2010\u2011\u2012\uFE63\uFF0D";

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV|DIV/0!|NAME\\?|(?:VALUE|NUM|REF|NULL|WERT|ZAHL|BEZUG)!)");

  private static final int MAX_SHOWN_LENGTH = 60;

  private Typography() {}

  /** Whether this is a space of any width, or a tab. A line end is not. */
  public static boolean isBlank(char c) {
    if (c < 0x80) {
      return c <= ' ' && c != '\n';
    }
    return Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** The text with an ASCII space for each blank, and an ASCII minus for each minus sign. */
  public static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (isBlank(chars[i])) {
        chars[i] = ' ';
      } else if (chars[i] >= 0x80 && MINUS_SIGNS.indexOf(chars[i]) >= 0) {
        chars[i] = '-';
      }
    }
    return new String(chars);
  }

  /** The part of a line before its # comment, as {@link #plain} text. */
  public static String withoutComment(String line) {
    int comment = line.indexOf('#');
    return plain(startsComment(line, comment) ? line.substring(0, comment) : line);
  }

  /** A spreadsheet's failed cell starts with # too, and must not vanish as a comment. */
  static boolean startsComment(String text, int offset) {
    return text.startsWith("#", offset)
        && !SPREADSHEET_ERROR.matcher(text).region(offset, text.length()).lookingAt();
  }

  /** A user's text in quotes, on one line and short enough for a message. */
  public static String quoted(String text) {
    return quoted(text, MAX_SHOWN_LENGTH);
  }

  static String quoted(String text, int maxLength) {
    String shown = text.length() > maxLength ? text.substring(0, maxLength) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** A refusal that starts with "FILE, line N: ". */
  public static BadInputException refusal(Object file, int line, String causeAndRemedy) {
    return Code.DATA.refusal(atLine(file, line, causeAndRemedy));
  }

  /** A message that starts with "FILE, line N: ". */
  public static String atLine(Object file, int line, String message) {
    return file + ", line " + line + ": " + message;
  }
}
