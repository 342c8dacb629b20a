package org.t3op.generator.t3evol;

import static org.t3op.hexagon.Correlator.S_PLUS_D;
import static org.t3op.hexagon.Correlator.S_PLUS_U;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** Every number of the final files. The arrays are shared: read only. */
final class Results {
  private final Map<String, double[]> onLattice = new HashMap<>();
  private final double[] protonXg2;
  private final double[] neutronXg2;

  Results(Correlators proton, Lattice lattice, List<FinalFunction> functions) {
    for (FinalFunction function : functions) {
      onLattice.put(function.prefix(), lattice.sample(point -> function.at(proton, point)));
    }
    // With u and d exchanged in the functions, one set of weights serves both nucleons.
    Correlators neutron =
        Correlators.on(proton.grid())
            .setAtNodes(S_PLUS_U, proton.atNodes(S_PLUS_D))
            .setAtNodes(S_PLUS_D, proton.atNodes(S_PLUS_U))
            .build();
    protonXg2 = new double[lattice.middle()];
    neutronXg2 = new double[lattice.middle()];
    for (int i = 0; i < protonXg2.length; i++) {
      double x = lattice.coordinate(lattice.middle() + 1 + i);
      Observable g2 = Observables.g2(Target.PROTON, x);
      protonXg2[i] = x * g2.of(proton);
      neutronXg2[i] = x * g2.of(neutron);
    }
    onLattice.values().forEach(Results::requireFinite);
    requireFinite(protonXg2);
    requireFinite(neutronXg2);
  }

  private static void requireFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new BadInputException("The evolved functions overflow. Scale the input down.");
      }
    }
  }

  double[] of(FinalFunction function) {
    return Objects.requireNonNull(onLattice.get(function.prefix()));
  }

  /** x g2 at the lattice's x > 0. */
  double[] protonXg2() {
    return protonXg2;
  }

  double[] neutronXg2() {
    return neutronXg2;
  }
}
