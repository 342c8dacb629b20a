package org.t3op.coupling;

import java.util.List;
import java.util.stream.IntStream;
import org.t3op.BadInputException;

/**
 * The exact running at one or two loops, with one Λ for each number of flavours.
 *
 * <p>With u = 4π/(b0 αs), the definition is ln(Q²/Λ²) = u − c ln(u + c), where c is 0 at one loop
 * and b1/b0² at two. So d ln Q² = u du/(u + c), and the evolution time is (2/b0) Δ ln(u + c).
 */
final class LambdaRunning implements Running {
  private final Thresholds thresholds;
  private final List<Branch> branches;

  /** The running for one nf. Its pole, u = 0, is at ln Q² = ln Λ² − c ln c. */
  private record Branch(double b0, double c, double lnPole) {
    double u(double q2) {
      double distance = Math.log(q2) - lnPole;
      if (c == 0 || distance <= 0) {
        return distance;
      }
      // u − c ln(1 + u/c) is convex, so Newton's steps fall steadily from a start above the root.
      double u;
      double next = 2 * distance + c;
      do {
        u = next;
        next = u - (u - c * Math.log1p(u / c) - distance) * (u + c) / u;
      } while (next < u);
      return u;
    }
  }

  private LambdaRunning(Thresholds thresholds, List<Branch> branches) {
    this.thresholds = thresholds;
    this.branches = branches;
  }

  /** From Λ in GeV for each nf of the thresholds, lowest first. */
  static LambdaRunning ofLambdas(int loops, List<Double> lambdas, Thresholds thresholds) {
    return new LambdaRunning(
        thresholds,
        IntStream.range(0, lambdas.size())
            .mapToObj(i -> branch(loops, thresholds.lowestFlavours() + i, lambdas.get(i)))
            .toList());
  }

  /** The one-loop running through a given value that is continuous at the thresholds. */
  static LambdaRunning oneLoopThrough(double alphaS, Scale at, Thresholds thresholds) {
    return new LambdaRunning(
        thresholds,
        IntStream.rangeClosed(thresholds.lowestFlavours(), thresholds.highestFlavours())
            .mapToObj(nf -> new Branch(b0(nf), 0, matchedLnPole(nf, alphaS, at, thresholds)))
            .toList());
  }

  @Override
  public double alphaS(Scale scale) {
    double pole = pole();
    if (scale.q2() < pole || Scale.coincide(scale.q2(), pole)) {
      throw new BadInputException(
          "%s is at or below the pole of the coupling; choose a Q2 above %s GeV^2"
              .formatted(scale, pole));
    }
    Branch branch = branch(thresholds.flavours(scale));
    return 4 * Math.PI / (branch.b0 * branch.u(scale.q2()));
  }

  @Override
  public double time(int flavours, double lowQ2, double highQ2) {
    Branch branch = branch(flavours);
    return 2 / branch.b0 * Math.log((branch.u(highQ2) + branch.c) / (branch.u(lowQ2) + branch.c));
  }

  /** The Q² of the highest pole that lies in its own branch's range of scales. */
  private double pole() {
    int flavours = thresholds.highestFlavours();
    while (Math.exp(branch(flavours).lnPole) < thresholds.start(flavours)) {
      flavours--;
    }
    return Math.exp(branch(flavours).lnPole);
  }

  private Branch branch(int flavours) {
    return branches.get(flavours - thresholds.lowestFlavours());
  }

  private static Branch branch(int loops, int flavours, double lambda) {
    double b0 = b0(flavours);
    double lnLambda2 = 2 * Math.log(lambda);
    if (loops == 1) {
      return new Branch(b0, 0, lnLambda2);
    }
    double c = (102 - 38.0 * flavours / 3) / (b0 * b0);
    return new Branch(b0, c, lnLambda2 - c * Math.log(c));
  }

  /** Carries 4π/αs = b0 ln(Q²/Λ²) across each threshold between the given scale and this nf. */
  private static double matchedLnPole(
      int flavours, double alphaS, Scale at, Thresholds thresholds) {
    int towardsGiven = Integer.signum(thresholds.flavours(at) - flavours);
    if (towardsGiven == 0) {
      return Math.log(at.q2()) - 4 * Math.PI / (b0(flavours) * alphaS);
    }
    int neighbour = flavours + towardsGiven;
    double lnThreshold = Math.log(thresholds.start(Math.max(flavours, neighbour)));
    double neighboursU = lnThreshold - matchedLnPole(neighbour, alphaS, at, thresholds);
    return lnThreshold - neighboursU * b0(neighbour) / b0(flavours);
  }

  private static double b0(int flavours) {
    return 11 - 2.0 * flavours / 3;
  }
}
