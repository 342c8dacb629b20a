package org.t3op.evolution;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A data point whose prediction is a sum of terms plus a constant, such as an asymmetry that sums
 * over partons and scales and has a twist-2 part. A {@link DataPoint} is the sum of one term.
 *
 * <p>The library keeps no term, so a class of your own that makes its terms on demand needs no
 * memory for them. It must give the same terms each time, and on any thread.
 */
public interface Sum {
  /** {@return the terms, of which there is at least one} Those of one x are best kept together. */
  Iterable<Term> terms();

  /** {@return the finite constant that is added to the terms} */
  default double offset() {
    return 0;
  }

  /** {@return any text to keep with the point, such as the measured value, by column name} */
  default Map<String, String> labels() {
    return Map.of();
  }

  /** {@return the name of the data file that the point comes from, or an empty text} */
  default String file() {
    return "";
  }

  /**
   * {@return a point with no labels}
   *
   * @param terms at least one; they are copied
   * @param offset a finite number
   */
  static Sum of(List<Term> terms, double offset) {
    return of(terms, offset, Map.of());
  }

  /**
   * {@return an immutable point}
   *
   * @param terms at least one; they are copied
   * @param offset a finite number
   * @param labels any text to keep with the point; they are copied, and keep their order
   */
  static Sum of(List<Term> terms, double offset, Map<String, String> labels) {
    record OfTerms(List<Term> terms, double offset, Map<String, String> labels) implements Sum {}
    return new OfTerms(
        List.copyOf(terms), offset, Collections.unmodifiableMap(new LinkedHashMap<>(labels)));
  }
}
