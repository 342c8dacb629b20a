package org.t3op.coupling;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.internal.FlavourCount;
import org.t3op.internal.Rounded;

/**
 * The strong coupling with its heavy-quark thresholds. It turns a pair of scales into evolution
 * times. {@link Couplings} makes one. Immutable and safe to share between threads.
 */
public final class Coupling {
  private static final double STRONGEST_COUPLING = 1;
  private static final double LARGEST_Q2_FACTOR = 100;

  private final String description;
  private final Running running;
  private final Thresholds thresholds;
  private final Doubts doubts;
  private final @Nullable CouplingRecord runningRecord;
  private final OptionalInt fixedFlavours;
  private final double q2Factor;

  Coupling(
      String description,
      Running running,
      Thresholds thresholds,
      Doubts doubts,
      @Nullable CouplingRecord runningRecord) {
    this.description = description;
    this.running = running;
    this.thresholds = thresholds;
    this.doubts = doubts;
    this.runningRecord = runningRecord;
    this.fixedFlavours = OptionalInt.empty();
    this.q2Factor = 1;
  }

  private Coupling(Coupling original, OptionalInt fixedFlavours, double q2Factor) {
    this.description = original.description;
    this.running = original.running;
    this.thresholds = original.thresholds;
    this.doubts = original.doubts;
    this.runningRecord = original.runningRecord;
    this.fixedFlavours = fixedFlavours;
    this.q2Factor = q2Factor;
  }

  /**
   * The value of the coupling.
   *
   * @param scale where to take it
   * @return αs, positive and finite
   * @throws BadInputException at or below the coupling's pole, or outside its table
   */
  public double alphaS(Scale scale) {
    try {
      return running.alphaS(scale.times(q2Factor));
    } catch (BadInputException e) {
      throw q2Factor == 1
          ? e
          : new BadInputException(
              "for %s, the varied coupling needs alpha_s at %s times that, but %s"
                  .formatted(scale, Rounded.asTyped(q2Factor), e.getMessage()),
              e);
    }
  }

  /**
   * The number of flavours in the evolution kernels.
   *
   * @param scale where to count them; see {@link Scale} for one that is at a threshold
   * @return nf, from 2 to 6
   */
  public int flavours(Scale scale) {
    return fixedFlavours.orElse(thresholds.flavours(scale.times(q2Factor)));
  }

  /**
   * The evolution between two scales, upwards or downwards, cut at the thresholds.
   *
   * @param from the starting scale
   * @param to the final scale
   * @return an unmodifiable list of at least one segment, in the order of the evolution. The first
   *     has {@code flavours(from)}, the last has {@code flavours(to)}, and neighbours differ by one
   *     flavour. A segment whose ends differ only by rounding has a time of exactly 0.
   * @throws BadInputException if the coupling has no value somewhere on the way
   */
  public List<Segment> segments(Scale from, Scale to) {
    refuseOutOfRange(from);
    refuseOutOfRange(to);
    List<Segment> segments = cutAtThresholds(from.times(q2Factor), to.times(q2Factor));
    if (fixedFlavours.isEmpty()) {
      return List.copyOf(segments);
    }
    // One order of summation for both directions makes the way back the exact opposite.
    segments.sort(Comparator.comparingInt(Segment::flavours));
    double time = segments.stream().mapToDouble(Segment::time).sum();
    return List.of(new Segment(fixedFlavours.getAsInt(), time));
  }

  /**
   * The same αs, with one number of flavours in the kernels at all scales. The running keeps its
   * own thresholds, and every evolution is one segment.
   *
   * @param flavours nf, from 2 to 6
   * @return the coupling with nf fixed
   * @throws BadInputException if nf is out of range
   */
  public Coupling withFixedFlavours(int flavours) {
    FlavourCount.check(flavours);
    return new Coupling(this, OptionalInt.of(flavours), q2Factor);
  }

  /**
   * The coupling with its scale varied, for an estimate of the missing higher orders. Its αs and nf
   * at Q² are this one's at factor × Q², so each threshold moves to its Q² divided by the factor.
   *
   * @param factor on Q², from 0.01 to 100; 4 doubles Q
   * @return the varied coupling
   * @throws BadInputException if the factor is out of range
   */
  public Coupling withQ2Factor(double factor) {
    if (!(factor >= 1 / LARGEST_Q2_FACTOR && factor <= LARGEST_Q2_FACTOR)) {
      throw new BadInputException(
          "The factor on Q2 can't be %s. Give one from 0.01 to 100, such as 0.5 or 2."
              .formatted(factor));
    }
    return new Coupling(this, fixedFlavours, q2Factor * factor);
  }

  /**
   * {@return this coupling as text, from which it can be made again} It is empty for a Java
   * function, and for a value of αs that is given on the upper side of a threshold.
   */
  public Optional<CouplingRecord> record() {
    return Optional.ofNullable(runningRecord)
        .map(
            r ->
                fixedFlavours.isEmpty()
                    ? r
                    : r.with(CouplingRecord.FIXED_FLAVOURS, fixedFlavours.getAsInt()))
        .map(r -> q2Factor == 1 ? r : r.with(CouplingRecord.Q2_FACTOR, q2Factor));
  }

  /**
   * The heavy-quark thresholds of the running. The kernels' nf rises by one at each, unless it is
   * {@linkplain #withFixedFlavours fixed}.
   *
   * @return an unmodifiable list of rising scales, each on the lower side of its threshold
   */
  public List<Scale> thresholds() {
    return thresholds.q2s().stream().map(q2 -> Scale.ofQ2(q2 / q2Factor)).toList();
  }

  /**
   * The order of the running.
   *
   * @return 1, 2 or 3 for LO, NLO or NNLO; empty for a table or a function
   */
  public OptionalInt loops() {
    return running.loops();
  }

  /**
   * What may make a result differ from what was meant: αs above 1, thresholds that seem to be
   * missing, Q where Q² belongs, a function that doesn't run as in QCD, or an LHAPDF file that
   * contradicts itself.
   *
   * @param scales those at which the evolutions start and end; may be empty
   * @return an unmodifiable list of messages for people, which is empty if all is well
   * @throws BadInputException if the coupling has no value at one of the scales
   */
  public List<String> warnings(Collection<Scale> scales) {
    var warnings = new ArrayList<>(doubts.warnings(fixedFlavours));
    scales.stream()
        .filter(scale -> alphaS(scale) > STRONGEST_COUPLING)
        .max(Comparator.comparing(this::alphaS))
        .ifPresent(
            scale ->
                warnings.add(
                    ("alpha_s is %s at %s, where perturbation theory fails. Check the scale and the"
                            + " coupling.")
                        .formatted(Rounded.toDigits(alphaS(scale), 3), scale)));
    return List.copyOf(warnings);
  }

  /** One line of ASCII with all parameters, for people to read; its wording may change. */
  @Override
  public String toString() {
    String kernels =
        fixedFlavours.isPresent() ? "; kernels fixed at nf = " + fixedFlavours.getAsInt() : "";
    String varied =
        q2Factor == 1 ? "" : "; taken at %s times Q2".formatted(Rounded.asTyped(q2Factor));
    return description + "; " + thresholds + kernels + varied;
  }

  /** Couplings are equal if they were made from the same parameters, or the same function. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Coupling that
        && toString().equals(that.toString())
        && (runningRecord != null || running.equals(that.running));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  private void refuseOutOfRange(Scale scale) {
    alphaS(scale);
  }

  private List<Segment> cutAtThresholds(Scale from, Scale to) {
    var segments = new ArrayList<Segment>();
    int flavours = thresholds.flavours(from);
    int finalFlavours = thresholds.flavours(to);
    double q2 = from.q2();
    while (flavours != finalFlavours) {
      int next = flavours + Integer.signum(finalFlavours - flavours);
      double threshold = thresholds.start(Math.max(flavours, next));
      segments.add(segment(flavours, q2, threshold));
      flavours = next;
      q2 = threshold;
    }
    segments.add(segment(flavours, q2, to.q2()));
    return segments;
  }

  private Segment segment(int flavours, double fromQ2, double toQ2) {
    if (Scale.coincide(fromQ2, toQ2)) {
      // Rounding must not turn standing still into a step backwards.
      return new Segment(flavours, 0);
    }
    double time = running.time(flavours, Math.min(fromQ2, toQ2), Math.max(fromQ2, toQ2));
    return new Segment(flavours, Math.copySign(time, toQ2 - fromQ2));
  }
}
