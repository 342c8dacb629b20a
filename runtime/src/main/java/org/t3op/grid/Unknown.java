package org.t3op.grid;

import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;

/**
 * One entry of a vector of node values. Immutable.
 *
 * @param function the function whose value the entry is
 * @param node where that value is taken
 */
public record Unknown(Correlator function, Point node) {}
