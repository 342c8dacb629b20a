package org.t3op.app.option;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.t3op.app.input.Origin;
import org.t3op.app.terminal.Reporter;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;
import org.t3op.internal.Lazy;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What turns a scale into evolution times: the first scale, the coupling and the kernels' nf. */
public final class RunningOptions {
  @Option(
      names = "--from-q2",
      paramLabel = "Q2",
      description = "The input's Q^2 in GeV^2 (default: that of a saved input, or else 1).")
  private @Nullable Scale from;

  @Option(
      names = "--fixed-flavours",
      paramLabel = "N",
      description = "Fix nf in the kernels, from 2 to 6. The coupling keeps its thresholds.")
  private @Nullable Integer fixedFlavours;

  @Option(
      names = "--q2-factor",
      paramLabel = "K",
      description = "Vary the coupling's scale: take alpha_s and nf at K times each Q^2.")
  private @Nullable Double q2Factor;

  @Option(
      names = "--above-threshold",
      description = "A scale exactly at a threshold means the higher nf, not the lower.")
  private boolean aboveThreshold;

  @Mixin private CouplingOptions couplingOptions;

  private final Lazy<Coupling> coupling = new Lazy<>(this::makeCoupling);

  private Origin origin = Origin.UNKNOWN;

  void adopt(Origin known) {
    origin = known;
  }

  public Coupling coupling() {
    return hasCoupling() ? coupling.get() : origin.coupling().orElseGet(coupling::get);
  }

  public Scale from() {
    return sided(from != null ? from : origin.scale().orElse(Scale.ofQ2(1)));
  }

  /** Gives the doubts about the coupling, and about its strength at these scales. */
  public void warnAt(List<Scale> scales, Reporter reporter) {
    List<String> anywhere = coupling().warnings(List.of());
    for (String warning : coupling().warnings(scales)) {
      reporter.warn(anywhere.contains(warning) ? Code.COUPLING : Code.STRONG_COUPLING, warning);
    }
  }

  /** Says so if the scale was left to the input. */
  void reportOrigin(Reporter reporter) {
    if (from != null || from().q2() == 1) {
      return;
    }
    String start = "the evolution starts at %s, the scale of %s".formatted(from(), origin.source());
    if (hasCoupling() || origin.coupling().isPresent()) {
      reporter.note(start);
    } else {
      reporter.warn(
          Code.COUPLING,
          "%s, which doesn't tell its coupling, so grv98-lo is used. Give the one that it was evolved with, by %s."
              .formatted(start, Spelling.option("--coupling")));
    }
  }

  private boolean hasCoupling() {
    return couplingOptions.areGiven() || fixedFlavours != null || q2Factor != null;
  }

  public Scale sided(Scale scale) {
    return aboveThreshold ? scale.aboveThreshold() : scale;
  }

  private Coupling makeCoupling() {
    Coupling running = couplingOptions.coupling();
    Coupling varied = q2Factor == null ? running : running.withQ2Factor(q2Factor);
    return fixedFlavours == null ? varied : varied.withFixedFlavours(fixedFlavours);
  }
}
