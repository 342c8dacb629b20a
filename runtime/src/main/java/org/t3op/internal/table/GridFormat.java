package org.t3op.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;

/** The attributes that define a grid, in operator tables and folded tables alike. */
public final class GridFormat {
  private static final String KIND = "grid";
  private static final String CHEBYSHEV = "chebyshev";
  private static final String UNIFORM = "uniform";
  private static final String SIDE_NODES = "grid_side_nodes";
  private static final String CROWDING = "grid_crowding";
  private static final String PANEL_EDGES = "grid_panel_edges";
  private static final String RADIAL_NODES = "grid_radial_nodes";
  private static final String POINTS_A_SIDE = "grid_np";
  private static final String FIRST_RING = "grid_first_ring";

  private GridFormat() {}

  public static void write(Mesh mesh, BiConsumer<String, String> attributes) {
    if (mesh instanceof ChebyshevMesh cells) {
      attributes.accept(KIND, CHEBYSHEV);
      attributes.accept(SIDE_NODES, String.valueOf(cells.sideNodes()));
      attributes.accept(CROWDING, String.valueOf(cells.crowding()));
      attributes.accept(PANEL_EDGES, join(Arrays.stream(cells.radialEdges()).boxed()));
      attributes.accept(RADIAL_NODES, join(Arrays.stream(cells.radialNodes()).boxed()));
    } else if (mesh instanceof LatticeMesh lattice) {
      attributes.accept(KIND, UNIFORM);
      attributes.accept(POINTS_A_SIDE, String.valueOf(lattice.pointsASide()));
      attributes.accept(FIRST_RING, String.valueOf(lattice.firstRing()));
    }
  }

  /** Allocates nothing that grows with the number of nodes. */
  public static Mesh read(CheckedFile file) {
    if (file.choice(KIND, CHEBYSHEV, UNIFORM).equals(UNIFORM)) {
      int points = file.attribute(POINTS_A_SIDE, Integer::valueOf);
      int firstRing = file.attribute(FIRST_RING, Integer::valueOf);
      return sane(file, () -> new LatticeMesh(points, firstRing));
    }
    int sideNodes = file.attribute(SIDE_NODES, Integer::valueOf);
    double crowding = file.attribute(CROWDING, Double::valueOf);
    double[] edges =
        file.attribute(PANEL_EDGES, t -> split(t).mapToDouble(Double::valueOf).toArray());
    int[] radial = file.attribute(RADIAL_NODES, t -> split(t).mapToInt(Integer::valueOf).toArray());
    return sane(file, () -> new ChebyshevMesh(sideNodes, crowding, edges, radial));
  }

  /** Settings that a user would be refused mean, in a file, that the file is damaged. */
  static <T> T sane(CheckedFile file, Supplier<T> settings) {
    try {
      return settings.get();
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw file.damaged("its settings are absurd (" + cause.split("\\. ", 2)[0] + ")");
    }
  }

  static String join(Stream<?> values) {
    return values.map(String::valueOf).collect(joining(" "));
  }

  static Stream<String> split(String text) {
    return Arrays.stream(text.split(" ", -1));
  }
}
