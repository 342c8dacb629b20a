package org.t3op.internal.mesh;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.grid.Unknown;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Lazy;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.symmetry.BasisChange;
import org.t3op.internal.symmetry.Family;

/** Where each function lies in a vector of node values, and the way to and from all nodes. */
public final class Layout {
  /** The functions that a vector holds, in its order. */
  public static final List<Correlator> FUNCTIONS =
      Stream.of(Family.S_PLUS, Family.F_PLUS, Family.S_MINUS, Family.F_MINUS, Family.E, Family.H)
          .flatMap(family -> family.members().stream())
          .toList();

  private record Slot(int offset, Subspace subspace) {}

  private final Mesh mesh;
  private final Map<Correlator, Slot> slots = new EnumMap<>(Correlator.class);
  private final int size;
  private final Lazy<List<Unknown>> unknowns = new Lazy<>(this::listUnknowns);

  Layout(Mesh mesh) {
    this.mesh = mesh;
    int offset = 0;
    for (Correlator function : FUNCTIONS) {
      Subspace subspace = mesh.subspace(Family.of(function).relations());
      slots.put(function, new Slot(offset, subspace));
      offset += subspace.size();
    }
    size = offset;
  }

  public int size() {
    return size;
  }

  public int offset(Correlator stored) {
    return Objects.requireNonNull(slots.get(stored)).offset;
  }

  public Subspace subspace(Correlator stored) {
    return Objects.requireNonNull(slots.get(stored)).subspace;
  }

  List<Unknown> unknowns() {
    return unknowns.get();
  }

  private List<Unknown> listUnknowns() {
    List<Unknown> list = new ArrayList<>();
    for (Correlator function : FUNCTIONS) {
      Subspace subspace = subspace(function);
      for (int i = 0; i < subspace.size(); i++) {
        list.add(new Unknown(function, mesh.nodes().get(subspace.node(i))));
      }
    }
    return List.copyOf(list);
  }

  public boolean isZero(Correlator stored, double[] vector) {
    return Vectors.isZero(vector, offset(stored), subspace(stored).size());
  }

  /** Any function, in either basis, at all nodes. */
  public double[] atNodes(Correlator function, double[] vector) {
    double[] values = new double[mesh.nodeCount()];
    for (BasisChange.Term term : BasisChange.inSBasis(function)) {
      double[] stored = subspace(term.function()).expand(vector, offset(term.function()));
      int[] images = mesh.images(term.arguments());
      for (int node = 0; node < values.length; node++) {
        values[node] += term.factor() * stored[images[node]];
      }
    }
    return values;
  }

  /** The transpose of atNodes: adds factor · nodeWeights on a function to a vector of weights. */
  public void addWeights(
      Correlator function, double factor, double[] nodeWeights, double[] vector) {
    for (BasisChange.Term term : BasisChange.inSBasis(function)) {
      double[] moved = new double[nodeWeights.length];
      int[] images = mesh.images(term.arguments());
      for (int node = 0; node < moved.length; node++) {
        moved[images[node]] = factor * term.factor() * nodeWeights[node];
      }
      subspace(term.function()).addWeights(moved, vector, offset(term.function()));
    }
  }

  public void checkLength(double[] vector) {
    if (vector.length != size) {
      throw new BadInputException(
          ("The vector has %s entries, but the grid has %s unknowns. Give one value for each of"
                  + " grid.unknowns().")
              .formatted(vector.length, size));
    }
  }

  /** Refuses a vector of the wrong length, or with a value that is not finite. */
  public void check(double[] vector) {
    checkLength(vector);
    for (int i = 0; i < vector.length; i++) {
      if (!Double.isFinite(vector[i])) {
        Unknown unknown = unknowns().get(i);
        throw new BadInputException(
            "%s is %s at %s. Give a finite value at every node."
                .formatted(unknown.function().label(), vector[i], unknown.node()));
      }
    }
  }
}
