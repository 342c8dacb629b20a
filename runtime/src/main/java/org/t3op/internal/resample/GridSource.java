package org.t3op.internal.resample;

import static org.t3op.internal.resample.Samples.NONE;

import java.util.List;
import java.util.Optional;
import org.t3op.BadInputException;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;
import org.t3op.internal.symmetry.Relation;

/** Gives each node a value from a rectangular grid: a sample that lies there, or a local fit. */
record GridSource(RectangularGrid grid, List<Point> nodes) implements Source {
  /** In steps: how far a node's own values must be complete to do without mirror images. */
  private static final double OWN_RADIUS = 4;

  @Override
  public Samples.Placement placement() {
    return grid.placement();
  }

  @Override
  public boolean isWhole() {
    Coverage coverage = new Coverage(grid, Mirrors.NONE);
    return coverage.unreached(nodes).isEmpty() && coverage.hole().isEmpty();
  }

  @Override
  public List<NodeRule> rules(Correlator function, Mirrors mirrors) {
    Coverage coverage = new Coverage(grid, mirrors);
    Optional<Point> unreached = coverage.unreached(nodes);
    if (unreached.isPresent()) {
      throw new BadInputException(
          ("The grid of %s does not reach %s, nor a mirror image of it: %s. Extend it to the"
                  + " hexagon's edge, with zeros if the function vanishes there.")
              .formatted(function.label(), unreached.get(), grid));
    }
    Optional<Point> hole = coverage.hole();
    if (hole.isPresent()) {
      throw new BadInputException(
          ("%s has a hole at %s: no value is given there, nor at a mirror image of it. Give a value"
                  + " for every pair of the grid's x1 and x2 inside the hexagon.")
              .formatted(function.label(), hole.get()));
    }
    return nodes.stream()
        .map(
            node ->
                copied(node, mirrors)
                    .or(() -> fitted(node, mirrors))
                    .orElseThrow(() -> tooCoarse(function, node)))
        .toList();
  }

  private BadInputException tooCoarse(Correlator function, Point node) {
    return new BadInputException(
        ("The grid of %s is too coarse for cubic accuracy near %s: %s. Add points there; a uniform"
                + " lattice needs at least 13 a side, and 101 is usual.")
            .formatted(function.label(), node, grid));
  }

  private Optional<NodeRule> copied(Point node, Mirrors mirrors) {
    for (Relation mirror : mirrors.all()) {
      int sample = grid.sampleAt(mirror.symmetry().apply(node));
      if (sample != NONE) {
        return Optional.of(NodeRule.exact(Stencil.copying(sample, mirror.sign())));
      }
    }
    return grid.isCrossing(node) && mirrors.forceZeroAt(node)
        ? Optional.of(NodeRule.exact(Stencil.ZERO))
        : Optional.empty();
  }

  /** Mirror images join only where they must, lest they hide a symmetry that the data break. */
  private Optional<NodeRule> fitted(Point node, Mirrors mirrors) {
    Neighbourhood own = new Neighbourhood(grid, Mirrors.NONE, node);
    Optional<NodeRule> rule =
        own.isCompleteWithin(OWN_RADIUS) ? FittedRules.at(own) : Optional.empty();
    return rule.or(() -> FittedRules.at(new Neighbourhood(grid, mirrors, node)));
  }
}
