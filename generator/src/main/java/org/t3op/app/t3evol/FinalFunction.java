package org.t3op.app.t3evol;

import static org.t3op.hexagon.Correlator.DT_D;
import static org.t3op.hexagon.Correlator.DT_U;
import static org.t3op.hexagon.Correlator.F_MINUS;
import static org.t3op.hexagon.Correlator.F_PLUS;
import static org.t3op.hexagon.Correlator.S_MINUS_D;
import static org.t3op.hexagon.Correlator.S_MINUS_U;
import static org.t3op.hexagon.Correlator.S_PLUS_D;
import static org.t3op.hexagon.Correlator.S_PLUS_U;
import static org.t3op.hexagon.Correlator.T3F_MINUS;
import static org.t3op.hexagon.Correlator.T3F_PLUS;
import static org.t3op.hexagon.Correlator.T_D;
import static org.t3op.hexagon.Correlator.T_U;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.t3op.correlators.Correlators;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;

/** A function that t3evol writes, in terms of t3op's. Those in GeV are −m_N times ours. */
record FinalFunction(String prefix, boolean isQuark, ToDoubleBiFunction<Correlators, Point> value) {
  static List<FinalFunction> all(double mass) {
    return List.of(
        of("S+_u", -mass, S_PLUS_U),
        of("S+_d", -mass, S_PLUS_D),
        of("S-_u", -mass, S_MINUS_U),
        of("S-_d", -mass, S_MINUS_D),
        sum("S+_singlet", -mass, S_PLUS_U, 1, S_PLUS_D),
        sum("S+_nonsinglet", -mass, S_PLUS_U, -1, S_PLUS_D),
        sum("S-_singlet", -mass, S_MINUS_U, 1, S_MINUS_D),
        sum("S-_nonsinglet", -mass, S_MINUS_U, -1, S_MINUS_D),
        of("F+", -mass, F_PLUS),
        of("F-", -mass, F_MINUS),
        of("TuFu", -mass, T_U),
        of("TdFd", -mass, T_D),
        of("DeltaTuFu", -mass, DT_U),
        of("DeltaTdFd", -mass, DT_D),
        of("T3F+", -mass, T3F_PLUS),
        of("T3F-", -mass, T3F_MINUS),
        // GF = 2 T / m_N, with T in GeV.
        of("GFu", -2, T_U),
        of("GFd", -2, T_D),
        threeGluon("N", T3F_PLUS, 1),
        threeGluon("O", T3F_MINUS, -1));
  }

  private static FinalFunction of(String prefix, double factor, Correlator function) {
    return new FinalFunction(
        prefix,
        function.flavour().isPresent(),
        (f, p) -> factor * f.value(function, p.x1(), p.x2()));
  }

  private static FinalFunction sum(
      String prefix, double factor, Correlator up, int sign, Correlator down) {
    return new FinalFunction(
        prefix,
        /* isQuark= */ true,
        (f, p) -> factor * (f.value(up, p.x1(), p.x2()) + sign * f.value(down, p.x1(), p.x2())));
  }

  /** N, O = −[3 T3F±(123) ± T3F±(132) ± T3F±(213)] / (8 m_N), with T3F± in GeV. */
  private static FinalFunction threeGluon(String prefix, Correlator t3f, int sign) {
    return new FinalFunction(
        prefix,
        /* isQuark= */ false,
        (f, p) ->
            (3 * f.value(t3f, p.x1(), p.x2())
                    + sign * f.value(t3f, p.x1(), p.x3())
                    + sign * f.value(t3f, p.x2(), p.x1()))
                / 8);
  }
}
