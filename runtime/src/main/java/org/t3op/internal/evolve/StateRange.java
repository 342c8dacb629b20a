package org.t3op.internal.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.internal.table.TimeGrid;

/** One input at all scales of a range, with the input's own. Thread-safe. */
public final class StateRange {
  /**
   * The scales with one nf on one side of the input's. Its states are stored going up from its
   * lower end, also where they were reached by going down.
   *
   * @param time the evolution time from the lower end to the upper
   */
  public record Stretch(
      int flavours, Scale lower, Scale upper, double time, SegmentStates states) {}

  private final Coupling coupling;
  private final Scale from;
  private final TimeGrid times;

  /** Both lead away from the input's scale. */
  private final List<Stretch> above;

  private final List<Stretch> below;

  /** The table must reach both ends; see {@link StepSchedule}. */
  public StateRange(
      Operators operators,
      double[] input,
      Coupling coupling,
      Scale from,
      Scale lowest,
      Scale highest) {
    this.coupling = coupling;
    this.from = from;
    times = operators.times();
    above = stretches(operators, input, isBelow(highest) ? from : highest);
    below = isBelow(lowest) ? stretches(operators, input, lowest) : List.of();
  }

  private boolean isBelow(Scale scale) {
    return isBelow(coupling.segments(from, scale));
  }

  private static boolean isBelow(List<Segment> segments) {
    return segments.get(0).time() < 0
        || segments.get(segments.size() - 1).flavours() < segments.get(0).flavours();
  }

  private List<Stretch> stretches(Operators operators, double[] input, Scale to) {
    List<Segment> segments = coupling.segments(from, to);
    boolean down = isBelow(segments);
    List<Stretch> stretches = new ArrayList<>();
    double[] state = input;
    for (int i = 0; i < segments.size(); i++) {
      int nf = segments.get(i).flavours();
      double time = Math.abs(segments.get(i).time());
      Scale near = i == 0 ? from : threshold(nf, segments.get(i - 1).flavours());
      Scale far = i == segments.size() - 1 ? to : threshold(nf, segments.get(i + 1).flavours());
      double[] start = down ? new SegmentStates(operators, nf, state, -time).at(-time) : state;
      SegmentStates states = new SegmentStates(operators, nf, start, insideEachSpan(time));
      stretches.add(new Stretch(nf, down ? far : near, down ? near : far, time, states));
      state = down ? start : states.at(time);
    }
    return stretches;
  }

  /** The threshold between two numbers of flavours, on the side of the first. */
  private Scale threshold(int flavours, int neighbour) {
    Scale threshold =
        coupling.thresholds().stream()
            .filter(scale -> coupling.flavours(scale) == Math.min(flavours, neighbour))
            .findFirst()
            .orElseThrow();
    return flavours > neighbour ? threshold.aboveThreshold() : threshold;
  }

  /** Times that need all the stored times: none of those lies half-way to the first. */
  private double[] insideEachSpan(double time) {
    return IntStream.range(0, spans(time))
        .mapToDouble(n -> time == 0 ? 0 : n * times.span() + times.time(1) / 2)
        .toArray();
  }

  private int spans(double time) {
    return Steps.of(time, times.span()).spans() + 1;
  }

  /** The states at the stored times of each span of a stretch, from its start to the last's end. */
  public double[][] atStoredTimes(Stretch stretch) {
    double[][] states = new double[spans(stretch.time) * times.stored() + 1][];
    Arrays.setAll(states, i -> stretch.states.atStoredTime(stretch.time == 0 ? 0 : i));
    return states;
  }

  public TimeGrid times() {
    return times;
  }

  /** From the lowest scale to the highest. */
  public List<Stretch> stretches() {
    List<Stretch> all = new ArrayList<>(below);
    Collections.reverse(all);
    all.addAll(above);
    return all;
  }

  /** The scale lies in the range, or beyond it by rounding. */
  public double[] at(Scale scale) {
    return evaluate(scale, SegmentStates::at);
  }

  /** d/dt of the state, at a scale whose stretch takes some time. */
  public double[] slope(Scale scale) {
    return evaluate(scale, SegmentStates::slope);
  }

  private double[] evaluate(Scale scale, BiFunction<SegmentStates, Double, double[]> atTime) {
    List<Segment> segments = coupling.segments(from, scale);
    boolean down = isBelow(segments) && !below.isEmpty();
    List<Stretch> side = down ? below : above;
    int index = Math.min(segments.size(), side.size()) - 1;
    Stretch stretch = side.get(index);
    double time = segments.get(index).time() + (down ? stretch.time : 0);
    return atTime.apply(stretch.states, Math.max(0, Math.min(stretch.time, time)));
  }
}
