package org.t3op.internal.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.t3op.coupling.Segment;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.flavour.FlavourCombination;
import org.t3op.internal.flavour.SectorCombinations;
import org.t3op.internal.flavour.SymmetryClass;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Layout;

/**
 * Turns weights on evolved node values into the same sums' weights on the input. It collects rows
 * of weights, each of which may be a sum over many scales, and carries them back together. For one
 * thread.
 */
public final class TransposedEvolver {
  /** Gets a row's weights on the input's node values from an offset on. They may come in parts. */
  public interface Receiver {
    void add(int row, int offset, double[] weights);
  }

  /** The weights on one function, which starts somewhere in a symmetry class. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
  public record Piece(SymmetryClass part, int start, double[] weights) {
    private void addTo(double[] sum, double factor) {
      for (int i = 0; i < weights.length; i++) {
        sum[start + i] += factor * weights[i];
      }
    }
  }

  /** What decides the operators that a segment needs. */
  private record Way(SymmetryClass symmetryClass, int flavours, boolean down) {}

  /** A row's passage through one segment, which starts where the earlier ones end. */
  private record Leg(int row, List<Segment> earlier, Way way) {}

  private final Operators operators;

  /** The weights that enter each leg, at some times into it. */
  private final Map<Leg, Map<Steps, double[]>> pending = new LinkedHashMap<>();

  private int vectors;

  public TransposedEvolver(Operators operators) {
    this.operators = operators;
  }

  /** The weights without the functions on which they are zero, as most are for one parton. */
  public List<Piece> pieces(double[] weights) {
    Layout layout = operators.mesh().layout();
    List<Piece> pieces = new ArrayList<>();
    for (SymmetryClass part : operators.symmetryClasses()) {
      for (Correlator function : Layout.FUNCTIONS) {
        int from = layout.offset(function);
        if (from >= part.offset
            && from < part.offset + part.length
            && !layout.isZero(function, weights)) {
          int to = from + layout.subspace(function).size();
          pieces.add(new Piece(part, from - part.offset, Arrays.copyOfRange(weights, from, to)));
        }
      }
    }
    return pieces;
  }

  /** Adds factor times weights on the state at the end of a path. */
  public void add(int row, List<Segment> path, double factor, List<Piece> weights) {
    add(row, path, Map.of(operators.steps(last(path).time()), factor), weights);
  }

  public void add(int row, List<Segment> path, double factor, double[] weights) {
    add(row, path, factor, pieces(weights));
  }

  /**
   * The same sum, but going up it is spread over the stored times, U(t) = Σ c_k U(t_k). So however
   * many scales a row has, it holds and carries back only one vector for each stored time.
   */
  public void addSpread(int row, List<Segment> path, double factor, List<Piece> weights) {
    if (last(path).time() < 0) {
      add(row, path, factor, weights);
    } else {
      Steps steps = operators.steps(last(path).time());
      add(row, path, spread(steps, factor, operators.times().weights(steps.rest())), weights);
    }
  }

  /** Adds weights on d/dt of the state. After a way down, it is that of a new start upwards. */
  public void addSlope(int row, List<Segment> path, double factor, List<Piece> weights) {
    List<Segment> upward = new ArrayList<>(path);
    if (last(path).time() < 0) {
      upward.add(new Segment(last(path).flavours(), 0));
    }
    Steps steps = operators.steps(last(upward).time());
    add(row, upward, spread(steps, factor, operators.times().slopes(steps.rest())), weights);
  }

  /** The last stored time is the start of the next span. */
  private Map<Steps, Double> spread(Steps steps, double factor, double[] coefficients) {
    Map<Steps, Double> factors = new LinkedHashMap<>();
    int stored = operators.times().stored();
    for (int k = 0; k <= stored; k++) {
      if (coefficients[k] != 0) {
        factors.put(
            new Steps(steps.spans() + k / stored, operators.times().time(k % stored)),
            factor * coefficients[k]);
      }
    }
    return factors;
  }

  private void add(int row, List<Segment> path, Map<Steps, Double> factors, List<Piece> weights) {
    for (Piece piece : weights) {
      factors.forEach(
          (steps, factor) -> piece.addTo(entering(row, path, piece.part, steps), factor));
    }
  }

  private double[] entering(int row, List<Segment> path, SymmetryClass part, Steps steps) {
    Way way = new Way(part, last(path).flavours(), last(path).time() < 0);
    return pending
        .computeIfAbsent(
            new Leg(row, path.subList(0, path.size() - 1), way), leg -> new LinkedHashMap<>())
        .computeIfAbsent(
            steps,
            key -> {
              vectors++;
              return new double[part.length];
            });
  }

  private static Segment last(List<Segment> path) {
    return path.get(path.size() - 1);
  }

  /** How many vectors it holds, each of one symmetry class. */
  public int vectors() {
    return vectors;
  }

  /** Carries back all that was added, and is then empty. */
  public void carryBack(Receiver receiver) {
    int deepest = pending.keySet().stream().mapToInt(leg -> leg.earlier.size()).max().orElse(0);
    for (int depth = deepest; depth >= 0; depth--) {
      legsAt(depth).forEach((way, legs) -> cross(way, legs, receiver));
    }
    vectors = 0;
  }

  private Map<Way, List<Leg>> legsAt(int depth) {
    return pending.keySet().stream()
        .filter(leg -> leg.earlier.size() == depth)
        .collect(Collectors.groupingBy(Leg::way, LinkedHashMap::new, Collectors.toList()));
  }

  private void cross(Way way, List<Leg> legs, Receiver receiver) {
    List<Map<Steps, double[]>> entering = legs.stream().map(pending::remove).toList();
    double[][] atStart = new double[legs.size()][way.symmetryClass.length];
    for (SectorCombinations sector : way.symmetryClass.sectors(way.flavours)) {
      SectorWeights weights = new SectorWeights(operators, sector.sector(), way.down);
      for (int i = 0; i < legs.size(); i++) {
        for (FlavourCombination combination : sector.transposed().combinations()) {
          weights.add(entering.get(i), combination, atStart[i]);
        }
      }
      weights.carryBack();
    }
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      if (leg.earlier.isEmpty()) {
        receiver.add(leg.row, way.symmetryClass.offset, atStart[i]);
      } else {
        Steps whole = operators.steps(last(leg.earlier).time());
        Vectors.addScaled(1, atStart[i], entering(leg.row, leg.earlier, way.symmetryClass, whole));
      }
    }
  }
}
