package org.t3op.generator.kernel;

import static org.t3op.generator.kernel.Kernel.sum;
import static org.t3op.generator.kernel.PairKernels.d;
import static org.t3op.generator.kernel.PairKernels.exchange;
import static org.t3op.generator.kernel.PairKernels.ggPlus;
import static org.t3op.generator.kernel.PairKernels.ggTilde;
import static org.t3op.generator.kernel.PairKernels.qgMinus;
import static org.t3op.generator.kernel.PairKernels.qgPlus;
import static org.t3op.generator.kernel.PairKernels.qqPlus;
import static org.t3op.generator.kernel.PairKernels.softGluon;
import static org.t3op.generator.kernel.PairKernels.softQuark;
import static org.t3op.generator.kernel.PairKernels.vMinus;
import static org.t3op.generator.kernel.PairKernels.vPlus;
import static org.t3op.generator.kernel.PairKernels.wMinus;
import static org.t3op.generator.kernel.PairKernels.wPlus;
import static org.t3op.generator.kernel.PairKernels.whole;

/** The blocks of K, without nf and b0. A parity is +1 or −1. */
public final class KernelBlocks {
  private final double nc;
  private final double inverseNc;
  private final double cf;

  public KernelBlocks(Colours colours) {
    nc = colours.nc();
    inverseNc = colours.inverseNc();
    cf = colours.cf();
  }

  /** common + h(1) + (1/Nc) [qq+(1,3) + exchange(3,2)·P]. */
  public Kernel nonSinglet() {
    return sum(common(), h(1), sum(qqPlus(1, 3), exchange(3, 2).exchanged()).times(inverseNc));
  }

  /** common + h(1) + h(3). */
  public Kernel chiralOdd() {
    return sum(common(), h(1), h(3));
  }

  /** 4 x1 x3 / (x1 + x3)³ · whole(1,3). */
  public Kernel annihilation() {
    return whole(1, 3, (x1, x3) -> 4 * x1 * x3 / cube(x1 + x3));
  }

  /** qf± = V+(1,3) ∓ V-(1,3)·P. */
  public Kernel quarkFromGluon(int parity) {
    return sum(vPlus(1, 3), vMinus(1, 3).exchanged().times(-parity));
  }

  /** fq+ = Nc [v(123) − v(132)], and fq- = −(Nc − 4/Nc) [w(123) + w(132)]. */
  public Kernel gluonFromQuark(int parity) {
    Kernel w = sum(wPlus(1, 3), wMinus(1, 3).exchanged());
    if (parity < 0) {
      return sum(w, w.at132()).times(4 * inverseNc - nc);
    }
    Kernel line = whole(1, 3, (x1, x3) -> 2 * x1 * x1 * (x1 + 3 * x3) / cube(x1 + x3));
    Kernel v = sum(w, d(1, 3).times(-2), line);
    return sum(v, v.at132().times(-1)).times(nc);
  }

  /** ff± = Nc [Σ soft_g(a,b) over the six ordered pairs + the hard terms of b = 2 and 3]. */
  public Kernel gluonFromGluon(int parity) {
    return sum(softPair(1, 2), softPair(1, 3), softPair(2, 3), hard(2, parity), hard(3, parity))
        .times(nc);
  }

  /** Nc [soft_q(1,2) + soft_g(2,1) + soft_q(3,2) + soft_g(2,3)] − (1/Nc) [the pair 1,3] − 3 CF. */
  private Kernel common() {
    return sum(
        sum(softQuark(1, 2), softGluon(2, 1), softQuark(3, 2), softGluon(2, 3)).times(nc),
        sum(softQuark(1, 3), softQuark(3, 1)).times(-inverseNc),
        Kernel.multipleOfIdentity(-3 * cf));
  }

  /** h(a) = −2 Nc qg+(a,2) − 2 (1/Nc) qg-(a,2)·P. */
  private Kernel h(int a) {
    return sum(qgPlus(a, 2).times(-2 * nc), qgMinus(a, 2).exchanged().times(-2 * inverseNc));
  }

  private static Kernel softPair(int a, int b) {
    return sum(softGluon(a, b), softGluon(b, a));
  }

  /** −4 gg+(1,b) − 2 gg~(1,b) ± 6 gg~(1,b)·P. */
  private static Kernel hard(int b, int parity) {
    return sum(
        ggPlus(1, b).times(-4),
        ggTilde(1, b).times(-2),
        ggTilde(1, b).exchanged().times(6 * parity));
  }

  private static double cube(double value) {
    return value * value * value;
  }
}
