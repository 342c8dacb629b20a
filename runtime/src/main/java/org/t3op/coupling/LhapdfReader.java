package org.t3op.coupling;

import java.nio.file.Path;
import java.util.List;
import org.t3op.BadInputException;
import org.t3op.coupling.InfoFile.Word;

/** Makes a coupling of the αs table in an LHAPDF .info file. */
final class LhapdfReader {
  /**
   * Relative, in Q². Knots this close are the two sides of a threshold: a chord between them would
   * turn the step in αs into a huge slope.
   */
  private static final double SAME_KNOT = 2e-5;

  /** The key that marks a table of a user's own function, as the Python package writes it. */
  private static final String FROM_FUNCTION = "T3op_Function";

  private LhapdfReader() {}

  static Coupling read(Path path, boolean extrapolate) {
    return read(String.valueOf(path.getFileName()), InfoFile.read(path), extrapolate);
  }

  static Coupling read(String fileName, InfoFile info, boolean extrapolate) {
    refuseOtherTypes(info);
    List<Word> qs = info.list("AlphaS_Qs");
    List<Word> values = info.list("AlphaS_Vals");
    if (qs.size() != values.size()) {
      throw info.refusal(
          "has %s AlphaS_Qs but %s AlphaS_Vals; give one value for each Q"
              .formatted(qs.size(), values.size()));
    }
    double[] q2s = knots(info, qs);
    double[] alphas = values.stream().mapToDouble(info::positiveNumber).toArray();
    double lowestQ2 = q2s[0] * Math.pow(1 - info.rounding(qs.get(0)), 2);
    double highestQ2 = q2s[q2s.length - 1] * Math.pow(1 + info.rounding(qs.get(qs.size() - 1)), 2);
    var table = new TabulatedRunning(info.source(), q2s, alphas, lowestQ2, highestQ2);
    var contradictions = new LhapdfDoubts(info, table, q2s, alphas);
    Thresholds thresholds = thresholds(info, table, contradictions);
    List<String> warnings =
        contradictions.summary().map(text -> info.source() + " " + text).stream().toList();
    String name = fileName.replaceAll("[^ -~]", "?").replaceFirst("(\\.info)?$", ".info");
    CouplingRecord stored = CouplingRecord.named(name, info.content());
    return new Coupling(
        "LHAPDF table %s of %s%s".formatted(name, table, extrapolate ? ", extrapolated below" : ""),
        extrapolate ? table.extrapolated() : table,
        thresholds,
        info.scalar(FROM_FUNCTION).isPresent()
            ? RunningDoubts.ofFunction(table, thresholds)
            : kernelFlavours -> warnings,
        extrapolate ? stored.with(CouplingRecord.EXTRAPOLATE, "") : stored);
  }

  private static Thresholds thresholds(InfoFile info, TabulatedRunning table, LhapdfDoubts doubts) {
    try {
      return new LhapdfThresholds(info, table).read();
    } catch (BadInputException unclear) {
      // Advice on the thresholds would only hide the true cause.
      throw doubts.knotsLookSquared() ? info.refusal(doubts.summary().orElseThrow()) : unclear;
    }
  }

  private static void refuseOtherTypes(InfoFile info) {
    Word type = info.scalar("AlphaS_Type").orElse(null);
    if (type != null && !type.text().equalsIgnoreCase("ipol")) {
      throw info.refusal(
          type,
          ("is '%s', but only a table can be read; tabulate this set's alpha_s as AlphaS_Qs and"
                  + " AlphaS_Vals, with AlphaS_Type: ipol")
              .formatted(type.text()));
    }
  }

  private static double[] knots(InfoFile info, List<Word> qs) {
    double[] q2s = qs.stream().mapToDouble(info::q2).toArray();
    for (int i = 1; i < q2s.length; i++) {
      if (Math.abs(q2s[i] / q2s[i - 1] - 1) <= SAME_KNOT) {
        q2s[i] = q2s[i - 1];
      }
      if (q2s[i] < q2s[i - 1] || (i > 1 && q2s[i] == q2s[i - 2])) {
        throw info.refusal(
            qs.get(i),
            "has %s after %s; the knots must rise, with a threshold given twice and no more"
                .formatted(qs.get(i).text(), qs.get(i - 1).text()));
      }
    }
    if (q2s.length == 0 || q2s[0] == q2s[q2s.length - 1]) {
      throw info.refusal("has no range of scales; give at least two different AlphaS_Qs");
    }
    return q2s;
  }
}
