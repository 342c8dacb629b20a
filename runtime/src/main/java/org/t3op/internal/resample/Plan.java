package org.t3op.internal.resample;

import java.util.Arrays;
import java.util.List;
import org.t3op.internal.resample.NodeRule.SingularFits;

/** A rule for each node of a mesh: all the geometry of a resampling. */
record Plan(List<NodeRule> rules) {
  /** The singular fits agree if they are this many times closer to each other than to the value. */
  private static final double AGREEMENT = 2.2;

  /** If they don't, they may still raise the plain estimate by this factor. */
  private static final double BENEFIT_OF_DOUBT = 2;

  double[] atNodes(double[] values) {
    return rules.stream().mapToDouble(rule -> rule.value().apply(values)).toArray();
  }

  /**
   * The estimated absolute error of each node's value. On a smooth function the singular fits are
   * far worse than the plain ones, so they count in full only if they agree with each other.
   */
  double[] errors(double[] values, double[] atNodes) {
    return errors(values, atNodes, singularFitsAgree(values, atNodes));
  }

  /** Errors that are overstated beside the origin, rather than ever understated. */
  double[] generousErrors(double[] values, double[] atNodes) {
    return errors(values, atNodes, true);
  }

  private double[] errors(double[] values, double[] atNodes, boolean trustSingular) {
    double[] errors = new double[atNodes.length];
    Arrays.setAll(errors, node -> error(rules.get(node), values, atNodes[node], trustSingular));
    return errors;
  }

  private static double error(NodeRule rule, double[] values, double value, boolean trustSingular) {
    double plain = Math.abs(rule.control().apply(values) - value);
    SingularFits fits = rule.singular();
    double singular = fits == null ? 0 : Math.abs(fits.better().apply(values) - value);
    return Math.max(plain, trustSingular ? singular : Math.min(singular, BENEFIT_OF_DOUBT * plain));
  }

  private boolean singularFitsAgree(double[] values, double[] atNodes) {
    double fromValue = 0;
    double fromEachOther = 0;
    for (int node = 0; node < atNodes.length; node++) {
      SingularFits fits = rules.get(node).singular();
      if (fits != null) {
        double better = fits.better().apply(values);
        fromValue = Math.max(fromValue, Math.abs(better - atNodes[node]));
        fromEachOther = Math.max(fromEachOther, Math.abs(better - fits.worse().apply(values)));
      }
    }
    return fromValue > AGREEMENT * fromEachOther;
  }
}
