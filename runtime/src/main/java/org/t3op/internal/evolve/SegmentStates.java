package org.t3op.internal.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.t3op.internal.flavour.SectorCombinations;
import org.t3op.internal.flavour.SectorVectors;
import org.t3op.internal.flavour.SymmetryClass;
import org.t3op.internal.linear.Vectors;

/**
 * The states that one vector of node values passes through with one nf, at times of one sign.
 * Flavours that are not active come out as zero. Going up, it is thread-safe.
 */
public final class SegmentStates {
  private record Part(SectorVectors vectors, SectorStates states) {}

  private final int size;
  private final List<Part> parts = new ArrayList<>();

  /** The times are those that will be asked for. Going up, each opens the whole of its span. */
  SegmentStates(Operators operators, int flavours, double[] start, double... times) {
    size = start.length;
    for (SymmetryClass symmetryClass : operators.symmetryClasses()) {
      if (Vectors.isZero(start, symmetryClass.offset, symmetryClass.length)) {
        continue;
      }
      for (SectorCombinations sector : symmetryClass.sectors(flavours)) {
        SectorVectors vectors =
            new SectorVectors(sector, new double[][] {start}, symmetryClass.offset);
        if (!vectors.isEmpty()) {
          parts.add(
              new Part(
                  vectors,
                  times[0] < 0
                      ? new SectorStates.Downward(operators, sector.sector(), vectors.vectors())
                      : new SectorStates.Upward(
                          operators, sector.sector(), vectors.vectors(), times)));
        }
      }
    }
  }

  /** d/dt of a state, going up from it. */
  public static double[] firstSlope(Operators operators, int flavours, double[] start) {
    return new SegmentStates(operators, flavours, start, operators.times().time(1) / 2).slope(0);
  }

  /** Going up, d/dt of the state. */
  double[] slope(double time) {
    return upward(states -> states.slope(time));
  }

  /** Going up, the state at a stored time; they are counted through the spans. */
  double[] atStoredTime(int index) {
    return upward(states -> states.atStoredTime(index));
  }

  private double[] upward(Function<SectorStates.Upward, double[][]> vectors) {
    double[][] state = new double[1][size];
    for (Part part : parts) {
      part.vectors.scatter(vectors.apply((SectorStates.Upward) part.states), state);
    }
    return state[0];
  }

  double[] at(double time) {
    double[] state = new double[size];
    write(time, state);
    return state;
  }

  void write(double time, double[] state) {
    Arrays.fill(state, 0);
    for (Part part : parts) {
      part.vectors.scatter(part.states.at(time), new double[][] {state});
    }
  }
}
