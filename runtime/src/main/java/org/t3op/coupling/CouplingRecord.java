package org.t3op.coupling;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;

/**
 * A coupling as text, which is how a file holds it: the options with which the t3op program makes
 * it, and the content of its LHAPDF file if it has one. Immutable.
 */
public final class CouplingRecord {
  private static final String NAME = "coupling";
  static final String EXTRAPOLATE = "extrapolate-alpha-s";
  static final String FIXED_FLAVOURS = "fixed-flavours";
  static final String Q2_FACTOR = "q2-factor";
  private static final String ALPHA_S = "alpha-s";
  private static final String ALPHA_S_Q2 = "alpha-s-q2";
  private static final String THRESHOLDS = "thresholds-q2";
  private static final String RUNNING_FLAVOURS = "running-flavours";

  private static final String DASHES = "--";
  private static final List<String> ORDERS = List.of("lo", "nlo", "nnlo");

  /** A flag has an empty value. */
  private final Map<String, String> options;

  private final @Nullable String infoFile;

  private CouplingRecord(Map<String, String> options, @Nullable String infoFile) {
    this.options = options;
    this.infoFile = infoFile;
  }

  /**
   * {@return the record with these parts} They are tested only by {@link #coupling}.
   *
   * @param options as {@link #options} gives them
   * @param infoFile as {@link #infoFile} gives it
   */
  public static CouplingRecord of(String options, Optional<String> infoFile) {
    Map<String, String> parsed = new LinkedHashMap<>();
    options
        .lines()
        .map(line -> line.replaceFirst("^" + DASHES, "").split("=", 2))
        .forEach(parts -> parsed.put(parts[0], parts.length > 1 ? parts[1] : ""));
    return new CouplingRecord(parsed, infoFile.orElse(null));
  }

  static CouplingRecord named(String name, @Nullable String infoFile) {
    return new CouplingRecord(Map.of(NAME, name), infoFile);
  }

  static CouplingRecord through(
      int loops, double alphaS, Scale at, Thresholds thresholds, boolean flavoursAreStated) {
    CouplingRecord value =
        named(ORDERS.get(loops - 1), null).with(ALPHA_S, alphaS).with(ALPHA_S_Q2, at.q2());
    if (flavoursAreStated) {
      return value.with(RUNNING_FLAVOURS, thresholds.lowestFlavours());
    }
    String q2s = thresholds.q2s().stream().map(String::valueOf).collect(joining(","));
    return q2s.isEmpty() ? value : value.with(THRESHOLDS, q2s);
  }

  CouplingRecord with(String name, Object value) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(name, value.toString());
    return new CouplingRecord(more, infoFile);
  }

  /** {@return the program's options, one on each line} */
  public String options() {
    return options.entrySet().stream()
        .map(one -> DASHES + one.getKey() + (one.getValue().isEmpty() ? "" : "=" + one.getValue()))
        .collect(joining("\n"));
  }

  /** {@return the text of the LHAPDF file that the options name, if they do} */
  public Optional<String> infoFile() {
    return Optional.ofNullable(infoFile);
  }

  /**
   * {@return the coupling}
   *
   * @throws BadInputException if the record describes none that this version knows
   */
  public Coupling coupling() {
    Map<String, String> unused = new LinkedHashMap<>(options);
    try {
      Coupling coupling = running(unused);
      if (unused.containsKey(FIXED_FLAVOURS)) {
        coupling = coupling.withFixedFlavours(Integer.parseInt(take(FIXED_FLAVOURS, unused)));
      }
      if (unused.containsKey(Q2_FACTOR)) {
        coupling = coupling.withQ2Factor(Double.parseDouble(take(Q2_FACTOR, unused)));
      }
      if (unused.isEmpty()) {
        return coupling;
      }
    } catch (NumberFormatException e) {
      throw new BadInputException(unknown(), e);
    }
    throw new BadInputException(unknown());
  }

  private Coupling running(Map<String, String> unused) {
    String name = take(NAME, unused);
    if (infoFile != null) {
      return LhapdfReader.read(
          name, new InfoFile(name, infoFile), unused.remove(EXTRAPOLATE) != null);
    }
    return switch (name) {
      case "grv98-lo" -> Couplings.grv98Lo();
      case "grv98-nlo" -> Couplings.grv98Nlo();
      case "lo", "nlo", "nnlo" -> throughValue(ORDERS.indexOf(name) + 1, unused);
      default -> throw new BadInputException(unknown());
    };
  }

  private static Coupling throughValue(int loops, Map<String, String> unused) {
    double alphaS = Double.parseDouble(take(ALPHA_S, unused));
    Scale at = Scale.ofQ2(Double.parseDouble(take(ALPHA_S_Q2, unused)));
    if (unused.containsKey(RUNNING_FLAVOURS)) {
      int flavours = Integer.parseInt(take(RUNNING_FLAVOURS, unused));
      return Couplings.withoutThresholds(loops, alphaS, at, flavours);
    }
    Scale[] thresholds =
        Arrays.stream(take(THRESHOLDS, unused).split(",", -1))
            .filter(q2 -> !q2.isEmpty())
            .map(q2 -> Scale.ofQ2(Double.parseDouble(q2)))
            .toArray(Scale[]::new);
    return Couplings.withThresholds(loops, alphaS, at, thresholds);
  }

  private static String take(String name, Map<String, String> unused) {
    return Optional.ofNullable(unused.remove(name)).orElse("");
  }

  private String unknown() {
    return "The stored coupling '%s' is unknown to this version. Upgrade t3op.".formatted(this);
  }

  /** The options, on one line. */
  @Override
  public String toString() {
    return options().replace('\n', ' ');
  }
}
