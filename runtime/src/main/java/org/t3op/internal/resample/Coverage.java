package org.t3op.internal.resample;

import static org.t3op.internal.resample.Samples.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.t3op.hexagon.Point;
import org.t3op.internal.symmetry.Relation;

/** Finds what a grid and its mirror images leave out of the hexagon. */
record Coverage(RectangularGrid grid, Mirrors mirrors) {
  /** A node, or the point of the edge behind it, that lies beyond the axes' ends. */
  Optional<Point> unreached(List<Point> nodes) {
    Stream<Point> edge =
        nodes.stream().map(node -> new Point(node.x1() / node.rho(), node.x2() / node.rho()));
    return Stream.concat(nodes.stream(), edge).filter(point -> !reaches(point)).findFirst();
  }

  private boolean reaches(Point point) {
    return mirrors.all().stream().anyMatch(mirror -> grid.reaches(mirror.symmetry().apply(point)));
  }

  /** The hole with the most neighbours: the one in the part of the hexagon that the user meant. */
  Optional<Point> hole() {
    Optional<Point> hole = Optional.empty();
    int mostNeighbours = -1;
    for (int i = 0; i < grid.first().size(); i++) {
      for (int j = 0; j < grid.second().size(); j++) {
        if (grid.lacks(i, j) && neighbours(i, j) > mostNeighbours && !isMirrored(i, j)) {
          mostNeighbours = neighbours(i, j);
          hole = Optional.of(grid.point(i, j));
        }
      }
    }
    return hole;
  }

  private int neighbours(int i, int j) {
    return count(i - 1, j) + count(i + 1, j) + count(i, j - 1) + count(i, j + 1);
  }

  private int count(int i, int j) {
    return grid.sampleAt(i, j) == NONE ? 0 : 1;
  }

  /** An image between crossings stands in for a part that is left out, not for a lone point. */
  private boolean isMirrored(int i, int j) {
    Point point = grid.point(i, j);
    for (Relation mirror : mirrors.all()) {
      Point image = mirror.symmetry().apply(point);
      if (grid.isCrossing(image)
          ? grid.sampleAt(image) != NONE
          : neighbours(i, j) < 4 && isAmongSamples(image)) {
        return true;
      }
    }
    return mirrors.forceZeroAt(point);
  }

  /** Whether the cell around a point has a value at some corner, or needs none at any. */
  private boolean isAmongSamples(Point point) {
    int i = grid.first().floor(point.x1());
    int j = grid.second().floor(point.x2());
    boolean given = false;
    boolean lacking = false;
    for (int corner = 0; corner < 4; corner++) {
      given |= grid.sampleAt(i + corner % 2, j + corner / 2) != NONE;
      lacking |= grid.lacks(i + corner % 2, j + corner / 2);
    }
    return grid.reaches(point) && (given || !lacking);
  }
}
