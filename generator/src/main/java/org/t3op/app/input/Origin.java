package org.t3op.app.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.app.csv.Numbers;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.CouplingRecord;
import org.t3op.coupling.Scale;
import org.t3op.internal.Code;
import org.t3op.internal.flaw.Contradictions;

/**
 * What a saved input knows of its scale and its coupling.
 *
 * @param source what messages call the input
 */
public record Origin(String source, Optional<Scale> scale, Optional<Coupling> coupling) {
  public static final Origin UNKNOWN = new Origin("", Optional.empty(), Optional.empty());

  /** From the comments that Python writes, or else from a column q2 that has one value. */
  public static Origin of(DataTable values) {
    Origin stated = inComments(values);
    if (stated.scale.isPresent() || !values.has("q2")) {
      return stated;
    }
    double[] q2s = Arrays.stream(values.numbers("q2")).distinct().limit(2).toArray();
    return q2s.length == 1 && q2s[0] > 0
        ? new Origin(stated.source, Optional.of(Scale.ofQ2(q2s[0])), stated.coupling)
        : stated;
  }

  static Origin inComments(DataTable values) {
    String source = values.file().toString();
    try {
      Optional<Scale> scale = only("q2", values).map(q2 -> Scale.ofQ2(Numbers.parse(q2)));
      Optional<String> infoFile = only("info", values).map(Origin::decoded);
      Optional<Coupling> coupling =
          Optional.of(String.join("\n", comments("coupling", values)))
              .filter(options -> !options.isEmpty())
              .map(options -> CouplingRecord.of(options, infoFile).coupling());
      return new Origin(source, scale, coupling);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "%s: its comments '# t3op' can't be read (%s). Save it again, or remove them."
              .formatted(source, e.getMessage()),
          e);
    }
  }

  private static Optional<String> only(String key, DataTable values) {
    List<String> found = comments(key, values);
    if (found.size() > 1) {
      throw new IllegalArgumentException(key + " is given twice");
    }
    return found.stream().findFirst();
  }

  /** A spreadsheet pads each line with separators. */
  private static List<String> comments(String key, DataTable values) {
    return values.linesAfter("# t3op " + key + ":").stream()
        .map(text -> text.replaceFirst("[,;\\s]+$", ""))
        .toList();
  }

  private static String decoded(String base64) {
    return new String(Base64.getDecoder().decode(base64), UTF_8);
  }

  /** Warns if the input is used at another scale, or with another coupling. */
  public void check(double q2, Optional<Coupling> used, Reporter reporter) {
    Contradictions.of(scale, coupling, q2, used)
        .forEach(warning -> reporter.warn(Code.CONTRADICTION, source + ": " + warning));
  }
}
