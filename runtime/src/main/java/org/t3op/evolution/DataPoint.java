package org.t3op.evolution;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.t3op.coupling.Scale;
import org.t3op.observable.Observable;

/**
 * A data point that is one observable at one scale. For more, see {@link Sum}. Immutable.
 *
 * @param observable what is measured
 * @param scale where it is measured
 * @param labels any text to keep with the row, such as the measured value, by column name
 */
public record DataPoint(Observable observable, Scale scale, Map<String, String> labels)
    implements Sum {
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

  @Override
  public Iterable<Term> terms() {
    return List.of(new Term(observable, scale, 1));
  }

  private static Map<String, String> describe(Observable observable, Scale scale) {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("observable", observable.toString());
    labels.put("q2", String.valueOf(scale.q2()));
    return labels;
  }
}
