package example;

import java.util.Arrays;
import java.util.List;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.Evolution;
import org.t3op.observable.Observable;

/** The fit's uncertainty at another scale, carried there by replicas. */
record Band(List<Correlators> replicas) {
  /** Evolves all the replicas as one batch, which costs far less than one at a time. */
  static Band evolve(Evolution evolution, List<double[]> parameterSets) {
    List<Correlators> inputs =
        parameterSets.stream().map(set -> new Model(evolution.grid(), set).functions()).toList();
    return new Band(evolution.apply(inputs));
  }

  /** The mean and the standard deviation over the replicas. */
  Measurement of(Observable observable) {
    double[] values = replicas.stream().mapToDouble(observable::of).toArray();
    double mean = Arrays.stream(values).sum() / values.length;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Measurement(mean, Math.sqrt(squares / (values.length - 1)));
  }
}
