package org.t3op.app.lhapdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.app.lhapdf.Subgrid.Knot;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.generator.message.Spelling;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Flavour;
import org.t3op.observable.Combination;

/** What all the members of a set share: its partons, and its knots in x and Q. */
public final class SetLayout {
  /** In the order of the codes of the Particle Data Group, from 1. */
  private static final List<Flavour> QUARKS =
      List.of(Flavour.D, Flavour.U, Flavour.S, Flavour.C, Flavour.B, Flavour.T);

  private static final double TIME_STEP = 0.005;
  private static final double ALPHA_S_TIME_STEP = 0.002;

  /** artemide reads no more characters of a line. That holds about 270 values of αs. */
  private static final int ARTEMIDE_LINE = 4096;

  private static final int MOST_ALPHA_S_STEPS = 200;

  /** artemide reads past its arrays at the very last knot, so that lies a trifle above QMax. */
  private static final double BEYOND_THE_END = 1 + 1e-14;

  private static final long BYTES_A_VALUE = 10;

  private final Coupling coupling;
  private final Scale lowest;
  private final Scale highest;
  private final double[] xs;
  private final List<List<Knot>> subgrids;

  public SetLayout(Grid grid, Coupling coupling, Scale lowest, Scale highest) {
    if (!(highest.q2() > lowest.q2() * (1 + 1e-6))) {
      throw new BadInputException(
          "A set needs a range of scales, but has only %s. Give both ends, as in %s."
              .formatted(lowest, Spelling.either("--to-q2 1,1e4", "lowest_q2=1, highest_q2=1e4")));
    }
    this.coupling = coupling;
    this.lowest = lowest.aboveThreshold();
    this.highest = Scale.ofQ2(highest.q2());
    xs = XKnots.on(grid);
    subgrids = knots(thresholds(), TIME_STEP);
  }

  /** The two ends of the range. One that is at a threshold lies on the range's side of it. */
  public List<Scale> ends() {
    return List.of(lowest, highest);
  }

  Coupling coupling() {
    return coupling;
  }

  double[] xs() {
    return xs;
  }

  List<List<Knot>> subgrids() {
    return subgrids;
  }

  /** A threshold of αs is there twice, even if the kernels' nf is fixed. */
  List<Knot> alphaSKnots() {
    double time = coupling.segments(lowest, highest).stream().mapToDouble(Segment::time).sum();
    return knots(coupling.thresholds(), Math.max(ALPHA_S_TIME_STEP, time / MOST_ALPHA_S_STEPS))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** About. */
  public long bytesAMember() {
    long scales = subgrids.stream().mapToInt(List::size).sum();
    return BYTES_A_VALUE * xs.length * scales * partons().size();
  }

  /** The knots suit artemide's reader, unless the table's grid or the thresholds leave no way. */
  Optional<String> whyArtemideFails() {
    if (MemberFile.line(Arrays.stream(xs).boxed()).length() > ARTEMIDE_LINE) {
      return Optional.of(
          "LHAPDF reads this set, but artemide can't, since it has too many knots in x. Use a table"
              + " with fewer panels.");
    }
    return Subgrid.between(lowest, highest, coupling.thresholds()).stream()
        .filter(Subgrid::isTooNarrow)
        .findFirst()
        .map(
            narrow ->
                ("LHAPDF reads this set, but artemide can't, since the knots from %s to %s are too"
                        + " close. Move the end of the range to the threshold, or away from it.")
                    .formatted(narrow.low(), narrow.high()));
  }

  /** Those at which the kernels' nf changes. */
  List<Scale> thresholds() {
    return coupling.thresholds().stream()
        .filter(scale -> coupling.flavours(scale) != coupling.flavours(scale.aboveThreshold()))
        .toList();
  }

  int flavours() {
    return coupling.flavours(highest);
  }

  /** An antiquark's code is minus its quark's. */
  List<Integer> partons() {
    return IntStream.rangeClosed(-flavours(), flavours()).filter(id -> id != 0).boxed().toList();
  }

  static Combination target(int parton) {
    Flavour flavour = QUARKS.get(Math.abs(parton) - 1);
    return parton > 0 ? Combination.quark(flavour) : Combination.antiquark(flavour);
  }

  /** LHAPDF squares the ends, and the range must still hold the Q² that was asked for. */
  private List<List<Knot>> knots(List<Scale> thresholds, double timeStep) {
    List<List<Knot>> knots = new ArrayList<>();
    for (Subgrid subgrid : Subgrid.between(lowest, highest, thresholds)) {
      knots.add(subgrid.knots(coupling, timeStep));
    }
    List<Knot> first = knots.get(0);
    List<Knot> last = knots.get(knots.size() - 1);
    first.set(0, new Knot(lowest, lowestQ()));
    last.set(last.size() - 1, new Knot(highest, highestQ() * BEYOND_THE_END));
    return knots;
  }

  double lowestQ() {
    double q = Math.sqrt(lowest.q2());
    return q * q > lowest.q2() ? Math.nextDown(q) : q;
  }

  double highestQ() {
    double q = Math.sqrt(highest.q2());
    return q * q < highest.q2() ? Math.nextUp(q) : q;
  }
}
