package org.t3op.internal.resample;

import static org.t3op.internal.resample.Samples.NONE;

import java.util.ArrayList;
import java.util.List;
import org.t3op.hexagon.Point;
import org.t3op.internal.symmetry.Relation;

/**
 * The samples around a node that lie in its sextant, borders included, with the mirror images of
 * samples that do. Distances count steps of the grid, so that uneven axes look like even ones.
 */
record Neighbourhood(RectangularGrid grid, Mirrors mirrors, Point node) {
  /** The function at the point is sign · the value of the sample. */
  record Neighbour(Point point, int sample, int sign, double squaredSteps) {}

  /** A circle in the hexagon's metric extends 2/√3 of its radius along each axis. */
  private static final double EXTENT = 2 / Math.sqrt(3);

  private interface Visitor {
    void visit(int i, int j, Point point, double squaredSteps);
  }

  List<Neighbour> within(double steps) {
    List<Neighbour> neighbours = new ArrayList<>();
    for (Relation mirror : mirrors.all()) {
      visitCrossings(
          mirror,
          steps,
          (i, j, point, squaredSteps) -> {
            int sample = grid.sampleAt(i, j);
            if (sample != NONE) {
              neighbours.add(new Neighbour(point, sample, mirror.sign(), squaredSteps));
            }
          });
    }
    return neighbours;
  }

  /** Whether the grid itself has every value around the node, with no help from symmetry. */
  boolean isCompleteWithin(double steps) {
    boolean[] complete = {grid.reaches(node)};
    visitCrossings(
        mirrors.all().get(0), steps, (i, j, point, squared) -> complete[0] &= !grid.lacks(i, j));
    return complete[0];
  }

  double stepsFromOrigin() {
    return new Point(
            grid.first().position(node.x1()) - grid.first().position(0),
            grid.second().position(node.x2()) - grid.second().position(0))
        .rho();
  }

  private void visitCrossings(Relation mirror, double steps, Visitor visitor) {
    Point centre = mirror.symmetry().apply(node);
    double u = grid.first().position(centre.x1());
    double v = grid.second().position(centre.x2());
    double extent = EXTENT * steps;
    int lastI = (int) Math.min(grid.first().size() - 1, u + extent);
    int lastJ = (int) Math.min(grid.second().size() - 1, v + extent);
    for (int i = (int) Math.max(0, u - extent); i <= lastI; i++) {
      for (int j = (int) Math.max(0, v - extent); j <= lastJ; j++) {
        double squaredSteps = (i - u) * (i - u) + (i - u) * (j - v) + (j - v) * (j - v);
        if (squaredSteps <= steps * steps) {
          Point point = mirror.symmetry().apply(grid.point(i, j));
          if (Rounding.isInterior(point) && isInSextant(point)) {
            visitor.visit(i, j, point, squaredSteps);
          }
        }
      }
    }
  }

  private boolean isInSextant(Point point) {
    return isOnSide(node.x1(), point.x1())
        && isOnSide(node.x2(), point.x2())
        && isOnSide(node.x3(), point.x3());
  }

  /** A node on a line takes the positive side. */
  private static boolean isOnSide(double ofNode, double ofPoint) {
    return (ofNode >= 0 ? ofPoint : -ofPoint) >= -Rounding.COORDINATE;
  }
}
