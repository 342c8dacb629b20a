package org.t3op.app.csv;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.internal.io.TextFile;

/**
 * The bare numbers of a file, in their order, as t3evol reads them. White space, commas or
 * semicolons separate them, and # starts a comment. A file's commas are all separators or all
 * decimal marks.
 */
public final class NumberStream {
  /** 1001 x 1001 numbers at full precision take a quarter of this. */
  static final long MAX_BYTES = 100_000_000;

  /** The first word that is no number, and its line from 1. */
  public record Trailer(int line, String text) {}

  private static final Pattern WORD = Pattern.compile("[^ ;]++");
  private static final Pattern BETWEEN_COMMAS = Pattern.compile("[^,]++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\",; ]++)\"");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
  private static final String GROUP_START = "(?<![\\d.,])[1-9]\\d{0,2}";

  /** A spelling that would shift every later number to the wrong point, and what to say of it. */
  private record Hazard(Pattern pattern, String causeAndRemedy) {
    Hazard(String regex, String causeAndRemedy) {
      this(Pattern.compile(regex), causeAndRemedy);
    }

    /** The offset at which the line has shown this hazard, or one beyond its end. */
    int endIn(String line) {
      Matcher matcher = pattern.matcher(line);
      return matcher.find() ? matcher.end() : line.length() + 1;
    }
  }

  private static final String SPACE_IN_NUMBER =
      "a space may be a thousands separator. Save the file without them.";
  private static final List<Hazard> HAZARDS =
      List.of(
          new Hazard(
              "(?:^|[,;])\\h*+[,;]\\h*+[^,;\\h]",
              "a number is missing before a separator. Write 0 for a zero."),
          new Hazard(
              "\"[^\",\\d]?[\\d.]++,\\d",
              "a quoted number has a comma. Save the file with decimal points and without thousands separators."),
          new Hazard(GROUP_START + "[\u00A0\u2009\u202F]\\d{3}(?!\\d)", SPACE_IN_NUMBER),
          new Hazard(
              GROUP_START + " \\d{3}(?=[\\d,]*+;)|; ?[^;\\d]?" + GROUP_START + " \\d{3}",
              SPACE_IN_NUMBER));

  private final Path file;
  private final DecimalMarks decimalMarks = new DecimalMarks(false);
  private final double[] numbers;
  private final Optional<Trailer> trailer;
  private int lineNumber;
  private @Nullable String decimalWithComma;
  private @Nullable String listWithComma;
  private int listLineNumber;
  private boolean listIsCertain;

  private NumberStream(Path file, String text) {
    this.file = file;
    scan(text, decimalMarks::observe);
    if (listWithComma != null && !listIsCertain) {
      throw Typography.refusal(
          file, listLineNumber, DecimalMarks.thousandsSeparator(listWithComma));
    }
    DoubleStream.Builder builder = DoubleStream.builder();
    trailer = scan(text, number -> builder.add(parse(number)));
    numbers = builder.build().toArray();
    if (numbers.length == 0) {
      throw trailer
          .map(
              t -> refusal(Typography.quoted(t.text()) + " is not a number. Start a title with #."))
          .orElseGet(() -> new BadInputException(file + " has no numbers. Fill it or remove it."));
    }
  }

  public static NumberStream read(Path file) {
    return new NumberStream(file, TextFile.read(file, MAX_BYTES));
  }

  /** At least one; finite, or NaN where the file has nan or inf. */
  public double[] numbers() {
    return numbers;
  }

  /** What ends the numbers, if the end of the file does not. */
  public Optional<Trailer> trailer() {
    return trailer;
  }

  private Optional<Trailer> scan(String text, Consumer<String> sink) {
    lineNumber = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      lineNumber++;
      String line = lines.next();
      boolean declaresSeparator = lineNumber == 1 && Block.EXCEL_SEPARATOR.matcher(line).matches();
      Optional<Trailer> end = declaresSeparator ? Optional.empty() : scanLine(line, sink);
      if (end.isPresent()) {
        return end;
      }
    }
    return Optional.empty();
  }

  private Optional<Trailer> scanLine(String line, Consumer<String> sink) {
    int[] hazardEnds = HAZARDS.stream().mapToInt(hazard -> hazard.endIn(line)).toArray();
    // Spaces take the place of the quotes, so that the offsets still hold.
    String bare = QUOTED.matcher(Typography.withoutComment(line)).replaceAll(" $1 ");
    for (Matcher word = WORD.matcher(bare); word.find(); ) {
      for (int i = 0; i < hazardEnds.length; i++) {
        if (word.end() >= hazardEnds[i]) {
          throw refusal(HAZARDS.get(i).causeAndRemedy());
        }
      }
      Optional<Trailer> end = scanWord(word.group(), sink);
      if (end.isPresent()) {
        return end;
      }
    }
    return Optional.empty();
  }

  private Optional<Trailer> scanWord(String word, Consumer<String> sink) {
    if (NO_VALUE.matcher(word).matches()) {
      sink.accept(word);
      return Optional.empty();
    }
    if (DecimalMarks.isNumber(word) && !word.startsWith(",") && !word.endsWith(",")) {
      if (word.contains(",")) {
        decimalWithComma = word;
        refuseMixedCommas();
      }
      sink.accept(word);
      return Optional.empty();
    }
    for (Matcher part = BETWEEN_COMMAS.matcher(word); part.find(); ) {
      if (!Numbers.isNumber(part.group()) && !NO_VALUE.matcher(part.group()).matches()) {
        return Optional.of(new Trailer(lineNumber, part.group()));
      }
      sink.accept(part.group());
    }
    listWithComma = word;
    listLineNumber = lineNumber;
    listIsCertain |= !DecimalMarks.mayBeGrouped(word);
    refuseMixedCommas();
    return Optional.empty();
  }

  private void refuseMixedCommas() {
    if (decimalWithComma != null && listWithComma != null) {
      throw refusal(
          ("the comma in %s may be a decimal comma, but that in %s is not. Write the numbers with"
                  + " decimal points and without thousands separators.")
              .formatted(Typography.quoted(decimalWithComma), Typography.quoted(listWithComma)));
    }
  }

  private double parse(String number) {
    try {
      return NO_VALUE.matcher(number).matches() ? Double.NaN : decimalMarks.parse(number);
    } catch (BadInputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private BadInputException refusal(String causeAndRemedy) {
    return Typography.refusal(file, lineNumber, causeAndRemedy);
  }
}
