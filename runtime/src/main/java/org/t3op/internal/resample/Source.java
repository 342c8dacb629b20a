package org.t3op.internal.resample;

import java.util.List;
import org.t3op.hexagon.Correlator;

/** An arrangement of the user's points from which a mesh's nodes can get their values. */
sealed interface Source permits OwnNodes, GridSource {
  Samples.Placement placement();

  /** Whether the points cover the hexagon without any symmetry, so that all rules are shared. */
  boolean isWhole();

  /** A rule for each node. The function's name is for refusals. */
  List<NodeRule> rules(Correlator function, Mirrors mirrors);
}
