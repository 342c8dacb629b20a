package example;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.random.RandomGenerator;
import org.t3op.coupling.Scale;
import org.t3op.evolution.DataPoint;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** An imagined experiment, far more precise than today's. Put real data in its place. */
final class PseudoData {
  private static final double RELATIVE_ERROR = 0.01;
  private static final double ERROR_OF_X_G2 = 1e-5;

  private static final List<Target> TARGETS =
      List.of(Target.PROTON, Target.NEUTRON, Target.DEUTERON);
  private static final double[] Q2 = {1, 2.5, 6, 15, 50};
  private static final int X_COUNT = 20;

  private PseudoData() {}

  /** x g2 for three targets, at 20 values of x from 0.05 to 0.81, and five scales. */
  static List<DataPoint> points() {
    List<DataPoint> points = new ArrayList<>();
    for (Target target : TARGETS) {
      for (int i = 0; i < X_COUNT; i++) {
        double x = 0.05 + 0.04 * i;
        Observable xg2 = Observables.g2(target, x).times(x);
        for (double q2 : Q2) {
          points.add(new DataPoint(xg2, Scale.ofQ2(q2)));
        }
      }
    }
    return points;
  }

  /** The exact values, with independent Gaussian noise. */
  static List<Measurement> measure(double[] exact, RandomGenerator random) {
    List<Measurement> data = new ArrayList<>();
    for (double value : exact) {
      double error = Math.hypot(RELATIVE_ERROR * value, ERROR_OF_X_G2);
      data.add(new Measurement(value + error * random.nextGaussian(), error));
    }
    return data;
  }
}
