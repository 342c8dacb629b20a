package org.t3op.internal.resample;

/** A weighted sum of the user's values. */
final class Stencil {
  static final Stencil ZERO = new Stencil(new int[0], new double[0]);

  private final int[] samples;
  private final double[] weights;

  Stencil(int[] samples, double[] weights) {
    this.samples = samples;
    this.weights = weights;
  }

  static Stencil copying(int sample, int sign) {
    return new Stencil(new int[] {sample}, new double[] {sign});
  }

  double apply(double[] values) {
    double sum = 0;
    for (int i = 0; i < samples.length; i++) {
      sum += weights[i] * values[samples[i]];
    }
    return sum;
  }

  /** The most by which it magnifies errors in the values. */
  double lebesgueConstant() {
    double sum = 0;
    for (double weight : weights) {
      sum += Math.abs(weight);
    }
    return sum;
  }
}
