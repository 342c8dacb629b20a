package org.t3op.app.option;

import org.jspecify.annotations.Nullable;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.internal.Lazy;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What turns a scale into evolution times: the first scale, the coupling and the kernels' nf. */
public final class RunningOptions {
  @Option(
      names = "--from-q2",
      paramLabel = "Q2",
      description = "The input's Q^2 in GeV^2 (default: 1).")
  private Scale from = Scale.ofQ2(1);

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

  public Coupling coupling() {
    return coupling.get();
  }

  public Scale from() {
    return sided(from);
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
