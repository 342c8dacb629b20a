package org.t3op.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.Evolution;

/** A prepared evolution from 1 to 10⁴ GeV². */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Prepared extends OnTable {
  private static final int BATCH = 100;

  private Evolution evolution;
  private double[] vector;
  private double[] buffer;
  private double[][] replicas;
  private double[][] buffers;

  @Override
  void prepare() {
    evolution = evolution();
    vector = input.toVector();
    buffer = new double[vector.length];
    replicas =
        IntStream.rangeClosed(1, BATCH)
            .mapToObj(this::replica)
            .map(Correlators::toVector)
            .toArray(double[][]::new);
    buffers = new double[BATCH][vector.length];
    // The matrices are formed on first use.
    single();
  }

  Evolution evolution() {
    return table.evolution(Workload.COUPLING, Workload.START, Workload.END);
  }

  private Correlators replica(int factor) {
    return Correlators.fromVector(
        table.grid(), Arrays.stream(vector).map(value -> factor * value).toArray());
  }

  @Benchmark
  public double[] single() {
    evolution.apply(vector, buffer);
    return buffer;
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public double[][] batch() {
    evolution.apply(replicas, buffers);
    return buffers;
  }
}
