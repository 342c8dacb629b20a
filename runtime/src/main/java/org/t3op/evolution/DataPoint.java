package org.t3op.evolution;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.t3op.coupling.Scale;
import org.t3op.observable.Observable;

/**
 * One row of a folded table. Immutable.
 *
 * @param observable what is measured
 * @param scale where it is measured
 * @param labels any text to keep with the row, such as the measured value, by column name
 */
public record DataPoint(Observable observable, Scale scale, Map<String, String> labels) {
  /**
   * Copies the labels, and keeps their order.
   *
   * @param observable what is measured
   * @param scale where it is measured
   * @param labels any text to keep with the row
   */
  public DataPoint {
    labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
  }

  /**
   * A row that is labelled with the observable's description and the scale.
   *
   * @param observable what is measured
   * @param scale where it is measured
   */
  public DataPoint(Observable observable, Scale scale) {
    this(observable, scale, describe(observable, scale));
  }

  private static Map<String, String> describe(Observable observable, Scale scale) {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("observable", observable.toString());
    labels.put("q2", String.valueOf(scale.q2()));
    return labels;
  }
}
