package org.t3op.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.t3op.correlators.Correlators;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;

/** The value of an evolved function, at points scattered over the hexagon. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Values extends OnTable {
  static final int POINTS = 1000;

  private Correlators evolved;
  private Point[] points;

  @Override
  void prepare() {
    evolved = table.evolve(input, Workload.COUPLING, Workload.START, Workload.END);
    SplittableRandom random = new SplittableRandom(1);
    points =
        Stream.generate(() -> new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)))
            .filter(point -> point.rho() > table.grid().rhoMin() && point.rho() < 1)
            .limit(POINTS)
            .toArray(Point[]::new);
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double value() {
    double sum = 0;
    for (Point point : points) {
      sum += evolved.value(Correlator.T_U, point.x1(), point.x2());
    }
    return sum;
  }
}
