package outside;

import org.t3op.correlators.Correlators;
import org.t3op.coupling.Segment;
import org.t3op.evolution.OperatorTable;
import org.t3op.hexagon.Correlator;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;
import org.t3op.tables.BundledTable;

/** Evolves a non-singlet d2 up and back down, and fails unless it follows exp(−77 t/18). */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    try (OperatorTable table = BundledTable.open()) {
      Correlators input =
          Correlators.on(table.grid())
              .set(Correlator.S_PLUS_U, Main::bump)
              .set(Correlator.S_PLUS_D, (x1, x2, x3) -> -bump(x1, x2, x3))
              .build();
      for (double t : new double[] {0.1, -0.02}) {
        double d2 = Observables.d2(Target.UP).of(table.evolve(input, new Segment(4, t)));
        double exact = 47.0 / 160 * Math.exp(-77 * t / 18);
        if (!(Math.abs(d2 / exact - 1) < 1e-3)) {
          throw new AssertionError("At t = " + t + ", d2 is " + d2 + ", not " + exact);
        }
      }
    }
    System.out.println("d2 is right");
  }

  private static double bump(double x1, double x2, double x3) {
    return (1 - x1 * x1) * (1 - x2 * x2) * (1 - x3 * x3);
  }
}
