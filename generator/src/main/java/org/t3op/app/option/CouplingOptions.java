package org.t3op.app.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.csv.Numbers;
import org.t3op.app.csv.Suggestions;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.internal.Remedy;
import picocli.CommandLine.Option;

/** αs and its thresholds. */
public final class CouplingOptions {
  private static final List<String> ORDERS = List.of("lo", "nlo", "nnlo");
  private static final List<String> NAMES = List.of("grv98-lo", "grv98-nlo", "lo", "nlo", "nnlo");

  @Option(
      names = "--coupling",
      paramLabel = "NAME",
      description = "grv98-lo (the default), grv98-nlo, lo, nlo, nnlo, or an LHAPDF .info file.")
  private @Nullable String givenName;

  @Option(
      names = "--alpha-s",
      paramLabel = "A",
      description = "For lo, nlo and nnlo: the value of alpha_s.")
  private @Nullable Double alphaS;

  @Option(
      names = "--alpha-s-q2",
      paramLabel = "Q2",
      description = "The Q^2 in GeV^2 at which it has that value.")
  private @Nullable Scale alphaSScale;

  @Option(
      names = "--thresholds-q2",
      split = ",",
      paramLabel = "Q2",
      description = "The squared pole masses of charm, bottom and top. Without any, nf is 3.")
  private @Nullable List<String> thresholds;

  @Option(
      names = "--running-flavours",
      paramLabel = "N",
      description = "In place of thresholds: one nf, from 2 to 6, in alpha_s and in the kernels.")
  private @Nullable Integer runningFlavours;

  @Option(
      names = "--extrapolate-alpha-s",
      description = "Continue an LHAPDF table below its first knot, as LHAPDF does.")
  private boolean extrapolate;

  boolean areGiven() {
    return givenName != null || hasParameters() || extrapolate;
  }

  private boolean hasParameters() {
    return alphaS != null || alphaSScale != null || thresholds != null || runningFlavours != null;
  }

  public Coupling coupling() {
    String name = Objects.requireNonNullElse(givenName, "grv98-lo");
    String lower = name.toLowerCase(Locale.ROOT);
    if (extrapolate && NAMES.contains(lower)) {
      throw new BadInputException(
          "--extrapolate-alpha-s is for an LHAPDF table, which the coupling %s is not. Drop it."
              .formatted(name));
    }
    if (ORDERS.contains(lower)) {
      return throughValue(name, ORDERS.indexOf(lower) + 1);
    }
    Coupling coupling =
        switch (lower) {
          case "grv98-lo" -> Couplings.grv98Lo();
          case "grv98-nlo" -> Couplings.grv98Nlo();
          default -> fromFile(name);
        };
    if (hasParameters()) {
      throw new BadInputException(
          "The coupling "
              + name
              + " has its own alpha_s and thresholds. Drop --alpha-s, --alpha-s-q2, --thresholds-q2"
              + " and --running-flavours, or add --coupling lo, nlo or nnlo.");
    }
    return coupling;
  }

  private Coupling throughValue(String name, int loops) {
    if (alphaS == null || alphaSScale == null) {
      throw new BadInputException(
          "--coupling %s needs a value and its scale, such as --alpha-s 0.118 --alpha-s-q2 8315.25."
              .formatted(name));
    }
    if (runningFlavours != null) {
      if (thresholds != null) {
        throw new BadInputException(
            "--running-flavours is for a coupling without thresholds. Drop it or --thresholds-q2.");
      }
      return Couplings.withoutThresholds(loops, alphaS, alphaSScale, runningFlavours);
    }
    Scale[] scales =
        thresholds == null
            ? new Scale[0]
            : thresholds.stream().map(CouplingOptions::threshold).toArray(Scale[]::new);
    return switch (loops) {
      case 1 -> Couplings.oneLoop(alphaS, alphaSScale, scales);
      case 2 -> Couplings.twoLoop(alphaS, alphaSScale, scales);
      default -> Couplings.threeLoop(alphaS, alphaSScale, scales);
    };
  }

  /** Other programs fix nf by thresholds at 0 or infinity. */
  private static Scale threshold(String text) {
    try {
      return Scale.ofQ2(Numbers.parse(text));
    } catch (BadInputException e) {
      throw new BadInputException(
          "--thresholds-q2 has '%s', but thresholds are positive, finite numbers; %s."
              .formatted(text, Remedy.NO_THRESHOLDS),
          e);
    }
  }

  private Coupling fromFile(String name) {
    Path file = Path.of(name);
    if (!Files.exists(file)) {
      throw new BadInputException(
          "The coupling '%s' is neither a file nor one of %s.%s"
              .formatted(name, String.join(", ", NAMES), Suggestions.didYouMean(name, NAMES)));
    }
    return extrapolate ? Couplings.lhapdfExtrapolated(file) : Couplings.lhapdf(file);
  }
}
