package org.t3op.generator.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.t3op.app.formula.Model;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.evolution.Prediction;
import org.t3op.evolution.Sum;
import org.t3op.evolution.Term;
import org.t3op.generator.hamiltonian.Hamiltonian;
import org.t3op.generator.kernel.Colours;
import org.t3op.generator.parallel.Workers;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.StatedErrors;
import org.t3op.generator.support.Tables;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.flavour.SectorCombinations;
import org.t3op.internal.flavour.SectorVectors;
import org.t3op.internal.flavour.SymmetryClass;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Products;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Sector;
import org.t3op.observable.Combination;
import org.t3op.observable.Distribution;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;
import org.t3op.observable.Target;

/** The derivative in ln Q² against −αs/(2π) H. It holds the figures of docs/accuracy.md. */
class ScaleDerivativeTest {
  private static final Coupling LO = Couplings.grv98Lo();
  private static final Scale FROM = Scale.ofQ2(1);
  private static final Combination PROTON = Combination.of(Target.PROTON);
  private static final double[] XS = {0.02, 0.05, 0.1, 0.3, 0.5, 0.7};

  @Test
  @Tag("slow")
  void compact() {
    check(Preset.COMPACT);
  }

  @Test
  @Tag("slowest")
  void standard() {
    check(Preset.STANDARD);
  }

  private static void check(Preset preset) {
    List<Scale> scales = new ArrayList<>(scales(0.7, 1, 1.3, 4, 10, 100, 1e4));
    LO.thresholds().stream()
        .limit(2)
        .forEach(threshold -> Collections.addAll(scales, threshold, threshold.aboveThreshold()));
    try (OperatorTable table = OperatorTable.open(Tables.preset(preset));
        Workers workers = new Workers(2)) {
      Hamiltonian hamiltonian =
          new Hamiltonian(preset.mesh(), Sector.all(3, 5), Colours.of(false), workers);
      Map<Sector, BlockTriangular> kernels = new HashMap<>();
      Function<Sector, BlockTriangular> kernel = s -> kernels.computeIfAbsent(s, hamiltonian::of);

      StatedErrors.checkBound(
          "The derivative in the scale", "`" + preset + "`", worstError(table, kernel, scales));
    }
  }

  private static List<Scale> scales(double... q2s) {
    return DoubleStream.of(q2s).mapToObj(Scale::ofQ2).toList();
  }

  /** Relative to the peak of x times a distribution's derivative at that scale. */
  private static double worstError(
      OperatorTable table, Function<Sector, BlockTriangular> kernel, List<Scale> scales) {
    double worst = 0;
    for (String model : List.of("benchmark", "src/test/resources/reference/steep.model")) {
      Correlators input = sampled(model, table);
      List<List<Observable>> curves =
          Arrays.stream(Distribution.values()).map(ScaleDerivativeTest::curve).toList();
      for (Scale scale : scales) {
        Correlators exact = byKernel(table.evolve(input, LO, FROM, scale), kernel, scale);
        List<Sum> points =
            curves.stream().flatMap(List::stream).map(o -> derivative(o, scale)).toList();
        var found = table.observe(input, LO, FROM, points).iterator();
        for (List<Observable> curve : curves) {
          double[] expected = curve.stream().mapToDouble(o -> o.of(exact)).toArray();
          double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
          for (double value : expected) {
            worst = Math.max(worst, Math.abs(found.next().value() - value) / peak);
          }
        }
      }
    }
    return worst;
  }

  private static Correlators sampled(String model, OperatorTable table) {
    Correlators.Builder builder = Correlators.on(table.grid());
    Model.load(model).functions().forEach(builder::set);
    return builder.build();
  }

  private static List<Observable> curve(Distribution distribution) {
    Combination up = Combination.quark(Flavour.U);
    Combination other =
        distribution.hasAntiquarks()
            ? Combination.antiquark(Flavour.U)
            : Combination.of(Target.NEUTRON);
    List<Observable> curve = new ArrayList<>();
    for (Combination target : List.of(up, other, Combination.quark(Flavour.C))) {
      DoubleStream.of(XS).forEach(x -> curve.add(distribution.at(target, x).times(x)));
    }
    return curve;
  }

  private static Sum derivative(Observable observable, Scale scale) {
    return Sum.of(List.of(new Term(observable, scale, 1).derivative()), 0);
  }

  private static Correlators byKernel(
      Correlators functions, Function<Sector, BlockTriangular> kernel, Scale scale) {
    double[][] state = {functions.toVector()};
    double[][] slope = {new double[state[0].length]};
    for (SymmetryClass part : SymmetryClass.all(Mesh.of(functions.grid()))) {
      for (SectorCombinations sector : part.sectors(LO.flavours(scale))) {
        SectorVectors vectors = new SectorVectors(sector, state, part.offset);
        BlockTriangular h = kernel.apply(sector.sector());
        double[][] products = new double[vectors.vectors().length][h.width()];
        Products.BEST.addProducts(
            -LO.alphaS(scale) / (2 * Math.PI), h, vectors.vectors(), products, products.length);
        vectors.scatter(products, slope);
      }
    }
    return Correlators.fromVector(functions.grid(), slope[0]);
  }

  /** The derivative at a scale, and the central difference around it. */
  private static List<Sum> bothWays(Function<Scale, Observable> observable, Scale scale) {
    double step = 1e-4;
    Scale lower = Scale.ofQ2(scale.q2() * Math.exp(-step));
    Scale upper = Scale.ofQ2(scale.q2() * Math.exp(step));
    Term left = new Term(observable.apply(lower), lower, -0.5 / step);
    Term right = new Term(observable.apply(upper), upper, 0.5 / step);
    return List.of(derivative(observable.apply(scale), scale), Sum.of(List.of(left, right), 0));
  }

  @Test
  void itIsTheSlopeOfThePredictionsBelowAtAndAboveTheInputsScale() {
    Observable g2 = Distribution.G2.at(PROTON, 0.6);
    try (OperatorTable table = OperatorTable.open(Tables.tiny())) {
      Correlators input = sampled("benchmark", table);
      for (Scale scale : scales(0.8, 1, 1.5, 3, 50)) {
        List<Prediction> found = table.observe(input, LO, FROM, bothWays(any -> g2, scale));

        assertThat(found.get(0).value()).isCloseTo(found.get(1).value(), withinPercentage(0.005));
      }
    }
  }

  /** The difference quotient has the error of the interpolant's slope, which is 2% on compact. */
  @Tag("slow")
  @Test
  void itIncludesWhatTheTargetsMassAdds() {
    Function<Scale, Observable> massive = at -> FunctionOfX.G2.withTargetMass(PROTON, 0.6, at);
    List<Sum> points = bothWays(massive, Scale.ofQ2(1.5));
    try (OperatorTable table = OperatorTable.open(Tables.preset(Preset.STANDARD))) {
      Correlators input = sampled("benchmark", table);
      double[] folded = table.fold(LO, FROM, points).predict(input);

      assertThat(folded[0]).isCloseTo(folded[1], withinPercentage(0.5));
      assertThat(table.observe(input, LO, FROM, points).get(0).value())
          .isCloseTo(folded[0], withinPercentage(1e-8));
    }
    assertThatThrownBy(() -> new Term(massive.apply(FROM), Scale.ofQ2(2), 1))
        .hasMessageContaining("is wrong at Q2 = 2");
  }
}
