package org.t3op.app.lhapdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.t3op.app.lhapdf.Subgrid.Knot;
import org.t3op.coupling.Couplings;
import org.t3op.coupling.Scale;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.FunctionOfX;

/** What artemide and NeoPDF need of a set, beyond what LHAPDF does. */
class OtherReadersTest {
  private static SetLayout layout(Mesh mesh, double lowest, double highest) {
    return new SetLayout(mesh, Couplings.grv98Lo(), Scale.ofQ2(lowest), Scale.ofQ2(highest));
  }

  @ParameterizedTest
  @EnumSource
  void everyLineIsShortEnough(Preset preset) {
    SetLayout layout = layout(preset.mesh(Preset.SMALLEST_RHO), 0.4, 1e10);
    assertThat(layout.whyArtemideFails()).isEmpty();
    assertThat(layout.xs()).isSorted().doesNotHaveDuplicates().startsWith(1e-5).endsWith(1);
    assertThat(MemberFile.line(Arrays.stream(layout.xs()).boxed())).hasSizeLessThan(4096);
    assertThat(SetInfo.of(FunctionOfX.SIVERS, "", layout, 1).lines())
        .allMatch(line -> line.length() < 4096);
  }

  @Test
  void knotsKeepTheirDistanceAndReachBeyondTheRange() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      double lowest = 0.5 * Math.exp(4 * random.nextDouble());
      double highest = lowest * Math.exp(0.02 + 12 * Math.pow(random.nextDouble(), 3));
      SetLayout layout = layout(Preset.COMPACT.mesh(), lowest, highest);
      assertThat(layout.whyArtemideFails()).isEmpty();
      assertThat(layout.subgrids()).allMatch(knots -> knots.size() >= 4);
      for (List<Knot> knots :
          List.of(
              layout.subgrids().stream().flatMap(List::stream).toList(), layout.alphaSKnots())) {
        double[] qs = knots.stream().mapToDouble(Knot::q).distinct().toArray();
        for (int i = 1; i < qs.length; i++) {
          assertThat(Math.min(qs[i] - qs[i - 1], Math.log(qs[i] / qs[i - 1]))).isGreaterThan(1e-3);
        }
        assertThat(Math.log(qs[qs.length - 1])).isGreaterThan(Math.log(layout.highestQ()));
      }
    }
  }

  @Test
  void aRangeThatEndsJustBeyondAThresholdGetsAWarning() {
    assertThat(layout(Preset.COMPACT.mesh(), 1, 1.965).whyArtemideFails().orElseThrow())
        .contains("artemide", "1.965");
  }

  @Test
  void theInfoHasEveryKeyThatAReaderWants() {
    assertThat(SetInfo.of(FunctionOfX.SIVERS, "", layout(Preset.COMPACT.mesh(), 1, 4), 1))
        .contains("\nSetIndex: 0\n", "\nAuthors: ", "\nReference: ", "\nAlphaS_MZ: 0.12");
    assertThat(SetInfo.quoted("a---b.csv")).doesNotContain("--");
  }
}
