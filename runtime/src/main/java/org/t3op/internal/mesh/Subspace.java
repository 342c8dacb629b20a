package org.t3op.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.t3op.internal.symmetry.Relation;

/**
 * The functions on a mesh that obey some relations. Of each set of nodes that the relations tie
 * together, the first is an unknown, unless they force the function to vanish there.
 */
public final class Subspace {
  private final int[] unknownOfNode;
  private final double[] signOfNode;
  private final int[] nodeOfUnknown;
  private final int[] orbitSize;
  private final int[] panelEnds;

  private record Image(int node, int sign) {}

  Subspace(Mesh mesh, List<Relation> relations) {
    int nodes = mesh.nodeCount();
    unknownOfNode = new int[nodes];
    signOfNode = new double[nodes];
    orbitSize = new int[nodes];
    int[] firstNodes = new int[nodes];
    int unknowns = 0;
    for (int node = 0; node < nodes; node++) {
      List<Image> orbit = signOfNode[node] == 0 ? orbit(mesh, relations, node) : List.of();
      if (!orbit.isEmpty() && !orbit.contains(new Image(node, -1))) {
        for (Image image : orbit) {
          orbitSize[unknowns] += signOfNode[image.node] == 0 ? 1 : 0;
          unknownOfNode[image.node] = unknowns;
          signOfNode[image.node] = image.sign;
        }
        firstNodes[unknowns++] = node;
      }
    }
    int[] independent = Arrays.copyOf(firstNodes, unknowns);
    nodeOfUnknown = independent;
    panelEnds = Arrays.stream(mesh.panelEnds()).map(end -> countBelow(independent, end)).toArray();
  }

  private static List<Image> orbit(Mesh mesh, List<Relation> relations, int node) {
    List<Image> orbit = new ArrayList<>(List.of(new Image(node, 1)));
    for (Relation relation : relations) {
      int[] images = mesh.images(relation.symmetry());
      for (Image image : List.copyOf(orbit)) {
        orbit.add(new Image(images[image.node], image.sign * relation.sign()));
      }
    }
    return orbit;
  }

  private static int countBelow(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found : -found - 1;
  }

  public int size() {
    return nodeOfUnknown.length;
  }

  /** For each radial panel, the number of unknowns in it and inside it. */
  public int[] panelEnds() {
    return panelEnds.clone();
  }

  public int node(int unknown) {
    return nodeOfUnknown[unknown];
  }

  /** f(node) = sign(node) · the value of unknown(node); the sign is 0 where f must vanish. */
  public int unknown(int node) {
    return unknownOfNode[node];
  }

  public double sign(int node) {
    return signOfNode[node];
  }

  /** The values at all nodes, from the unknowns that start at vector[offset]. */
  public double[] expand(double[] vector, int offset) {
    double[] values = new double[signOfNode.length];
    Arrays.setAll(values, node -> signOfNode[node] * vector[offset + unknownOfNode[node]]);
    return values;
  }

  /** The transpose of expand: adds weights on all nodes to the weights on the unknowns. */
  public void addWeights(double[] nodeWeights, double[] vector, int offset) {
    for (int node = 0; node < nodeWeights.length; node++) {
      vector[offset + unknownOfNode[node]] += signOfNode[node] * nodeWeights[node];
    }
  }

  /** Writes the unknowns of the part of a function that obeys the relations. */
  public void project(double[] nodeValues, double[] vector, int offset) {
    Arrays.fill(vector, offset, offset + size(), 0);
    addWeights(nodeValues, vector, offset);
    for (int unknown = 0; unknown < size(); unknown++) {
      vector[offset + unknown] /= orbitSize[unknown];
    }
  }
}
