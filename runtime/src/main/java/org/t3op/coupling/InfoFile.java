package org.t3op.coupling;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.t3op.BadInputException;
import org.t3op.internal.io.TextFile;

/**
 * The entries of an LHAPDF .info file: flat YAML, whose values may run over several lines. Keys are
 * matched in any case, and only the entries that are asked for need to be well formed.
 */
final class InfoFile {
  private static final long MAX_BYTES = 1_000_000;
  private static final Pattern ENTRY = Pattern.compile("\\h*[\"']?(\\w+)[\"']?\\h*:(.*)");
  private static final Pattern COMMENT = Pattern.compile("(^|\\h)#.*");
  private static final Pattern DOCUMENT_MARK = Pattern.compile("(---|\\.\\.\\.)\\h*");
  private static final Pattern WORD = Pattern.compile("[\\[\\]]|[^\\[\\],\"'\\h]+");
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

  private final String source;
  private final String content;
  private final Map<String, List<Entry>> entries = new HashMap<>();

  /** A piece of a key's value, and the line that it is on. */
  record Word(String key, String text, int line) {}

  private record Entry(Word key, List<Word> words) {
    List<String> texts() {
      return words.stream().map(Word::text).toList();
    }
  }

  static InfoFile read(Path path) {
    return new InfoFile(path.toString(), TextFile.read(path, MAX_BYTES));
  }

  /** The source is what messages call the file. */
  InfoFile(String source, String content) {
    this.source = source;
    this.content = content;
    Entry current = null;
    int line = 0;
    // Python stores the file's bytes as they were saved, and all that matters in them is ASCII.
    for (String raw : content.replaceAll("[\\x00\\uFEFF\\uFFFD]", "").lines().toList()) {
      line++;
      String text = COMMENT.matcher(raw).replaceFirst("");
      Matcher start = ENTRY.matcher(text);
      if (start.matches()) {
        String key = start.group(1);
        current = new Entry(new Word(key, key, line), new ArrayList<>());
        entries.computeIfAbsent(lowerCase(key), k -> new ArrayList<>()).add(current);
        text = start.group(2);
      } else if (DOCUMENT_MARK.matcher(text).matches()) {
        current = null;
      }
      for (Matcher word = WORD.matcher(text); current != null && word.find(); ) {
        current.words.add(new Word(current.key.text, word.group(), line));
      }
    }
  }

  String source() {
    return source;
  }

  String content() {
    return content;
  }

  /** The single value of the first of these keys that has one. */
  Optional<Word> scalar(String... keys) {
    for (String key : keys) {
      Optional<Entry> entry = entry(key);
      if (entry.isPresent()) {
        List<Word> words = entry.get().words;
        if (words.size() > 1) {
          throw refusal(
              words.get(1),
              "must be one value, but '%s' is followed by '%s'; numbers take a decimal point"
                  .formatted(words.get(0).text, words.get(1).text));
        }
        return Optional.of(words.get(0));
      }
    }
    return Optional.empty();
  }

  /** The items of a list that is written as [a, b], or with a dash before each. */
  List<Word> list(String key) {
    List<Word> words =
        entry(key)
            .orElseThrow(
                () ->
                    refusal("has no " + key + "; give an LHAPDF .info file with an alpha_s table"))
            .words;
    Word first = words.get(0);
    Word last = words.get(words.size() - 1);
    if (first.text.equals("-")) {
      return words.stream().filter(word -> !word.text.equals("-")).toList();
    }
    if (!first.text.equals("[")) {
      throw refusal(first, "must be a list; write it as [a, b, c]");
    }
    if (!last.text.equals("]")) {
      throw refusal(
          last, "ends with '%s', not with ']'; check that the list is whole".formatted(last.text));
    }
    return words.subList(1, words.size() - 1);
  }

  /** The whole numbers of an optional list, as they are written. */
  List<Word> integers(String key) {
    return entry(key).stream()
        .flatMap(entry -> entry.words.stream())
        .filter(word -> word.text.matches("-?\\d+"))
        .toList();
  }

  /** The value of an entry that only serves as a check, if it is one positive number. */
  Optional<Double> number(String key) {
    return entries.getOrDefault(lowerCase(key), List.of()).stream()
        .filter(entry -> entry.words.size() == 1)
        .map(entry -> parse(entry.words.get(0)))
        .filter(value -> value > 0 && Double.isFinite(value))
        .findFirst();
  }

  double positiveNumber(Word word) {
    double value = parse(word);
    if (!(value > 0 && Double.isFinite(value))) {
      throw refusal(word, "has '%s'; write a positive, finite number".formatted(word.text));
    }
    return value;
  }

  /** The square of an energy in GeV. */
  double q2(Word word) {
    double q = positiveNumber(word);
    if (q * q == 0 || Double.isInfinite(q * q)) {
      throw refusal(word, "has '%s', which is out of range; give Q in GeV".formatted(word.text));
    }
    return q * q;
  }

  /** How far, relatively, printing may have moved a number. One with few digits is exact. */
  double rounding(Word word) {
    var printed = new BigDecimal(lowerCase(word.text).replace('d', 'e'));
    return printed.precision() < 4 ? 0 : printed.ulp().doubleValue() / 2 / positiveNumber(word);
  }

  BadInputException refusal(Word word, String problem) {
    return new BadInputException(
        "%s, line %s: %s %s".formatted(source, word.line, word.key, problem));
  }

  BadInputException refusal(String problem) {
    return new BadInputException(source + " " + problem);
  }

  private Optional<Entry> entry(String key) {
    List<Entry> all = entries.getOrDefault(lowerCase(key), List.of());
    for (Entry entry : all) {
      if (!entry.texts().equals(all.get(0).texts())) {
        throw refusal(
            entry.key,
            "has another value on line %s; keep only one".formatted(all.get(0).key.line));
      }
    }
    return all.stream().findFirst().filter(entry -> !isNull(entry.texts()));
  }

  /** Fortran writes exponents with a D. */
  private static double parse(Word word) {
    return NUMBER.matcher(word.text).matches()
        ? Double.parseDouble(lowerCase(word.text).replace('d', 'e'))
        : Double.NaN;
  }

  private static boolean isNull(List<String> texts) {
    return texts.isEmpty() || texts.equals(List.of("null")) || texts.equals(List.of("~"));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
