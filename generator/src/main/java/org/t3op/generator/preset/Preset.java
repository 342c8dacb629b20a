package org.t3op.generator.preset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableSettings;
import org.t3op.internal.table.TimeGrid;

/** The grids that have been measured against reference solutions. See docs/accuracy.md. */
public enum Preset {
  COMPACT,
  STANDARD,
  FINE;

  /** As far as a preset can be extended. */
  public static final double SMALLEST_RHO = 1e-5;

  private static final double SPAN = 0.05;
  private static final double NARROWEST_PANEL = 1.01;
  private static final int FEWEST_NODES = 4;

  public static Optional<Preset> named(String name) {
    return Arrays.stream(values())
        .filter(preset -> preset.name().equalsIgnoreCase(name))
        .findFirst();
  }

  public ChebyshevMesh mesh() {
    return switch (this) {
      case COMPACT ->
          new ChebyshevMesh(8, 0.7, new double[] {0.01, 0.2, 0.55, 1}, new int[] {8, 7, 8});
      case STANDARD ->
          new ChebyshevMesh(
              14, 0.97, new double[] {0.001, 0.04, 0.25, 0.6, 1}, new int[] {9, 8, 9, 10});
      case FINE ->
          new ChebyshevMesh(
              20,
              0.99,
              new double[] {0.001, 0.02, 0.15, 0.4, 0.7, 1},
              new int[] {10, 10, 10, 10, 12});
    };
  }

  /**
   * The preset's own panels, and below them as many as it takes to reach ρ_min. None is wider in ln
   * ρ than the innermost of its own, and a narrower one needs fewer nodes for the same error.
   */
  public ChebyshevMesh mesh(double rhoMin) {
    if (!(rhoMin >= SMALLEST_RHO && rhoMin < 1)) {
      throw Code.SMALL_X.refusal(
          "%s can't be %s. Give a number from 1e-5 to the smallest x that you need."
              .formatted(Spelling.option("--rho-min"), rhoMin));
    }
    ChebyshevMesh own = mesh();
    if (rhoMin >= own.rhoMin()) {
      return own;
    }
    double lowest = Math.min(rhoMin, own.rhoMin() / NARROWEST_PANEL);
    double ownWidth = StrictMath.log(own.radialEdges()[1] / own.rhoMin());
    double depth = StrictMath.log(own.rhoMin() / lowest);
    int panels = (int) Math.ceil(depth / ownWidth);
    double width = depth / panels;
    int nodes =
        Math.max(FEWEST_NODES, (int) Math.ceil(own.radialNodes()[0] * Math.sqrt(width / ownWidth)));
    DoubleStream edges =
        IntStream.range(0, panels)
            .mapToDouble(i -> i == 0 ? lowest : threeDigits(lowest * StrictMath.exp(i * width)));
    return new ChebyshevMesh(
        own.sideNodes(),
        own.crowding(),
        DoubleStream.concat(edges, Arrays.stream(own.radialEdges())).toArray(),
        IntStream.concat(
                IntStream.range(0, panels).map(i -> nodes), Arrays.stream(own.radialNodes()))
            .toArray());
  }

  private static double threeDigits(double edge) {
    return BigDecimal.valueOf(edge).round(new MathContext(3)).doubleValue();
  }

  public TimeGrid times() {
    return new TimeGrid(SPAN, this == FINE ? 5 : 4);
  }

  public TableSettings settings(int fewestFlavours, int mostFlavours) {
    return new TableSettings(
        mesh(),
        times(),
        Sector.all(fewestFlavours, mostFlavours),
        /* largeNc= */ false,
        TableSettings.AUTOMATIC_ORDER,
        TableSettings.DEFAULT_TOLERANCE);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
