import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.evolution.CurveRequest;
import org.t3op.evolution.DataPoint;
import org.t3op.evolution.FoldedCurves;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.OperatorTable;
import org.t3op.evolution.PredictedCurves;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Symmetry;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** Folds the given tables, and writes what Java makes of many inputs. test_cases.c repeats it. */
final class JavaCases {
  private static final Coupling COUPLING =
      Couplings.oneLoop(0.3, Scale.ofQ2(2), Scale.ofQ2(2), Scale.ofQ2(20), Scale.ofQ2(50));
  private static final List<String> PARTONS =
      List.of("down", "up", "strange", "charm", "bottom", "top");
  private static final String FLAVOURS = "DUSCBT";

  private final Random random = new Random(1);
  private final PrintWriter out;

  private JavaCases(PrintWriter out) {
    this.out = out;
  }

  public static void main(String[] tables) throws IOException {
    try (PrintWriter out = new PrintWriter("cases.txt", "UTF-8")) {
      JavaCases cases = new JavaCases(out);
      cases.ofReleased("released.h5");
      for (String path : tables) {
        try (OperatorTable table = OperatorTable.open(Path.of(path))) {
          cases.ofTable(table, 1, "three-" + path);
          cases.ofTable(table, 60, "six-" + path);
        }
      }
      try (OperatorTable table = OperatorTable.open(Path.of(tables[0]))) {
        List<String> all = List.of("sivers", "g1t", "h1l", "g2", "d2");
        cases.ofCurves(table, 1, CurveRequest.of(all, Scale.ofQ2(0.8), Scale.ofQ2(100)), "all.h5");
        CurveRequest fromThreshold =
            CurveRequest.of(List.of("xg2", "e"), Scale.ofQ2(2), Scale.ofQ2(100)).withXMin(0.1);
        cases.ofCurves(table, 60, fromThreshold.withTargetMass(), "mass.h5");
      }
    }
  }

  private void ofReleased(String path) {
    FoldedTable folded = FoldedTable.read(Path.of(path));
    line("table", path);
    trial(folded, Map.of(Correlator.T_U, noise(folded.grid())), true);
  }

  /** Every function, with each symmetry, and on both sides of the tolerance. */
  private void ofTable(OperatorTable table, double fromQ2, String path) {
    List<DataPoint> points = new ArrayList<>();
    points.add(new DataPoint(Observables.d2(Target.PROTON), Scale.ofQ2(70)));
    for (Correlator function : Correlator.values()) {
      points.add(new DataPoint(Observables.value(function, 0.31, 0.17), Scale.ofQ2(70)));
    }
    FoldedTable folded = table.fold(COUPLING, Scale.ofQ2(fromQ2), points);
    folded.write(Path.of(path), true);
    line("table", path);
    Grid grid = table.grid();
    for (Correlator function : Correlator.values()) {
      double[] noise = noise(grid);
      trial(folded, Map.of(function, noise), true);
      for (String arguments : List.of("-123", "321", "-321", "132", "213")) {
        int[] images = Mesh.of(grid).images(Symmetry.of(arguments));
        for (int sign : new int[] {1, -1}) {
          double[] values = new double[noise.length];
          Arrays.setAll(values, i -> noise[i] + sign * noise[images[i]]);
          trial(folded, Map.of(function, values), false);
        }
      }
      for (int i = 0; i < 8; i++) {
        double[] values = symmetricPart(grid, function, noise);
        int node = random.nextInt(values.length);
        values[node] += Math.pow(4, random.nextGaussian()) * 2e-6 / grid.nodes().get(node).rho();
        trial(folded, Map.of(function, values), false);
      }
    }
    for (double size : new double[] {1e-14, 1e-13, 1e-12, Double.NaN, Double.POSITIVE_INFINITY}) {
      double[] faint = Arrays.stream(noise(grid)).map(value -> size * value).toArray();
      double[] strong = symmetricPart(grid, Correlator.T_U, noise(grid));
      trial(folded, Map.of(Correlator.T_U, strong, Correlator.DT_U, faint), false);
    }
    trial(folded, Map.of(Correlator.T_B, new double[grid.nodes().size()]), false);
    for (Correlator other : Correlator.values()) {
      for (Correlator first : List.of(Correlator.DT_U, Correlator.F_PLUS)) {
        if (other != first) {
          trial(folded, Map.of(first, noise(grid), other, noise(grid)), true);
        }
      }
    }
  }

  private void trial(FoldedTable folded, Map<Correlator, double[]> model, boolean symmetrize) {
    model.forEach((function, values) -> line("set", function.label(), values));
    try {
      Correlators.Builder builder = Correlators.on(folded.grid());
      model.forEach(builder::setAtNodes);
      Correlators input = (symmetrize ? builder.symmetrize() : builder).build();
      double[] predictions = folded.predict(input);
      line(symmetrize ? "symmetrize" : "evolve", "accepted");
      line("predictions", predictions, folded.mayMiss(input));
    } catch (BadInputException refusal) {
      line(symmetrize ? "symmetrize" : "evolve", "refused");
    }
    line("clear");
  }

  private void ofCurves(OperatorTable table, double fromQ2, CurveRequest request, String path) {
    FoldedCurves curves = FoldedCurves.fold(table, COUPLING, Scale.ofQ2(fromQ2), request);
    curves.write(Path.of(path), true);
    line("curves", path);
    Correlators.Builder builder = Correlators.on(table.grid()).symmetrize();
    for (Correlator function : Correlator.values()) {
      boolean active = function.isActive(COUPLING.flavours(Scale.ofQ2(fromQ2)));
      if (active && !function.label().matches("[SF].*")) {
        double[] values = noise(table.grid());
        builder.setAtNodes(function, values);
        line("set", function.label(), values);
      }
    }
    line("symmetrize", "accepted");
    PredictedCurves trial = curves.predict(builder.build());
    double[] xs = {-0.2, 0, 0.0499, 0.05, 0.1, 0.4, 1 - 1e-13, 1, 1.01, Double.NaN};
    double[] q2s = {-1, 0.79, 0.8, 1, 2, 2 + 1e-13, 2 + 1e-9, 20, 50, 100, 100.01, Double.NaN};
    for (String observable : curves.observables()) {
      for (int i = 0; i < 300; i++) {
        double x = i % 2 == 0 ? xs[random.nextInt(xs.length)] : Math.pow(0.05, random.nextDouble());
        double q2 = i % 3 == 0 ? q2s[i / 3 % q2s.length] : Math.pow(100, random.nextDouble());
        ofPoint(trial, observable, x, q2);
      }
    }
  }

  private void ofPoint(PredictedCurves trial, String observable, double x, double q2) {
    int code = 1 + random.nextInt(6);
    Flavour flavour = Flavour.valueOf(FLAVOURS.substring(code - 1, code));
    FunctionOfX function = FunctionOfX.named(observable).orElse(null);
    Combination target = Combination.quark(flavour);
    String name = PARTONS.get(code - 1);
    boolean hasAntiquarks = function != null && function.hasAntiquarks();
    if (random.nextBoolean()) {
      Target nucleon = Target.values()[code % 3];
      target = hasAntiquarks ? Combination.antiquark(flavour) : Combination.of(nucleon);
      name = hasAntiquarks ? "anti-" + name : List.of("proton", "n", "deuteron").get(code % 3);
      code = -code;
    }
    Combination chosen = target;
    if (function == null) {
      double value = orNan(() -> trial.value(observable, chosen, Scale.ofQ2(q2)));
      double missed = orNan(() -> trial.mayMiss(observable, chosen, Scale.ofQ2(q2)));
      line("integral", observable, name, q2, value, missed);
      return;
    }
    double value = orNan(() -> trial.curve(function, chosen).value(x, q2));
    line("value", observable, name, x, q2, value);
    if (hasAntiquarks) {
      line("parton", observable, code, x, q2, value);
    }
  }

  private static double orNan(DoubleSupplier value) {
    try {
      return value.getAsDouble();
    } catch (BadInputException refusal) {
      return Double.NaN;
    }
  }

  /** It grows inwards, so that the tolerance differs from panel to panel. */
  private double[] noise(Grid grid) {
    return grid.nodes().stream().mapToDouble(node -> random.nextGaussian() / node.rho()).toArray();
  }

  private static double[] symmetricPart(Grid grid, Correlator function, double[] values) {
    return Correlators.on(grid).setAtNodes(function, values).symmetrize().build().atNodes(function);
  }

  private void line(Object... items) {
    out.println(Arrays.stream(items).map(JavaCases::text).collect(Collectors.joining(" ")));
  }

  private static String text(Object item) {
    return item instanceof double[] values
        ? Arrays.stream(values).mapToObj(Double::toHexString).collect(Collectors.joining(" "))
        : item.toString();
  }
}
