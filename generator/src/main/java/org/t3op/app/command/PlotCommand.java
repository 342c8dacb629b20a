package org.t3op.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.csv.Typography;
import org.t3op.app.input.Basis;
import org.t3op.app.input.FunctionColumns;
import org.t3op.app.input.Input;
import org.t3op.app.input.Targets;
import org.t3op.app.option.DataOptions;
import org.t3op.app.option.EvolutionOptions;
import org.t3op.app.option.FileOutput;
import org.t3op.app.option.ScalesOption;
import org.t3op.app.option.TargetMassOption;
import org.t3op.app.plot.Choices;
import org.t3op.app.plot.D2Plot;
import org.t3op.app.plot.DistributionPlot;
import org.t3op.app.plot.Figure;
import org.t3op.app.plot.FontCheck;
import org.t3op.app.plot.HexagonPlot;
import org.t3op.app.plot.Measurement;
import org.t3op.app.plot.MeasurementReader;
import org.t3op.app.plot.Plot;
import org.t3op.app.plot.PolePlot;
import org.t3op.app.plot.PolePlot.Pole;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Scale;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.io.AtomicFile;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "plot",
    description =
        "Evolves an input, and draws it as a PNG: the hexagon, or curves of an observable.",
    footer = {"%nExample:", "  t3op plot --model light-cone --to-q2 1,10 -o hexagon.png"})
final class PlotCommand implements T3op.Task {
  private static final int MAX_ZOOM = 3;

  /** The words for --kind: these four, and then each function of x. */
  static final class Kinds implements Iterable<String>, ITypeConverter<String> {
    private static final List<String> ALL =
        Stream.concat(
                Stream.of("hexagon", "sgp", "sfp", "d2"),
                FunctionOfX.all().stream().map(FunctionOfX::label))
            .toList();

    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
    }

    @Override
    public String convert(String typed) {
      String kind = typed.toLowerCase(Locale.ROOT).replace('_', '-');
      if (!ALL.contains(kind)) {
        throw new TypeConversionException(
            Typography.quoted(typed) + " is not one of " + String.join(", ", ALL));
      }
      return kind;
    }
  }

  @Spec private CommandSpec command;
  @Mixin private ScalesOption to;
  @Mixin private EvolutionOptions evolution;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      converter = Kinds.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. The first is the default, sgp and sfp are the"
              + " soft-gluon and soft-fermion poles, and those after d2 are drawn times x.")
  private String kind = "hexagon";

  @Option(
      names = "--functions",
      split = ",",
      paramLabel = "NAME",
      description = "For hexagon: the rows, such as T_u,S+_d (default: up to four of the input's).")
  private @Nullable List<String> functions;

  @Option(
      names = "--basis",
      paramLabel = "T|S",
      description = "For hexagon: the basis of the default rows (default: the input's).")
  private @Nullable Basis basis;

  @Option(
      names = "--flavours",
      split = ",",
      paramLabel = "FLAVOUR",
      description = "For a curve of quarks: a panel for each (default: u,d).")
  private List<String> flavours = List.of("u", "d");

  @Option(
      names = "--target",
      split = ",",
      paramLabel = "TARGET",
      description =
          "A panel for each, such as n, anti-up or up-down (default for g1, g2 and d2: p).")
  private @Nullable List<String> targets;

  @Mixin private TargetMassOption targetMass = new TargetMassOption();

  @Option(
      names = "--data",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Points to draw: CSVs with the columns x, g2 or xg2, and perhaps error, q2 and target. For another kind, its name takes the place of g2.")
  void dataFiles(List<Path> soFar) {
    data.setFiles(soFar);
  }

  @Mixin private DataOptions data = new DataOptions();

  @Option(
      names = "--zoom",
      paramLabel = "1|2|3",
      description = "Multiply the pixels each way, for slides or print (default: 1).")
  private int zoom = 1;

  @Mixin private FileOutput output;

  @Override
  public void run(Terminal terminal) throws IOException {
    checkOptions();
    AtomicFile file = output.target();
    if (!typed("--output").toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException(
          "The picture is a PNG, but its name is " + typed("--output") + ". End it in .png.");
    }
    FontCheck.require();
    Reporter reporter = terminal.reporter();
    Input input = evolution.load(to.scales(), reporter);
    Plot plot = plot(input, to.scales(), reporter);
    Figure figure = plot.figure(evolution.evolve(input, plot.scales(), terminal), reporter);
    file.write(temporary -> figure.writePng(inputName(), zoom, temporary));
  }

  private void checkOptions() {
    boolean isHexagon = kind.equals("hexagon");
    allowOnly("--functions", isHexagon, "hexagon");
    allowOnly("--basis", isHexagon, "hexagon");
    allowOnly("--flavours", !isHexagon && !isOfNucleons(), "sgp");
    allowOnly("--target", !isHexagon, "g2");
    allowOnly("--data", function().isPresent(), "g2");
    allowOnly("--target-mass", function().flatMap(FunctionOfX::targetMass).isPresent(), "g2");
    for (String option : DataOptions.NAMES) {
      if (parsed().hasMatchedOption(option) && !parsed().hasMatchedOption("--data")) {
        throw new BadInputException(
            option + " says how to read --data. Give that too, or neither.");
      }
    }
    if (targets != null && parsed().hasMatchedOption("--flavours")) {
      throw new BadInputException("Both --target and --flavours choose the panels. Give one.");
    }
    if (functions != null && basis != null) {
      throw new BadInputException("Both --functions and --basis choose the rows. Give one.");
    }
    if (zoom < 1 || zoom > MAX_ZOOM) {
      throw new BadInputException("--zoom can't be " + zoom + ". Give 1, 2 or 3.");
    }
  }

  private void allowOnly(String option, boolean applies, String suggestedKind) {
    if (parsed().hasMatchedOption(option) && !applies) {
      throw new BadInputException(
          "%s doesn't apply to --kind %s. Leave it out, or use --kind %s."
              .formatted(option, kind, suggestedKind));
    }
  }

  /** Each is drawn times x, so xg2 is the same picture as g2. */
  private Optional<FunctionOfX> function() {
    return FunctionOfX.named(kind.replaceFirst("^x", "")).or(() -> FunctionOfX.named(kind));
  }

  private boolean isOfNucleons() {
    return kind.equals("d2") || function().filter(f -> !f.hasAntiquarks()).isPresent();
  }

  private Plot plot(Input input, List<Scale> scales, Reporter reporter) {
    return switch (kind) {
      case "hexagon" -> new HexagonPlot(rows(input), scales);
      case "sgp" -> new PolePlot(Pole.SOFT_GLUON, targets(), scales);
      case "sfp" -> new PolePlot(Pole.SOFT_FERMION, targets(), scales);
      case "d2" -> new D2Plot(targets(), evolution.start().from(), scales);
      default -> curves(function().orElseThrow(), scales, reporter);
    };
  }

  private Plot curves(FunctionOfX function, List<Scale> scales, Reporter reporter) {
    if (function.needsTargetMass() && !targetMass.isOn()) {
      reporter.warn("the twist-3 part of " + function + " is zero without --target-mass.");
    }
    List<Measurement> points =
        parsed().hasMatchedOption("--data")
            ? new MeasurementReader(function, targets(), reporter).read(data.reader())
            : List.of();
    return new DistributionPlot(function, targetMass.isOn(), targets(), scales, points);
  }

  private List<Correlator> rows(Input input) {
    if (functions != null) {
      return functions.stream().map(FunctionColumns::function).toList();
    }
    return Choices.fewOf(basis == null ? input.given() : Choices.inBasis(input.given(), basis));
  }

  private List<Combination> targets() {
    if (isOfNucleons()) {
      return Objects.requireNonNullElse(targets, List.of("p")).stream().map(Targets::ofG2).toList();
    }
    return Objects.requireNonNullElse(targets, flavours).stream()
        .map(Targets::combination)
        .toList();
  }

  /** Without its directory, which is nobody else's business. */
  private String inputName() {
    String option = parsed().hasMatchedOption("--model") ? "--model" : "--input";
    return Objects.toString(Path.of(typed(option)).getFileName());
  }

  private String typed(String option) {
    return parsed().matchedOption(option).stringValues().get(0);
  }

  private ParseResult parsed() {
    return command.commandLine().getParseResult();
  }
}
