package org.t3op.internal.flow;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A sparse matrix between the node values of several flavours and the vector of one sector. */
final class Mixing {
  private static final double ROUNDING = 1e-15;

  private final int size;
  private final int[] inVector;
  private final int[] inState;
  private final double[] factors;

  private Mixing(Builder builder) {
    size = builder.size;
    inVector = builder.inVector.build().toArray();
    inState = builder.inState.build().toArray();
    factors = builder.factors.build().toArray();
  }

  /** The length of the sector's vector. */
  int size() {
    return size;
  }

  /** vector = M · state[offset…]. */
  void gather(double[] state, int offset, double[] vector) {
    Arrays.fill(vector, 0);
    for (int i = 0; i < factors.length; i++) {
      vector[inVector[i]] += factors[i] * state[offset + inState[i]];
    }
  }

  /** Whether a gathered vector is more than the rounding that flavours leave when they cancel. */
  boolean isSignificant(double[] state, double[] vector) {
    double terms = 0;
    for (int i = 0; i < factors.length; i++) {
      terms += Math.abs(factors[i] * state[inState[i]]);
    }
    double sum = 0;
    for (double value : vector) {
      sum += Math.abs(value);
    }
    return !(sum <= ROUNDING * terms);
  }

  /** state[offset…] += Mᵀ · vector. */
  void scatter(double[] vector, double[] state, int offset) {
    for (int i = 0; i < factors.length; i++) {
      state[offset + inState[i]] += factors[i] * vector[inVector[i]];
    }
  }

  static final class Builder {
    private final int size;
    private final IntStream.Builder inVector = IntStream.builder();
    private final IntStream.Builder inState = IntStream.builder();
    private final DoubleStream.Builder factors = DoubleStream.builder();

    Builder(int size) {
      this.size = size;
    }

    void add(int vectorIndex, int stateIndex, double factor) {
      inVector.add(vectorIndex);
      inState.add(stateIndex);
      factors.add(factor);
    }

    Mixing build() {
      return new Mixing(this);
    }
  }
}
