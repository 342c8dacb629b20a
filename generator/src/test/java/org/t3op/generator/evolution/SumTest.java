package org.t3op.generator.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.evolution.DataPoint;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.OperatorTable;
import org.t3op.evolution.Prediction;
import org.t3op.evolution.Sum;
import org.t3op.evolution.Term;
import org.t3op.generator.support.Tables;
import org.t3op.hexagon.Flavour;
import org.t3op.observable.Combination;
import org.t3op.observable.Distribution;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** Sums of terms, against evolving to each term's scale by itself. */
class SumTest {
  private static final Coupling NLO = Couplings.grv98Nlo();
  private static final Scale FROM = Scale.ofQ2(3);
  private static final Observable G2 = Observables.g2(Target.PROTON, 0.3);
  private static final Observable D2 = Observables.d2(Target.PROTON);

  @AutoClose private final OperatorTable table = OperatorTable.open(Tables.tiny());
  private final Correlators input = Inputs.random(table.grid(), 4, 1);

  private static Term randomTerm(Random random) {
    List<Scale> special = new ArrayList<>(List.of(FROM, Scale.ofQ2(1.2), Scale.ofQ2(2.5)));
    NLO.thresholds().forEach(at -> Collections.addAll(special, at, at.aboveThreshold()));
    Scale scale =
        random.nextInt(3) == 0
            ? special.get(random.nextInt(special.size()))
            : Scale.ofQ2(3 * Math.exp(random.nextDouble(10)));
    Flavour flavour = List.of(Flavour.values()).get(random.nextInt(5));
    Combination parton =
        random.nextBoolean() ? Combination.quark(flavour) : Combination.antiquark(flavour);
    Distribution distribution =
        List.of(Distribution.SIVERS, Distribution.G1T, Distribution.HL).get(random.nextInt(3));
    return new Term(
        distribution.at(parton, 0.1 + 0.2 * random.nextInt(4)), scale, random.nextGaussian());
  }

  private static List<Term> randomTerms(Random random, int count) {
    return Stream.generate(() -> randomTerm(random)).limit(count).toList();
  }

  private double byHand(Sum sum) {
    double value = sum.offset();
    for (Term term : sum.terms()) {
      value += term.factor() * term.observable().of(table.evolve(input, NLO, FROM, term.scale()));
    }
    return value;
  }

  private double[] observed(List<? extends Sum> sums) {
    return table.observe(input, NLO, FROM, sums).stream().mapToDouble(Prediction::value).toArray();
  }

  @Test
  void foldingAndObservingGiveTheSumOfTheTerms() {
    Random random = new Random(1);
    List<Sum> sums = new ArrayList<>(List.of(new DataPoint(G2, Scale.ofQ2(7))));
    IntStream.rangeClosed(1, 12)
        .forEach(count -> sums.add(Sum.of(randomTerms(random, count), count % 3)));
    double[] expected = sums.stream().mapToDouble(this::byHand).toArray();

    assertThat(table.fold(NLO, FROM, sums).predict(input)).containsExactly(expected, within(1e-11));
    assertThat(observed(sums)).containsExactly(expected, within(1e-11));
  }

  @Test
  void sumsThatATaskCannotHoldAtOnceAreCarriedBackInParts() {
    Random random = new Random(2);
    List<Sum> sums = Stream.generate(() -> Sum.of(randomTerms(random, 60), 0)).limit(30).toList();

    assertThat(table.fold(NLO, FROM, sums).predict(input))
        .containsExactly(observed(sums), within(1e-10));
  }

  @Test
  void foldingAndObservingGiveTheSameDerivatives() {
    Random random = new Random(3);
    List<Sum> sums =
        Stream.generate(() -> List.of(randomTerm(random).derivative(), randomTerm(random)))
            .limit(60)
            .map(terms -> Sum.of(terms.subList(0, 1 + random.nextInt(2)), 0))
            .toList();

    assertThat(table.fold(NLO, FROM, sums).predict(input))
        .containsExactly(observed(sums), within(1e-10));
  }

  @Test
  void everyWayToPredictAddsTheOffsetsAndTheJacobianHasNone(@TempDir Path directory) {
    List<Term> terms = List.of(new Term(G2, Scale.ofQ2(5), 2), new Term(D2, Scale.ofQ2(50), -1));
    FoldedTable bare = table.fold(NLO, FROM, List.of(Sum.of(terms, 0)));
    table
        .fold(NLO, FROM, List.of(Sum.of(terms, 0.25, Map.of("point", "a"))))
        .write(directory.resolve("folded.h5"), false);
    FoldedTable folded = FoldedTable.read(directory.resolve("folded.h5"));
    double[] expected = {bare.predict(input)[0] + 0.25};

    assertThat(folded.offsets()).containsExactly(0.25);
    assertThat(folded.predict(input)).containsExactly(expected, within(1e-14));
    assertThat(folded.predict(List.of(input, input))[1]).containsExactly(expected, within(1e-14));
    assertThat(folded.jacobian()).isDeepEqualTo(bare.jacobian());
    assertThat(folded.mayMiss(input)).containsExactly(bare.mayMiss(input));
    assertThat(folded.labels(0)).isEqualTo(Map.of("point", "a"));
  }

  @Test
  void whatASumMayMissIsThatOfItsTermsAndTakesABoundedNumberOfRows() {
    Scale low = Scale.ofQ2(5);
    Scale high = Scale.ofQ2(50);
    List<Sum> sums =
        List.of(
            Sum.of(List.of(new Term(D2, low, 2), new Term(G2, low, 1), new Term(D2, high, -3)), 1),
            Sum.of(Collections.nCopies(100, new Term(D2, low, 1)), 0));
    double atLow = D2.mayMiss(table.evolve(input, NLO, FROM, low));
    double atHigh = D2.mayMiss(table.evolve(input, NLO, FROM, high));
    double[] expected = {2 * atLow + 3 * atHigh, 100 * atLow};

    assertThat(atLow).isGreaterThan(1e-7);
    assertThat(table.fold(NLO, FROM, sums).mayMiss(input)).containsExactly(expected, within(1e-13));
    assertThat(
            table.observe(input, NLO, FROM, sums).stream()
                .mapToDouble(Prediction::mayMiss)
                .toArray())
        .containsExactly(expected, within(1e-13));
  }

  @Test
  void whatIsNoSumIsRefused() {
    Term term = new Term(G2, FROM, 1);
    List<Sum> tooFarDown = List.of(Sum.of(List.of(term, new Term(G2, Scale.ofQ2(0.13), 1)), 0));

    assertThatThrownBy(() -> new Term(G2, FROM, Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> term.derivative().derivative()).hasMessageContaining("second");
    assertThatThrownBy(() -> table.fold(NLO, FROM, List.of(Sum.of(List.of(), 1))))
        .hasMessageContaining("Point 1 has no terms");
    assertThatThrownBy(() -> observed(List.of(Sum.of(List.of(term), Double.NaN))))
        .hasMessageContaining("offset of point 1");
    assertThatThrownBy(() -> table.fold(NLO, FROM, tooFarDown)).hasMessageContaining("backward");
  }
}
