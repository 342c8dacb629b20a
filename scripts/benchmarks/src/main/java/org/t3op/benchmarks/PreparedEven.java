package org.t3op.benchmarks;

import java.util.List;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.evolution.Evolution;
import org.t3op.hexagon.Correlator;

/** A prepared evolution on a table that has only the C-even sectors with nf = 3. */
public class PreparedEven extends Prepared {
  @Override
  void prepare() {
    Correlators.Builder even = Correlators.on(table.grid());
    for (Correlator function :
        List.of(Correlator.S_PLUS_U, Correlator.S_PLUS_D, Correlator.S_PLUS_S, Correlator.F_PLUS)) {
      even.setAtNodes(function, input.atNodes(function));
    }
    input = even.build();
    super.prepare();
  }

  /** It ends below the charm threshold. The distance doesn't change the cost of applying it. */
  @Override
  Evolution evolution() {
    return table.evolution(Workload.COUPLING, Workload.START, Scale.ofQ2(1.5));
  }
}
