package org.t3op.app.option;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.generator.message.Spelling;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.TimeGrid;
import picocli.CommandLine.Option;

/** The grids in x and in t: a preset, with any of its settings changed. */
public final class GridOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "compact (the default), standard or fine.")
  private @Nullable Preset preset;

  @Option(
      names = "--rho-min",
      paramLabel = "RHO",
      description = "Extend the preset down to this rho, and so to this x, as far as 1e-5.")
  private @Nullable Double rhoMin;

  @Option(
      names = "--uniform",
      paramLabel = "NP",
      description = "t3evol's Np x Np grid, for an odd Np.")
  private @Nullable Integer uniform;

  @Option(
      names = "--side-nodes",
      paramLabel = "N",
      description = "Nodes along each side of the hexagon; even.")
  private @Nullable Integer sideNodes;

  @Option(
      names = "--crowding",
      paramLabel = "BETA",
      description = "How closely they crowd to the lines x_i = 0, from 0 to 0.999.")
  private @Nullable Double crowding;

  @Option(
      names = "--panel-edges",
      split = ",",
      paramLabel = "RHO",
      description = "The radial panels' edges from 1 to rho_min, such as 1,0.55,0.2,0.01.")
  private double @Nullable [] edges;

  @Option(
      names = "--radial-nodes",
      split = ",",
      paramLabel = "N",
      description = "Nodes across each panel, in the order of the edges, such as 8,7,8.")
  private int @Nullable [] radialNodes;

  @Option(
      names = "--span",
      paramLabel = "T",
      description = "The longest stored time (default: 0.05).")
  private @Nullable Double span;

  @Option(
      names = "--stored-times",
      paramLabel = "N",
      description = "How many times are stored (default: 4; fine has 5).")
  private @Nullable Integer storedTimes;

  public Mesh mesh() {
    if (uniform != null) {
      if (Stream.of(preset, rhoMin, sideNodes, crowding, edges, radialNodes)
          .anyMatch(Objects::nonNull)) {
        throw new BadInputException(
            "%s is a grid of its own. Drop it, or drop %s and the options of its panels."
                .formatted(Spelling.option("--uniform"), Spelling.option("--preset")));
      }
      return new LatticeMesh(uniform, 1);
    }
    if (rhoMin != null && (edges != null || radialNodes != null)) {
      throw new BadInputException(
          "%s adds panels of its own. Drop it, and end %s at that rho instead."
              .formatted(Spelling.option("--rho-min"), Spelling.option("--panel-edges")));
    }
    ChebyshevMesh base = rhoMin == null ? base().mesh() : base().mesh(rhoMin);
    double[] givenEdges = edges == null ? base.radialEdges() : edges;
    boolean falling = edges == null || (edges.length > 0 && edges[0] == 1);
    return new ChebyshevMesh(
        Objects.requireNonNullElse(sideNodes, base.sideNodes()),
        Objects.requireNonNullElse(crowding, base.crowding()),
        edges != null && falling ? reversed(givenEdges) : givenEdges,
        radialNodes == null ? base.radialNodes() : falling ? reversed(radialNodes) : radialNodes);
  }

  public TimeGrid times() {
    TimeGrid base = base().times();
    return new TimeGrid(
        Objects.requireNonNullElse(span, base.span()),
        Objects.requireNonNullElse(storedTimes, base.stored()));
  }

  private Preset base() {
    return Objects.requireNonNullElse(preset, Preset.COMPACT);
  }

  /** The options that give a mesh, apart from the cut of a uniform grid. */
  public static String spell(Mesh mesh) {
    if (mesh instanceof ChebyshevMesh cells) {
      return "--side-nodes %s --crowding %s --panel-edges %s --radial-nodes %s"
          .formatted(
              cells.sideNodes(),
              cells.crowding(),
              Arrays.toString(reversed(cells.radialEdges())).replaceAll("[\\[\\] ]", ""),
              Arrays.toString(reversed(cells.radialNodes())).replaceAll("[\\[\\] ]", ""));
    }
    return "--uniform " + ((LatticeMesh) mesh).pointsASide();
  }

  private static double[] reversed(double[] values) {
    return IntStream.rangeClosed(1, values.length)
        .mapToDouble(i -> values[values.length - i])
        .toArray();
  }

  private static int[] reversed(int[] values) {
    return IntStream.rangeClosed(1, values.length).map(i -> values[values.length - i]).toArray();
  }
}
