package org.t3op.internal.mesh;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.t3op.BadInputException;
import org.t3op.grid.Grid;
import org.t3op.grid.Unknown;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.Code;
import org.t3op.internal.Lazy;
import org.t3op.internal.Radius;
import org.t3op.internal.Recent;
import org.t3op.internal.Remedy;
import org.t3op.internal.symmetry.Relation;
import org.t3op.internal.symmetry.Symmetry;

/**
 * A grid with its interpolation. The nodes map onto each other under all twelve symmetries, and are
 * ordered by radial panel from the inside out, which makes every operator block upper triangular.
 */
public abstract sealed class Mesh implements Grid permits ChebyshevMesh, LatticeMesh {
  /** Forgives the rounding of x1 + x2 at a point that was meant to lie on an edge. */
  public static final double ROUNDING = 1e-12;

  /** Enough for all curves, or for all the x of a large data set. */
  private static final int RECENT_WEIGHTS = 1024;

  private final Recent<Object, double[]> weights = new Recent<>(RECENT_WEIGHTS);
  private final Map<Symmetry, int[]> images = new ConcurrentHashMap<>();
  private final Map<List<Relation>, Subspace> subspaces = new ConcurrentHashMap<>();
  private final Lazy<List<Point>> nodes = new Lazy<>(() -> List.copyOf(makeNodes()));
  private final Lazy<Layout> layout = new Lazy<>(() -> new Layout(this));
  private final Lazy<Double> error = new Lazy<>(() -> CuspProbe.interpolationError(this));

  /** A function between its nodes, for ρ_min ≤ ρ < 1. Thread-safe; a call allocates nothing. */
  public interface Interpolant {
    double at(double x1, double x2);
  }

  /** The transpose of interpolation. It has scratch space, so each thread needs its own. */
  public interface Spreader {
    /** Adds to nodeWeights what makes Σ nodeWeights[i] f_i grow by weight · f(x1, x2). */
    void add(double x1, double x2, double weight, double[] nodeWeights);
  }

  /** Takes the points of a quadrature, with their weights. */
  public interface PointSink {
    void add(double x1, double x2, double weight);
  }

  public static Mesh of(Grid grid) {
    if (grid instanceof Mesh mesh) {
      return mesh;
    }
    throw new BadInputException("This grid does not belong to a table. Use table.grid().");
  }

  public abstract int nodeCount();

  /** For each radial panel, the number of nodes in it and inside it. */
  public abstract int[] panelEnds();

  /** The radii at which the interpolant changes its formula, rising to 1. */
  public abstract double[] radialEdges();

  /** Whether the interpolant also changes its formula wherever any |x_i| is a radial edge. */
  public abstract boolean hasEdgesAlongRings();

  public abstract Interpolant interpolant(double[] nodeValues);

  public abstract Spreader spreader();

  /** The node weights of a quadrature over very many points, which it hands to the sink. */
  public double[] nodeWeights(Consumer<PointSink> quadrature) {
    double[] nodeWeights = new double[nodeCount()];
    Spreader spreader = spreader();
    quadrature.accept((x1, x2, weight) -> spreader.add(x1, x2, weight, nodeWeights));
    return nodeWeights;
  }

  /** Estimates the interpolant's largest absolute error at a radius and beyond. */
  public abstract double interpolationError(double[] nodeValues, double rho);

  /** Where a kernel is evaluated for a node: the node itself, unless it is on a line x_i = 0. */
  public abstract Point collocationPoint(int node);

  /** The same mesh without the panels that lie wholly below a radius. */
  public abstract Mesh above(double rho);

  abstract List<Point> makeNodes();

  abstract int nodeAt(Point point);

  @Override
  public final List<Point> nodes() {
    return nodes.get();
  }

  @Override
  public final List<Unknown> unknowns() {
    return layout().unknowns();
  }

  @Override
  public final double estimatedError() {
    return error.get();
  }

  public final Layout layout() {
    return layout.get();
  }

  /** For each node, the node that the symmetry takes it to. The array is shared: read only. */
  public final int[] images(Symmetry symmetry) {
    return images.computeIfAbsent(
        symmetry, key -> nodes().stream().map(key::apply).mapToInt(this::nodeAt).toArray());
  }

  public final Subspace subspace(List<Relation> relations) {
    return subspaces.computeIfAbsent(relations, key -> new Subspace(this, key));
  }

  /**
   * At a node on a line x_i = 0 where the formula has no value, it is the limit if there is one.
   */
  public final double[] sample(HexagonFunction formula) {
    List<Point> points = nodes();
    double[] values = new double[points.size()];
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = LineLimit.value(formula, points.get(i));
      } catch (BadInputException noValue) {
        values[i] = Double.NaN;
      }
      size = Double.isFinite(values[i]) ? Math.max(size, Math.abs(values[i])) : size;
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        values[i] = LineLimit.orValue(formula, points.get(i), size);
      }
    }
    return values;
  }

  /** Node weights that are dear to make, kept for a while. The array is shared: read only. */
  public final double[] recentWeights(Object key, Supplier<double[]> maker) {
    return weights.get(key, maker);
  }

  /** Whether a point is finite, and at ρ_min or above. */
  public final boolean reaches(double x1, double x2) {
    double rho = Radius.of(x1, x2);
    return rho >= rhoMin() * (1 - ROUNDING) && rho < Double.POSITIVE_INFINITY;
  }

  /** Whether a function can be non-zero at a point; refuses a point that the grid can't reach. */
  public final boolean isInsideHexagon(double x1, double x2) {
    requireReach(x1, x2);
    return Radius.of(x1, x2) < 1 - ROUNDING;
  }

  public final void requireReach(double x1, double x2) {
    if (reaches(x1, x2)) {
      return;
    }
    double rho = Radius.of(x1, x2);
    Point point = new Point(x1, x2);
    if (!Double.isFinite(rho)) {
      throw new BadInputException("The point " + point + " is not finite. Give two numbers.");
    }
    throw Code.SMALL_X.refusal(
        "The point %s has rho = %s, below the table's rho_min = %s. Leave it out, or %s."
            .formatted(point, rho, rhoMin(), Remedy.SMALLER_X));
  }
}
