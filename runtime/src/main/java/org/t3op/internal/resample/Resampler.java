package org.t3op.internal.resample;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;

/** Takes values from the user's points to a mesh's nodes. Thread-safe. */
public final class Resampler {
  private final Mesh mesh;
  private final Source source;
  private final boolean whole;
  private final Symmetrizer symmetrizer;
  private final Map<Mirrors, Plan> plans = new ConcurrentHashMap<>();

  public Resampler(Mesh mesh, double[] x1, double[] x2) {
    this.mesh = mesh;
    source = recognize(mesh, new Samples(x1, x2));
    whole = source.isWhole();
    symmetrizer = new Symmetrizer(mesh);
  }

  private static Source recognize(Mesh mesh, Samples samples) {
    Optional<OwnNodes> nodes = OwnNodes.match(mesh, samples);
    // Some of a lattice's nodes may be a coarser grid, which is resampled like any other.
    if (nodes.isPresent() && nodes.get().determineSomeFunction()) {
      return nodes.get();
    }
    return RectangularGrid.match(samples, mesh.rhoMin())
        .<Source>map(grid -> new GridSource(grid, mesh.nodes()))
        .or(() -> nodes)
        .orElseThrow(
            () ->
                new BadInputException(
                    ("The %s points are neither a rectangular grid in x1 and x2 nor the nodes of"
                            + " this table (%s). They look like another table's nodes, or"
                            + " scattered points. Use the table that they belong to, or give"
                            + " values on a rectangular grid.")
                        .formatted(samples.size(), mesh)));
  }

  public double[] toNodes(Correlator function, double[] values) {
    Plan plan = checkedPlan(function, values);
    double[] atNodes = plan.atNodes(values);
    symmetrizer.apply(Family.of(function), atNodes, plan.generousErrors(values, atNodes));
    return atNodes;
  }

  /** The largest estimated error at the nodes of a radius or more. */
  public double estimateError(Correlator function, double[] values, double rho) {
    Plan plan = checkedPlan(function, values);
    double[] errors = plan.errors(values, plan.atNodes(values));
    return IntStream.range(0, errors.length)
        .filter(node -> mesh.nodes().get(node).rho() >= rho)
        .mapToDouble(node -> errors[node])
        .max()
        .orElse(0);
  }

  Plan checkedPlan(Correlator function, double[] values) {
    source.placement().check(function, values);
    return plans.computeIfAbsent(
        whole ? Mirrors.NONE : Mirrors.of(Family.of(function)),
        mirrors -> new Plan(source.rules(function, mirrors)));
  }
}
