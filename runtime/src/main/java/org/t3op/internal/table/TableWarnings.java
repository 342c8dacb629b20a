package org.t3op.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.t3op.internal.Remedy;

/** What makes a table's results less than they seem. Whoever inherits it never saw it made. */
public final class TableWarnings {
  // How much a derivative in t magnifies each kind of error; see docs/accuracy.md.
  private static final double SLOPE_OF_PACKING = 400;
  private static final double SLOPE_OF_TIMES = 10;
  private static final double NOTABLE_IN_A_SLOPE = 1e-3;

  private TableWarnings() {}

  /** The attributes are an operator table's. */
  public static List<String> of(Map<String, String> attributes) {
    List<String> warnings = new ArrayList<>();
    if (TableFormat.isLargeNc(attributes)) {
      warnings.add("the table is for the large-Nc limit, and not for Nc = 3");
    }
    double error = TableFormat.worstError(attributes);
    if (error > SectorReport.NOTABLE_ERROR) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the series and the time grid of the table cost an error of up to %.1e in each span. For less, %s.",
              error,
              Remedy.DEFAULT_SERIES));
    }
    return List.copyOf(warnings);
  }

  /** What holds besides for a derivative in ln Q². */
  public static List<String> ofDerivatives(Map<String, String> attributes) {
    double error =
        SLOPE_OF_PACKING * PackedFormat.worstLoss(attributes)
            + SLOPE_OF_TIMES * TableFormat.worstError(attributes);
    return error <= NOTABLE_IN_A_SLOPE
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "on this table, a derivative in ln Q2 may be off by %.1f%% of its peak, since it magnifies the errors of packing and of the stored times. For less, generate a preset without packing it.",
                100 * error));
  }
}
