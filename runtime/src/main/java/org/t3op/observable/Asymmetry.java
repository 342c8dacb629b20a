package org.t3op.observable;

import java.util.List;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.internal.Rounded;

/**
 * A spin asymmetry of deep inelastic scattering at one x and scale. It is linear in g1 and g2, so
 * it is the sum of its {@link #twist3} part and of what {@link #of} gives for their twist-2 parts.
 * Immutable.
 *
 * <p>The formulas hold γ = 2 M x/Q. That is kinematics, and stays even where g1 and g2 are
 * massless.
 */
public final class Asymmetry {
  private final String name;
  private final double x;
  private final Scale scale;
  private final double ofG1;
  private final double ofG2;

  private Asymmetry(String name, double x, Scale scale, double ofG1, double ofG2) {
    this.name = name;
    this.x = x;
    this.scale = scale;
    this.ofG1 = ofG1;
    this.ofG2 = ofG2;
  }

  /** ofA1 · A1 + ofA2 · A2. */
  private static Asymmetry sum(
      String name, double x, Scale scale, double f1, double ofA1, double ofA2) {
    FunctionOfX.requireFraction(name, x);
    if (!(f1 > 0 && Double.isFinite(f1) && Double.isFinite(1 / f1))) {
      throw new BadInputException(
          "%s can't have F1 = %s. Give the target's structure function F1, which is positive."
              .formatted(name, f1));
    }
    double gamma = Math.sqrt(TargetMass.gammaSquared(x, scale.q2()));
    return new Asymmetry(
        name, x, scale, (ofA1 + gamma * ofA2) / f1, gamma * (ofA2 - gamma * ofA1) / f1);
  }

  /**
   * {@return the virtual photon's asymmetry A1 = (g1 − γ² g2)/F1}
   *
   * @param x Bjorken x, in (0, 1]
   * @param scale the measurement's scale
   * @param f1 the target's structure function F1, which is positive
   */
  public static Asymmetry a1(double x, Scale scale, double f1) {
    return sum("a1", x, scale, f1, 1, 0);
  }

  /**
   * {@return the virtual photon's asymmetry A2 = γ (g1 + g2)/F1}
   *
   * @param x Bjorken x, in (0, 1]
   * @param scale the measurement's scale
   * @param f1 the target's structure function F1, which is positive
   */
  public static Asymmetry a2(double x, Scale scale, double f1) {
    return sum("a2", x, scale, f1, 0, 1);
  }

  /**
   * {@return A∥ = P (A1 + η A2), for a target that is polarised along the beam}
   *
   * @param x Bjorken x, in (0, 1]
   * @param scale the measurement's scale
   * @param f1 the target's structure function F1, which is positive
   * @param r R = σL/σT
   * @param beam the beam's energy in GeV, on a target at rest
   * @throws BadInputException if this beam can't reach this x and scale
   */
  public static Asymmetry parallel(double x, Scale scale, double f1, double r, double beam) {
    Photon photon = Photon.of("a-parallel", x, scale, r, beam);
    return sum(
        "a-parallel", x, scale, f1, photon.depolarisation, photon.depolarisation * photon.eta);
  }

  /**
   * {@return A⊥ = P √(2ε/(1 + ε)) (A2 − η (1 + ε)/(2ε) A1), for a target that is polarised across
   * the beam} It has the sign of the SLAC experiments.
   *
   * @param x Bjorken x, in (0, 1]
   * @param scale the measurement's scale
   * @param f1 the target's structure function F1, which is positive
   * @param r R = σL/σT
   * @param beam the beam's energy in GeV, on a target at rest
   * @throws BadInputException if this beam can't reach this x and scale
   */
  public static Asymmetry perpendicular(double x, Scale scale, double f1, double r, double beam) {
    Photon photon = Photon.of("a-perp", x, scale, r, beam);
    double root = Math.sqrt(2 * photon.epsilon / (1 + photon.epsilon));
    return sum(
        "a-perp",
        x,
        scale,
        f1,
        -photon.depolarisation * photon.eta / root,
        photon.depolarisation * root);
  }

  /** The virtual photon's ε, P and η. */
  private record Photon(double epsilon, double depolarisation, double eta) {
    static Photon of(String name, double x, Scale scale, double r, double beam) {
      FunctionOfX.requireFraction(name, x);
      double gammaSquared = TargetMass.gammaSquared(x, scale.q2());
      double energy = scale.q2() / (2 * TargetMass.NUCLEON_MASS * x);
      double y = energy / beam;
      double recoil = gammaSquared * y * y / 4;
      double epsilon = (1 - y - recoil) / (1 - y + y * y / 2 + recoil);
      // ε = 0 is scattering straight backwards, which comes before y = 1.
      if (!(y > 0 && epsilon > 0)) {
        throw new BadInputException(
            ("%s can't be measured at x = %s and Q2 = %s GeV2 with a beam of %s GeV, where y = %s. Give"
                    + " the beam's energy in GeV on a target at rest, which must be above %s.")
                .formatted(
                    name,
                    x,
                    scale.q2(),
                    beam,
                    Rounded.toDigits(y, 3),
                    Rounded.lowerLimit(energy * (1 + Math.sqrt(1 + gammaSquared)) / 2)));
      }
      if (!(r > -1 && Double.isFinite(r))) {
        throw new BadInputException(
            "%s can't have R = %s. Give the ratio of the longitudinal to the transverse cross section."
                .formatted(name, r));
      }
      double transferred = 1 - (1 - y) * epsilon;
      return new Photon(
          epsilon,
          transferred / (1 + epsilon * r),
          epsilon * Math.sqrt(gammaSquared) * y / transferred);
    }
  }

  /**
   * {@return the asymmetry for these structure functions}
   *
   * @param g1 the whole of g1, or its twist-2 part
   * @param g2 the same of g2
   */
  public double of(double g1, double g2) {
    return ofG1 * g1 + ofG2 * g2;
  }

  /**
   * {@return the twist-3 part, from the massless g2}
   *
   * @param target a combination of nucleons and quarks, to which F1 belongs
   */
  public Observable twist3(Combination target) {
    target.refuseAntiquarks(name);
    return FunctionOfX.G2
        .at(target, x)
        .times(ofG2)
        .fixedAt(scale, name + "(" + target + ", " + x + ")");
  }

  /**
   * {@return the twist-3 part, with the target's mass in g1 and g2}
   *
   * @param target a combination of nucleons and quarks, to which F1 belongs
   */
  public Observable twist3WithTargetMass(Combination target) {
    target.refuseAntiquarks(name);
    return new Observable(
        "%s(%s, %s) with the target's mass at Q2 = %s".formatted(name, target, x, scale.q2()),
        mesh -> TargetMass.requireReach(mesh, name, x, scale),
        TargetMass.inSum(ofG1, ofG2).at(target, x, scale.q2()).only(Weigher.Derivative.NONE),
        List.of(),
        scale);
  }

  /** {@return a short description, such as a2 at x = 0.3 and Q2 = 4.0} */
  @Override
  public String toString() {
    return name + " at x = " + x + " and Q2 = " + scale.q2();
  }
}
