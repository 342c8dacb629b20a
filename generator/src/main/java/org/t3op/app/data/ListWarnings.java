package org.t3op.app.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.app.data.ObservableKind.TargetKind;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;
import org.t3op.observable.FunctionOfX;

/** Points out the first cell of each kind in a list that may not mean what the user thinks. */
public final class ListWarnings {
  private static final double SMALL_X_FOR_G2 = 1e-3;

  /** A bin's ends and an experiment's kinematics are ordinary labels beside any observable. */
  private static final List<String> TELLING_COLUMNS =
      ObservableKind.COLUMNS.stream()
          .filter(column -> !List.of("x_min", "x_max", "f1", "r", "beam").contains(column))
          .toList();

  private final boolean targetMass;
  private final Map<String, String> byTopic = new LinkedHashMap<>();
  private boolean massEnters;
  private double smallestXOfG2 = 1;
  private boolean hasTargetU;
  private @Nullable DataRow withTargetD;

  ListWarnings(boolean targetMass) {
    this.targetMass = targetMass;
  }

  /** Warns if the smallest x at which g2 is wanted is too small to trust it. */
  public static void ofG2At(double smallestX, Reporter reporter) {
    if (smallestX < SMALL_X_FOR_G2) {
      reporter.warn(
          Code.ACCURACY,
          "below x = %s, g2 can be a small difference of large terms, with a large relative error. Estimate it with %s."
              .formatted(
                  SMALL_X_FOR_G2,
                  Spelling.either("observe --numerical-error", "numerical_error(model)")));
    }
  }

  synchronized void see(RowArguments arguments) {
    DataRow row = arguments.row();
    ObservableKind kind = arguments.kind();
    for (String column : TELLING_COLUMNS) {
      if (row.hasOne(column) && !byTopic.containsKey(column)) {
        doubt(row, kind, column).ifPresent(message -> byTopic.put(column, row.located(message)));
      }
    }
    if (kind.targets() == TargetKind.NUCLEONS_AND_QUARKS) {
      hasTargetU |= row.target().equalsIgnoreCase("u");
      if (withTargetD == null && row.target().equalsIgnoreCase("d")) {
        withTargetD = row;
      }
    }
    if (kind.hasTargetMass()) {
      // These are made of g2, and their first number is x or x_min.
      massEnters = true;
      smallestXOfG2 = Math.min(smallestXOfG2, arguments.x(0));
    }
    if (!targetMass && kind.hasTargetMass() && !byTopic.containsKey("mass")) {
      FunctionOfX.named(kind.name())
          .filter(FunctionOfX::needsTargetMass)
          .ifPresent(
              function ->
                  byTopic.put(
                      "mass",
                      row.located(
                          "the twist-3 part of %s is zero without %s."
                              .formatted(function, Spelling.flag("--target-mass")))));
    }
  }

  /** A d2 with an x may be meant as a g2. A blank, a dash or a zero only fills the cell. */
  private static Optional<String> doubt(DataRow row, ObservableKind kind, String column) {
    boolean isUsed = kind.columns().contains(column);
    boolean isOffset =
        row.sheet().isAssigned("offset")
            && row.sheet().feeds(row.sheet().origin(column).text(), "offset");
    boolean isTwist2 = ObservableKind.TWIST_2_COLUMNS.contains(column);
    if (isTwist2 && isOffset) {
      return Optional.of(
              kind.name() + " adds " + column + " by itself, so the offset counts it twice.")
          .filter(message -> isUsed);
    }
    boolean isMeanOfBin = column.equals("x") && kind.columns().contains("x_min");
    if (isUsed || isMeanOfBin || row.text(column).chars().noneMatch(c -> c >= '1' && c <= '9')) {
      return Optional.empty();
    }
    return Optional.of(
        "%s takes no %s, so that cell is only a label.".formatted(kind.name(), column));
  }

  synchronized void print(Reporter reporter) {
    byTopic.values().forEach(reporter.warningsOf(Code.DATA));
    if (hasTargetU && withTargetD != null) {
      reporter.warn(
          Code.DATA,
          withTargetD.sheet().table().file()
              + " has the targets u and d. In g2, d2 and elt, d is the deuteron; the flavour is down.");
    }
    ofG2At(smallestXOfG2, reporter);
    if (targetMass && !massEnters) {
      List<String> changed =
          ObservableKind.ALL.stream()
              .filter(ObservableKind::hasTargetMass)
              .map(ObservableKind::name)
              .toList();
      reporter.warn(
          Code.IGNORED,
          Spelling.flag("--target-mass")
              + " has no effect on any row. It changes only "
              + String.join(", ", changed)
              + ".");
    }
  }
}
