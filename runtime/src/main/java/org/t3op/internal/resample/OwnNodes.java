package org.t3op.internal.resample;

import static org.t3op.internal.resample.Samples.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;

/** Points that are nodes of the mesh itself, whose values are copied. */
final class OwnNodes implements Source {
  private final Mesh mesh;
  private final Samples.Placement placement;

  private OwnNodes(Mesh mesh, Samples.Placement placement) {
    this.mesh = mesh;
    this.placement = placement;
  }

  /** Empty unless every point at which the mesh needs a function is one of its nodes. */
  static Optional<OwnNodes> match(Mesh mesh, Samples samples) {
    NodeFinder finder = new NodeFinder(mesh.nodes());
    int[] nodes = new int[samples.size()];
    for (int sample = 0; sample < nodes.length; sample++) {
      Point point = samples.point(sample);
      nodes[sample] = finder.nearest(point);
      if (nodes[sample] == NONE && Rounding.isNeeded(point, mesh.rhoMin())) {
        return Optional.empty();
      }
    }
    // Six decimals can't tell the nodes beside a line apart, but their order can.
    boolean inOrder = isInNodeOrder(mesh, samples);
    return inOrder || Arrays.stream(nodes).anyMatch(node -> node != NONE)
        ? Optional.of(
            new OwnNodes(mesh, samples.place(mesh.nodeCount(), i -> inOrder ? i : nodes[i])))
        : Optional.empty();
  }

  private static boolean isInNodeOrder(Mesh mesh, Samples samples) {
    return samples.size() == mesh.nodeCount()
        && IntStream.range(0, samples.size())
            .allMatch(
                i ->
                    Rounding.distance(samples.point(i), mesh.nodes().get(i))
                        <= Rounding.COORDINATE);
  }

  @Override
  public Samples.Placement placement() {
    return placement;
  }

  @Override
  public boolean isWhole() {
    return IntStream.range(0, mesh.nodeCount()).allMatch(node -> placement.sampleAt(node) != NONE);
  }

  /** Whether these are all the nodes, or at least the independent part for some function. */
  boolean determineSomeFunction() {
    return Arrays.stream(Family.values())
        .map(Mirrors::of)
        .anyMatch(
            mirrors ->
                IntStream.range(0, mesh.nodeCount())
                    .allMatch(node -> stencil(mirrors, node).isPresent()));
  }

  @Override
  public List<NodeRule> rules(Correlator function, Mirrors mirrors) {
    return IntStream.range(0, mesh.nodeCount())
        .mapToObj(node -> stencil(mirrors, node).orElseThrow(() -> missing(function, node)))
        .map(NodeRule::exact)
        .toList();
  }

  private Optional<Stencil> stencil(Mirrors mirrors, int node) {
    boolean forcedToZero = false;
    for (Relation mirror : mirrors.all()) {
      int image = mesh.images(mirror.symmetry())[node];
      if (placement.sampleAt(image) != NONE) {
        return Optional.of(Stencil.copying(placement.sampleAt(image), mirror.sign()));
      }
      forcedToZero |= image == node && mirror.sign() < 0;
    }
    return forcedToZero ? Optional.of(Stencil.ZERO) : Optional.empty();
  }

  private BadInputException missing(Correlator function, int node) {
    return new BadInputException(
        ("%s has no value at the table's node %s, nor at a mirror image of it. Add that point, and"
                + " give coordinates at least six significant digits.")
            .formatted(function.label(), mesh.nodes().get(node)));
  }

  /** Looks nodes up by their first fraction. */
  private static final class NodeFinder {
    private final List<Point> nodes;
    private final int[] order;
    private final double[] x1;

    NodeFinder(List<Point> nodes) {
      this.nodes = nodes;
      order =
          IntStream.range(0, nodes.size())
              .boxed()
              .sorted(Comparator.comparingDouble(node -> nodes.get(node).x1()))
              .mapToInt(Integer::intValue)
              .toArray();
      x1 = Arrays.stream(order).mapToDouble(node -> nodes.get(node).x1()).toArray();
    }

    /** The nearest node within rounding, or NONE. */
    int nearest(Point point) {
      int nearest = NONE;
      double least = Rounding.COORDINATE;
      int found = Arrays.binarySearch(x1, point.x1() - least);
      for (int i = found >= 0 ? found : -found - 1;
          i < x1.length && x1[i] <= point.x1() + least;
          i++) {
        double distance = Rounding.distance(point, nodes.get(order[i]));
        if (distance < least) {
          least = distance;
          nearest = order[i];
        }
      }
      return nearest;
    }
  }
}
