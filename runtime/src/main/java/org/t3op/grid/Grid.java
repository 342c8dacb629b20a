package org.t3op.grid;

import java.util.List;
import org.t3op.hexagon.Point;

/**
 * The points at which a table knows its functions. A grid comes from a table; it is not meant to be
 * implemented elsewhere. Immutable and safe to share between threads. Two tables made with the same
 * grid settings have equal grids.
 */
public interface Grid {
  /** {@return the smallest radius ρ = max |x_i| at which a function has a value} */
  double rhoMin();

  /** {@return the nodes over the whole hexagon, inner radial panels first} */
  List<Point> nodes();

  /**
   * {@return what each entry of a vector of node values means} The list holds S±, F±, E and H of
   * all six flavours, each at the nodes that its symmetries leave independent.
   */
  List<Unknown> unknowns();

  /**
   * {@return roughly the worst error of an evolved function, relative to the functions' size} It is
   * how well the grid interpolates a function with the cusps that evolution makes.
   */
  double estimatedError();
}
