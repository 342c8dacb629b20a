package org.t3op.correlators;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.internal.flaw.InputFlaws;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.BasisChange;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;

/**
 * All the correlation functions at one scale, on a table's grid. They can be read in either basis,
 * whichever they were given in. Immutable and safe to share between threads.
 */
public final class Correlators {
  private static final int FUNCTION_COUNT = Correlator.values().length;

  private final Mesh mesh;
  private final double[] vector;

  /** The functions as their maker knows them, which is how warnings name them. */
  private final Collection<Correlator> names;

  /** Filled on demand. A race is harmless: the entries are equal, and have only final fields. */
  private final Mesh.@Nullable Interpolant[] interpolants = new Mesh.Interpolant[FUNCTION_COUNT];

  private final @Nullable Origin origin;

  private record Origin(Scale scale, Coupling coupling) {}

  private Correlators(
      Mesh mesh, double[] vector, Collection<Correlator> names, @Nullable Origin origin) {
    this.mesh = mesh;
    this.names = names;
    this.vector = vector;
    this.origin = origin;
  }

  /**
   * {@return a builder in which every function is zero}
   *
   * @param grid the grid of the table that will evolve the functions
   */
  public static Builder on(Grid grid) {
    return new Builder(Mesh.of(grid));
  }

  /**
   * {@return the functions that a vector of node values describes}
   *
   * @param grid a table's grid
   * @param vector a finite value for each of {@link Grid#unknowns()}; it is copied
   */
  public static Correlators fromVector(Grid grid, double[] vector) {
    Mesh mesh = Mesh.of(grid);
    double[] copy = vector.clone();
    mesh.layout().check(copy);
    return new Correlators(mesh, copy, Layout.FUNCTIONS, null);
  }

  /** {@return a new array with the value of each of the grid's unknowns} */
  public double[] toVector() {
    return vector.clone();
  }

  /** {@return the grid that the functions are known on} */
  public Grid grid() {
    return mesh;
  }

  /**
   * {@return the same values, marked as the result of an evolution} Evolving does this by itself.
   *
   * @param scale the scale that they are at
   * @param coupling the coupling that took them there
   */
  public Correlators markedAt(Scale scale, Coupling coupling) {
    return new Correlators(mesh, vector, names, new Origin(scale, coupling));
  }

  /** {@return the scale that these functions were evolved to; empty for a model} */
  public Optional<Scale> scale() {
    return Optional.ofNullable(origin).map(Origin::scale);
  }

  /** {@return the coupling that these functions were evolved with; empty for a model} */
  public Optional<Coupling> coupling() {
    return Optional.ofNullable(origin).map(Origin::coupling);
  }

  /**
   * Interpolates one function. After the first call for that function, nothing is allocated.
   *
   * @param function the function, in either basis
   * @param x1 the first momentum fraction
   * @param x2 the second; the third is −x1 − x2
   * @return the dimensionless value; zero on and outside the hexagon's edge
   * @throws BadInputException if the point lies below the grid's ρ_min, or is not finite
   */
  @SuppressWarnings("EnumOrdinal") // An array is the one map that is safe to fill in a race.
  public double value(Correlator function, double x1, double x2) {
    if (!mesh.isInsideHexagon(x1, x2)) {
      return 0;
    }
    Mesh.Interpolant interpolant = interpolants[function.ordinal()];
    if (interpolant == null) {
      interpolant = mesh.interpolant(atNodes(function));
      interpolants[function.ordinal()] = interpolant;
    }
    return interpolant.at(x1, x2);
  }

  /**
   * {@return a new array with a function's value at each of the grid's nodes}
   *
   * @param function the function, in either basis
   */
  public double[] atNodes(Correlator function) {
    return mesh.layout().atNodes(function, vector);
  }

  /**
   * Estimates how well the grid follows these functions between its nodes, from the node values
   * alone. Compare it with {@link Grid#estimatedError()}. It is usually good to a factor of about
   * three, and can't see structure that lies wholly between the nodes.
   *
   * @return the largest error of interpolation, each relative to the size of its own function
   */
  public double roughness() {
    return flaws().roughness();
  }

  /**
   * What makes these functions a doubtful input: a jump across a line x_i = 0, values at the
   * hexagon's edge, or a {@linkplain #roughness() roughness} that is clearly worse than the grid's
   * stated error. It takes milliseconds, so ask at the start and the end of a fit.
   *
   * @return an unmodifiable list of messages for people, which is empty if all is well
   */
  public List<String> warnings() {
    return flaws().warnings(InputFlaws.FINER_TABLE);
  }

  private InputFlaws flaws() {
    return InputFlaws.ofNodeValues(names, this::atNodes, mesh);
  }

  /** Collects functions. Not safe to share between threads. */
  public static final class Builder {
    private final Mesh mesh;
    private final Map<Correlator, double[]> given = new EnumMap<>(Correlator.class);
    private boolean symmetrize;

    private Builder(Mesh mesh) {
      this.mesh = mesh;
    }

    /**
     * Samples a function at the grid's nodes. Each flavour, and each of the two gluon functions,
     * may be in either basis. On the lines x_i = 0 a finite limit is enough.
     *
     * @param function which function this is; each can be set once
     * @param formula its values
     * @return this builder
     */
    public Builder set(Correlator function, HexagonFunction formula) {
      return put(function, mesh.sample(formula));
    }

    /**
     * Takes a function's values at the grid's nodes.
     *
     * @param function which function this is; each can be set once
     * @param values one for each of {@link Grid#nodes()}; they are copied
     * @return this builder
     */
    public Builder setAtNodes(Correlator function, double[] values) {
      if (values.length != mesh.nodeCount()) {
        throw new BadInputException(
            "%s has %s values, but the grid has %s nodes. Give one for each of grid.nodes()."
                .formatted(function.label(), values.length, mesh.nodeCount()));
      }
      return put(function, values.clone());
    }

    /**
     * Keeps the part of each function that has the right symmetries. Without this, a function that
     * breaks one by more than 10⁻⁶ of its size is refused.
     *
     * @return this builder
     */
    public Builder symmetrize() {
      symmetrize = true;
      return this;
    }

    /**
     * {@return the functions; those that were not set are zero}
     *
     * @throws BadInputException if a function breaks one of its symmetries
     */
    public Correlators build() {
      if (!symmetrize) {
        SymmetryCheck.verify(mesh, given);
      }
      Layout layout = mesh.layout();
      double[] vector = new double[layout.size()];
      for (Correlator stored : Layout.FUNCTIONS) {
        double[] values = given.containsKey(stored) ? given.get(stored) : fromTBasis(stored);
        if (values != null) {
          layout.subspace(stored).project(values, vector, layout.offset(stored));
        }
      }
      return new Correlators(mesh, vector, List.copyOf(given.keySet()), null);
    }

    private double @Nullable [] fromTBasis(Correlator stored) {
      double[] sum = null;
      for (BasisChange.Term term : BasisChange.inOtherBasis(stored)) {
        double[] values = given.get(term.function());
        if (values != null) {
          values = symmetrize ? symmetricPart(term.function(), values) : values;
          sum = sum == null ? new double[values.length] : sum;
          int[] images = mesh.images(term.arguments());
          for (int node = 0; node < sum.length; node++) {
            sum[node] += term.factor() * values[images[node]];
          }
        }
      }
      return sum;
    }

    /**
     * The change of basis would turn some of what breaks a gluon's symmetry into a symmetric part.
     */
    private double[] symmetricPart(Correlator function, double[] values) {
      double[] part = values;
      for (Relation relation : Family.of(function).relations()) {
        int[] images = mesh.images(relation.symmetry());
        double[] whole = part;
        part = new double[whole.length];
        Arrays.setAll(part, node -> (whole[node] + relation.sign() * whole[images[node]]) / 2);
      }
      return part;
    }

    private Builder put(Correlator function, double[] values) {
      if (given.containsKey(function)) {
        throw new BadInputException(function.label() + " is given twice. Give it once.");
      }
      BasisChange.requireOneBasis(
          function, rival -> Optional.of(rival).filter(given::containsKey).map(Correlator::label));
      for (int node = 0; node < values.length; node++) {
        if (!Double.isFinite(values[node])) {
          throw new BadInputException(
              "%s is %s at %s. Make it finite everywhere inside the hexagon."
                  .formatted(function.label(), values[node], mesh.nodes().get(node)));
        }
      }
      given.put(function, values);
      return this;
    }
  }
}
