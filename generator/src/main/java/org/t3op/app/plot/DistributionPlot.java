package org.t3op.app.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;
import org.t3op.observable.TargetMass;

/**
 * x times a function of x, with data points: a panel for each target, and a curve for each scale.
 */
public record DistributionPlot(
    FunctionOfX function,
    boolean targetMass,
    List<Combination> targets,
    List<Scale> scales,
    List<Measurement> data)
    implements Plot {
  private static final int STEPS = 120;

  public DistributionPlot {
    Choices.check("--target", targets, Chart.MAX_PANELS);
    // Refuses a target that the function doesn't have.
    targets.forEach(target -> function.at(target, 1));
    Choices.check("--to-q2", scales, Pen.FOR_CURVES);
  }

  @Override
  public Figure figure(List<Correlators> evolved, Reporter reporter) {
    double rhoMin = evolved.get(0).grid().rhoMin();
    double[] x = Sampling.fractions(rhoMin, STEPS);
    String caption = "The curves have no %s part, and start at %s = %s.";
    String twistTwo = function == FunctionOfX.G2 ? "Wandzura-Wilczek" : "twist-2";
    return Chart.figure(
        "Twist-3 part of " + function.symbol() + (targetMass ? " with the target's mass" : ""),
        targets.stream().map(target -> chart(target, x, evolved)).toList(),
        List.of(caption.formatted(twistTwo, Labels.RHO_MIN, Labels.number(rhoMin, 3))),
        reporter);
  }

  private Chart chart(Combination target, double[] x, List<Correlators> evolved) {
    Chart chart =
        new Chart(Labels.target(target), "x", "x " + function.symbol(), new Extent(evolved));
    chart.fractionAxis(0, 1);
    List<Observable> massless = Arrays.stream(x).mapToObj(at -> function.at(target, at)).toList();
    for (int i = 0; i < scales.size(); i++) {
      Scale scale = scales.get(i);
      double[] reached =
          targetMass
              ? Arrays.stream(x)
                  .filter(at -> TargetMass.nachtmann(at, scale.q2()) >= x[0])
                  .toArray()
              : x;
      double[] y = new double[reached.length];
      for (int k = 0; k < y.length; k++) {
        Observable value =
            targetMass ? function.withTargetMass(target, reached[k], scale) : massless.get(k);
        y[k] = reached[k] * value.of(evolved.get(i));
      }
      chart.curve(Labels.scale(scale), Pen.ofCurve(i), reached, y);
    }
    data.stream()
        .filter(point -> point.target().equals(target))
        .collect(groupingBy(this::pen, TreeMap::new, toList()))
        .forEach((pen, points) -> addPoints(chart, pen, points));
    return chart;
  }

  /** A point at the scale of a curve takes that curve's colour. */
  private Pen pen(Measurement point) {
    return point
        .scale()
        .filter(scales::contains)
        .map(scales::indexOf)
        .map(Pen::ofCurve)
        .orElse(Pen.BLACK);
  }

  private static void addPoints(Chart chart, Pen pen, List<Measurement> points) {
    chart.points(
        label(points),
        pen,
        points.stream().mapToDouble(Measurement::x).toArray(),
        points.stream().mapToDouble(Measurement::value).toArray(),
        points.stream().mapToDouble(Measurement::error).toArray());
  }

  private static String label(List<Measurement> points) {
    DoubleSummaryStatistics q2 =
        points.stream().flatMap(p -> p.scale().stream()).mapToDouble(Scale::q2).summaryStatistics();
    if (q2.getCount() == 0) {
      return "data";
    }
    String upTo = q2.getMax() > q2.getMin() ? " to " + Labels.number(q2.getMax(), 4) : "";
    return "data, " + Labels.number(q2.getMin(), 4) + upTo + " GeV²";
  }
}
